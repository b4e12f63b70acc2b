"""scan: a page of a browse index."""

import re

from app.api.current import current_catalogue
from app.protocols.markup import Markup
from app.protocols.sru.asking import Asked, Diagnostic
from app.search.browsing import BrowseRequest, browse, typed_start
from app.search.choices import choices_of
from app.search.live import LiveIndex
from app.search.requests import Selection
from app.search.scope import Scope

DEFAULT_TERMS, MOST_TERMS = 20, 200

_CLAUSE = re.compile(
    r'(?:([\w.]+)\s*(==|=|\s(?:exact|all|any|adj)\s|<>|[<>]=?|\s\w+\s)\s*)?(?:"((?:\\.|[^"\\])*)"|([^\s"()=<>/]+))',
    re.IGNORECASE | re.DOTALL,
)
_RELATIONS = ("=", "==", "exact", "all", "any", "adj")


def browse_index_named(scope: Scope, written: str) -> str | None:
    """By its own name, or by a name of the search index that is called the same."""
    name, offered = written.lower(), choices_of(scope).browse_indexes
    if name in ("cql.serverchoice", "srw.serverchoice"):
        return next(iter(offered), None)
    indexes = scope.dictionary.indexes
    aliased = (n for n in offered if n in indexes and {name, f"dc.{name}"} & {*indexes[n].aliases})
    return name if name in offered else next(aliased, None)


def scan(asked: Asked, selection: Selection) -> list[Markup | None]:
    if not (clause := _CLAUSE.fullmatch(asked.required("scanClause"))):
        raise Diagnostic(10, 'Write a scan clause like dc.title = "silent spring".', "scanClause")
    written, relation = clause[1] or "cql.serverChoice", (clause[2] or "=").strip().lower()
    if relation not in _RELATIONS:
        raise Diagnostic(19, f"A scan takes one of: {' '.join(_RELATIONS)}.", relation)
    catalogue = current_catalogue()
    if not (index := browse_index_named(LiveIndex(catalogue, selection).scope, written)):
        raise Diagnostic(16, f"There is no index '{written}' to scan.", written)
    most, position = (
        asked.number("maximumTerms", DEFAULT_TERMS, 1),
        asked.number("responsePosition", 1, 0),
    )
    if most > MOST_TERMS:
        raise Diagnostic(121, f"Ask for at most {MOST_TERMS} terms.", str(MOST_TERMS))
    if position > most + 1:
        raise Diagnostic(120, "The position is at most one more than maximumTerms.", str(position))
    term = clause[4] or re.sub(r"\\(.)", r"\1", clause[3], flags=re.DOTALL)
    before = max(position - 1, 0)
    start = typed_start(term) or term.lstrip("<>= ")
    request = BrowseRequest(
        **selection.selection(), index=index, start=start, limit=most + 1, before=before
    )
    found = browse(catalogue, request)
    # At position 0 the term itself is just before the page, and at the last just after it.
    first = int(position == 0 and found.found)
    end = (found.position or 0) if position > most else first + most
    terms = [
        asked.element(
            "term",
            asked.element("value", each.heading),
            asked.element("numberOfRecords", each.count),
        )
        for each in found.entries[first:end]
    ]
    return [asked.element("terms", terms) if terms else None]
