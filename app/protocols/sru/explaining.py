"""explain: a ZeeRex record of what can be searched, scanned and sorted."""

from urllib.parse import urlsplit

from flask import request

from app.api.current import current_catalogue
from app.protocols.markup import Markup, element
from app.protocols.sru.asking import Asked
from app.protocols.sru.scanning import DEFAULT_TERMS, MOST_TERMS
from app.protocols.sru.searching import DEFAULT_RECORDS, MOST_RECORDS, SCHEMAS
from app.search.choices import choices_of
from app.search.live import LiveIndex
from app.search.requests import Selection

_ZEEREX = "http://explain.z3950.org/dtd/2.0/"
_CONTEXT_SETS = {
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "bath": "http://zing.z3950.org/cql/bath/2.0/",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
}


def explain(asked: Asked, selection: Selection) -> list[Markup | None]:
    scope, address = LiveIndex(current_catalogue(), selection).scope, urlsplit(request.base_url)
    choices = choices_of(scope)
    indexes = []
    for name, wording in {**choices.browse_indexes, **choices.indexes}.items():
        searched = name in choices.indexes
        aliases = scope.dictionary.indexes[name].aliases if searched else ()
        can = {
            "search": searched,
            "scan": name in choices.browse_indexes,
            "sort": name in choices.sorts,
        }
        indexes.append(_index(wording.en, [name, *(a for a in aliases if "." in a)], can))
    indexes += [
        _index(title, [name], {"search": True, "scan": can_scan, "sort": False})
        for title, name, can_scan in (
            ("Record id", "rec.identifier", False),
            ("The default index", "cql.serverChoice", bool(choices.browse_indexes)),
            ("Every record", "cql.allRecords", False),
        )
    ]
    part = (
        scope.partial_index
        or scope.virtual_file
        or scope.visible_databases.get(selection.database or "")
    )
    schemas = [
        element("schema", element("title", each.title), name=name, identifier=each.identifier)
        for name, each in SCHEMAS.items()
    ]
    record = element(
        "explain",
        element(
            "serverInfo",
            element("host", address.hostname),
            element("port", address.port or (443 if request.is_secure else 80)),
            element("database", address.path.lstrip("/")),
            protocol="SRU",
            version=asked.version,
            transport=address.scheme,
            method="GET POST",
        ),
        element("databaseInfo", element("title", (part or scope.dictionary).wording.en)),
        element(
            "indexInfo",
            [element("set", name=n, identifier=e) for n, e in _CONTEXT_SETS.items()],
            indexes,
        ),
        element("schemaInfo", schemas),
        element(
            "configInfo",
            element("default", DEFAULT_RECORDS, type="numberOfRecords"),
            element("default", DEFAULT_TERMS, type="numberOfTerms"),
            element("default", "marcxml", type="retrieveSchema"),
            element("setting", MOST_RECORDS, type="maximumRecords"),
            element("setting", MOST_TERMS, type="maximumTerms"),
        ),
        xmlns=_ZEEREX,
    )
    return [asked.record(_ZEEREX, record)]


def _index(title: str, names: list[str], can: dict[str, bool]) -> Markup:
    maps = [
        element("map", element("name", name, **({"set": prefix} if prefix else {})))
        for prefix, _, name in (each.rpartition(".") for each in names)
    ]
    return element(
        "index", element("title", title), maps, **{k: str(v).lower() for k, v in can.items()}
    )
