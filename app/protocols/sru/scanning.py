"""scan: a page of a browse index."""

import re
from dataclasses import replace

from app.api.current import current_catalogue
from app.protocols.markup import Markup
from app.protocols.sru.asking import Asked
from app.protocols.sru.diagnostics import Diagnostic
from app.search.browsing import BrowseRequest, browse, typed_start
from app.search.choices import choices_of
from app.search.headings import Entry
from app.search.limits import LONGEST_VALUE
from app.search.live import LiveIndex
from app.search.requests import Selection
from app.search.scope import Scope

DEFAULT_TERMS, MOST_TERMS = 20, 200

_WORD = r'[^\s"()=<>/]++'
_CLAUSE = re.compile(
    rf"(?:(?P<index>{_WORD})\s*+(?P<relation>==|=|<>|[<>]=?|{_WORD})"
    rf"\s*+(?:/\s*(?P<modifier>{_WORD})[^\s\"]*+\s*+)?)?"
    rf'(?:"(?P<quoted>(?:\\.|[^"\\])*+)"|(?P<word>{_WORD}))',
    re.DOTALL,
)
_RELATIONS = ("=", "==", "exact", "scr", "all", "any", "adj")
_PLACES = {
    (True, True): "only",
    (True, False): "first",
    (False, True): "last",
    (False, False): "inner",
}
"""By whether a term opens its index, and whether it closes it."""


def browse_index_named(scope: Scope, written: str) -> str | None:
    """By its own name, or by a name of the search index that is called the same."""
    name, offered = written.lower(), choices_of(scope).browse_indexes
    if name in ("cql.serverchoice", "srw.serverchoice"):
        return next(iter(offered), None)
    indexes = scope.dictionary.indexes
    aliased = (n for n in offered if n in indexes and {name, f"dc.{name}"} & {*indexes[n].aliases})
    return name if name in offered else next(aliased, None)


def scan(asked: Asked, selection: Selection) -> list[Markup | None]:
    written, term = _clause(asked.required("scanClause").strip())
    catalogue = current_catalogue()
    if not (index := browse_index_named(LiveIndex(catalogue, selection).scope, written)):
        raise Diagnostic(16, f"There is no index '{written}' to scan.", written)
    most = asked.number("maximumTerms", DEFAULT_TERMS, 1)
    if most > MOST_TERMS:
        raise Diagnostic(121, f"Ask for at most {MOST_TERMS} terms.", str(MOST_TERMS))
    is_negative = re.fullmatch("-[0-9]+", asked.given.get("responsePosition", ""))
    if is_negative or (position := asked.number("responsePosition", 1, 0)) > most + 1:
        cause = "The position is from 0 to one more than maximumTerms."
        raise Diagnostic(120, cause, asked.given["responsePosition"])
    request = BrowseRequest(
        **selection.selection(),
        index=index,
        start=_start(term),
        limit=most + 1,
        before=max(position - 1, 0),
    )
    found = browse(catalogue, request)
    # At position 0 the term itself is just before the page, and at the last just after it.
    first = int(position == 0 and found.found)
    end = (found.position or 0) if position > most else first + most
    shown, terms = list(enumerate(found.entries))[first:end], []
    for place, entry in shown:
        is_by_key = place in (shown[0][0], shown[-1][0]) and not _leads_back(request, entry)
        ends = place == 0 and not found.previous, place == len(found.entries) - 1 and not found.next
        terms.append(
            asked.element(
                "term",
                asked.element("value", entry.key if is_by_key else entry.heading),
                asked.element("numberOfRecords", entry.count),
                asked.element("displayTerm", entry.heading) if is_by_key else None,
                asked.element("whereInList", _PLACES[ends]),
            )
        )
    return [asked.element("terms", terms) if terms else None]


def _leads_back(request: BrowseRequest, entry: Entry) -> bool:
    """A client pages from a page's end, and a title may file without its first characters."""
    again = replace(request, start=_start(entry.heading), limit=1, before=0)
    return [each.key for each in browse(current_catalogue(), again).entries] == [entry.key]


def _start(term: str) -> str:
    return (typed_start(term) or term.lstrip("<>= "))[:LONGEST_VALUE]


def _clause(text: str) -> tuple[str, str]:
    """Its index and its term."""
    if not (clause := _CLAUSE.fullmatch(text)):
        raise Diagnostic(10, 'Write a scan clause like dc.title = "silent spring".', "scanClause")
    if (relation := (clause["relation"] or "=").lower().removeprefix("cql.")) not in _RELATIONS:
        raise Diagnostic(19, f"A scan takes one of: {' '.join(_RELATIONS)}.", relation)
    if clause["modifier"]:
        raise Diagnostic(20, "A scan takes no modifier.", clause["modifier"])
    term = re.sub(r"\\(.)", r"\1", clause["word"] or clause["quoted"], flags=re.DOTALL)
    return clause["index"] or "cql.serverChoice", term
