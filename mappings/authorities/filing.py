"""The order of headings in the editor's list."""

import unicodedata
from collections.abc import Iterable

from analyzers.mechanisms.collecting import filing_text
from mappings.authorities.headings import Heading, normalised
from mappings.authorities.model import Vocabulary
from mappings.authorities.records import Authority, Form
from mappings.dictionary.model import Dictionary

LONGEST_KEY = 250

# Before any letter or blank, so that a block files before a longer one.
_AFTER_A_BLOCK = "\x01"


def filing_key(
    dictionary: Dictionary, vocabulary: Vocabulary, heading: Heading, subfields: Iterable[str]
) -> str:
    characters = dictionary.lists.character_lists.get(vocabulary.filing_characters or "")
    blocks = []
    for text in subfields if vocabulary.filing_blocks else (heading.main, *heading.subdivisions):
        text = unicodedata.normalize("NFC", text)
        for source, target in characters.translations.items() if characters else ():
            text = text.replace(source, target)
        blocks.append(normalised(text))
    return _AFTER_A_BLOCK.join(blocks)[:LONGEST_KEY]


def filing_key_of(dictionary: Dictionary, authority: Authority, form: Form) -> str:
    texts = (filing_text(value) for _, value in form.field.subfields)
    key = filing_key(dictionary, authority.vocabulary, form.heading, texts)
    for each in authority.vocabulary.filing_additions:
        fields = (
            f
            for f in authority.view.fields_of(each.source)
            if not each.criterion or each.criterion.holds(authority.view, f)
        )
        if text := normalised(" ".join(value for f in fields for value in each.source.values(f))):
            key += " " * each.blanks + text
    return key[:LONGEST_KEY]
