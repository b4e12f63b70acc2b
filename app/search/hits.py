"""Stored records as hits, with the query's words marked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from app.catalogue.reading import view_of
from app.search.highlighting import Highlighted, Highlighter
from app.search.scope import Scope
from app.search.sorting import sort_columns
from app.store.records import StoredRecord
from mappings.dictionary.model import ADDED
from mappings.display import DisplayRow, Summary, brief_description, display_rows, summarize
from mappings.layout import Layout, sort_field
from mappings.record_ids import database_of, format_id
from mappings.selectors import Selector
from mappings.wording import Wording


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
    description: Sequence[DisplayRow]
    """For staff: the database's display mapping."""
    cells: Mapping[str, Highlighted]
    """By sort, the value that it files under; where they were asked for."""


def make_hit(
    scope: Scope, stored: StoredRecord, highlighter: Highlighter, *, with_cells: bool = False
) -> Hit:
    dictionary, database = scope.dictionary, database_of(stored.key)
    view = view_of(dictionary, stored)
    language, summary, names = view.language(), summarize(view), view.format.summary

    def mark(text: str | None, profile: str | None) -> Highlighted:
        sources = view.format.sources_of(profile)
        return highlighter.mark(text, sources, database, language) if text else Highlighted("")

    def marked() -> Iterator[tuple[Wording, Highlighted]]:
        for name in view.format.display:
            if highlighter.may_mark(view.format.sources_of(name), database, language):
                for row in display_rows(view, [name], scope.language):
                    yield from ((row.profile.wording, mark(line, name)) for line in row.lines)

    shown = (
        mark(summary.title, names.title),
        mark(summary.script_title, names.title),
        mark(summary.author, names.author),
    )
    context = None
    if highlighter.has_words and not any(each.spans for each in shown):
        context = next(((label, line.shortened()) for label, line in marked() if line.spans), None)
    shelves = dict.fromkeys((item.place, item.shelfmark) for item in view.items)
    description = (
        brief_description(dictionary, database, view, scope.language)
        if scope.audience == "staff"
        else []
    )
    return Hit(
        format_id(stored.key),
        summary,
        *shown,
        context,
        list(filter(any, shelves)),
        description,
        dict(_cells(scope, stored, highlighter)) if with_cells else {},
    )


def _cells(
    scope: Scope, stored: StoredRecord, highlighter: Highlighter
) -> Iterator[tuple[str, Highlighted]]:
    built, database = scope.built, database_of(stored.key)
    view = built.view(database, stored.record)
    yield ADDED, Highlighted(stored.technical.added_at.date().isoformat())
    for name in sort_columns(scope).keys() - {ADDED}:
        field = built.sort_fields[sort_field(name)]
        analyzer = field.analyzer(built.language_of(view.language()))
        texts = map(analyzer.display, view.all_texts(field.sources.get(database, ())))
        sources = _sources_read(built, field.name, database)
        yield (
            name,
            highlighter.mark(next(filter(None, texts), ""), sources, database, view.language()),
        )


# The highlighter tells sources apart by their identity, so they must be the same list each time.
@lru_cache(maxsize=512)
def _sources_read(built: Layout, sort: str, database: int) -> Sequence[Selector]:
    return built.read_by(built.sort_fields[sort], database)
