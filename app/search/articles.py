"""Headings that are typed as they are shown, with the article that does not file."""

import re

from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.text import RemoveArticles
from app.search.scope import Scope
from mappings.layout import AnalyzedField

_ARTICLES = "articles"


def skips_articles(field: AnalyzedField) -> bool:
    selectors = (each for sources in field.sources.values() for each in sources)
    steps = (step for analyzer in field.analyzers.values() for step in analyzer.steps)
    return any(each.non_filing is not None for each in selectors) or any(
        isinstance(step, RemoveArticles) for step in steps
    )


def without_article(scope: Scope, field: AnalyzedField, text: str) -> str | None:
    """None where `text` starts with no article of any language, or the index files them."""
    listed = scope.dictionary.lists.stopword_lists.get(_ARTICLES)
    if not listed or not skips_articles(field):
        return None
    text = plain_text(text)
    for article in (each for words in listed.words.values() for each in words):
        pattern = re.escape(article).replace("'", "['’]") + (" " if article[-1:].isalnum() else "")
        if match := re.match(rf"\W*{pattern}\W*(?=\w)", text, re.IGNORECASE):
            return text[match.end() :]
    return None
