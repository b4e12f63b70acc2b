"""sortKeys: a path, a schema, whether it ascends, whether case counts, and where gaps go."""

from contextlib import suppress

from app.errors import InvalidRequest
from app.protocols.sru.diagnostics import Diagnostic
from app.search.scope import Scope
from app.search.sorting import sort_choices
from app.search.syntax.clauses import access_named
from mappings.dictionary.model import RELEVANCE

_TRUE, _FALSE = ("1", "true"), ("0", "false")


def sort_of(scope: Scope, sort_keys: str) -> str:
    key, *others = sort_keys.split()
    if others:
        raise Diagnostic(84, "Results can be sorted by one key only.", "1")
    path, _, ascending, case, missing = (each.strip('"') for each in f"{key},,,,".split(",")[:5])
    name, choices = path.lower(), [each for each in sort_choices(scope) if each[0] != "-"]
    with suppress(InvalidRequest):
        name = name if name in choices else access_named(scope, name).name
    if name not in choices:
        raise Diagnostic(88, f"The sorts are {', '.join(choices)}.", path)
    if ascending not in ("", *_TRUE, *_FALSE):
        raise Diagnostic(90, "Write 1 to ascend, or 0 to descend: dc.date,,0.", ascending)
    if case not in ("", *_FALSE):
        raise Diagnostic(91, "No sort tells upper case from lower.", case)
    descends = ascending in _FALSE
    # Clients send highValue, the default, without meaning anything by it.
    if missing not in ("", "highValue", "lowValue" * descends):
        raise Diagnostic(92, "Records with no value always come last.", missing)
    return f"-{name}" if descends and name != RELEVANCE else name
