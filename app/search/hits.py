"""Stored records as hits, with the query's words marked."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.search.highlighting import Highlighted, Highlighter
from app.store.records import StoredRecord
from mappings.dictionary.model import Dictionary, Wording
from mappings.display import Summary, display_rows, summarize
from mappings.record_ids import database_of, format_id
from mappings.record_view import RecordView
from mappings.selectors import Selector


@dataclass(frozen=True)
class Hit:
    id: str
    summary: Summary
    title: Highlighted
    script_title: Highlighted
    author: Highlighted
    context: tuple[Wording, Highlighted] | None
    """Where else the words are, if title and author show none of them."""
    shelves: Sequence[tuple[str, str]]
    """The distinct locations and shelfmarks of its items."""


def make_hit(dictionary: Dictionary, stored: StoredRecord, highlighter: Highlighter) -> Hit:
    database = database_of(stored.key)
    view = RecordView(stored.record, dictionary.format_of(database))
    language, summary, sources = view.language(), summarize(view), view.format.summary

    def mark(text: str | None, selectors: Sequence[Selector]) -> Highlighted:
        return highlighter.mark(text, selectors, database, language) if text else Highlighted("")

    shown = (
        mark(summary.title, sources.title),
        mark(summary.script_title, sources.title),
        mark(summary.author, sources.author),
    )
    context = None
    if highlighter.has_words and not any(each.spans for each in shown):
        marked = (
            (row.field.wording, mark(line, row.field.sources))
            for row in display_rows(view)
            for line in row.lines
        )
        context = next(((label, line.shortened()) for label, line in marked if line.spans), None)
    shelves = dict.fromkeys((item.place, item.shelfmark) for item in view.items)
    return Hit(format_id(stored.key), summary, *shown, context, list(filter(any, shelves)))
