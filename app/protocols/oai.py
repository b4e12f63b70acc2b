"""OAI-PMH 2.0."""

import base64
import re
from collections.abc import Callable, Mapping
from datetime import datetime, timedelta

import msgspec
from flask import Response, request

from app.api.current import current_catalogue
from app.catalogue.publishing import Publication, Published, Wanted
from app.protocols.markup import Markup, element, xml_response
from app.store.tables import now
from importers.marcxml import conforming, writer
from mappings.record_ids import format_id, parse_id

PAGE_SIZE = 100

_NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
_MARCXML = (conforming.SCHEMA, writer.NAMESPACE)
_FORMATS = {
    "oai_dc": (f"{_NAMESPACE}oai_dc.xsd", f"{_NAMESPACE}oai_dc/"),
    "marc21": _MARCXML,
    "marcxml": _MARCXML,
}
_DAY, _SECOND = "%Y-%m-%d", "%Y-%m-%dT%H:%M:%SZ"
_OF_LISTS = {"metadataPrefix"}, {"from", "until", "set"}
_ARGUMENTS: Mapping[str, tuple[set[str], set[str]]] = {
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), set()),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _OF_LISTS,
    "ListRecords": _OF_LISTS,
}
"""By verb, those that it needs and those that it may have."""
_WORD = r"[A-Za-z0-9_.!~*'()-]+"
_SYNTAX = {
    "metadataPrefix": re.compile(_WORD),
    "set": re.compile(f"{_WORD}(?::{_WORD})*"),
    "identifier": re.compile(
        r"[A-Za-z][A-Za-z0-9+.-]*:(?!//)(?:[\w.!~*'();/?:@&=+$,-]|%[0-9A-Fa-f]{2})+", re.ASCII
    ),
}
"""An answer repeats its request, so the schema has to accept every value that is not refused."""


class _Error(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class _Token(msgspec.Struct, array_like=True, forbid_unknown_fields=True):
    """It holds all of its request, so it never expires."""

    arguments: dict[str, str]
    after: int = 0
    cursor: int = 0


def answer() -> Response:
    moment, echoed = now(), request.values.to_dict()
    try:
        verb, arguments = _checked()
        content = element(verb, _Answering(arguments).to(verb))
    except _Error as error:
        content = element("error", error, code=error.code)
        echoed = {} if error.code in ("badVerb", "badArgument") else echoed
    schema = {
        "xmlns": _NAMESPACE,
        "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
        "xsi:schemaLocation": f"{_NAMESPACE} {_NAMESPACE}OAI-PMH.xsd",
    }
    head = [
        element("responseDate", f"{moment:{_SECOND}}"),
        element("request", request.base_url, **echoed),
    ]
    return xml_response(element("OAI-PMH", head, content, **schema))


def _checked() -> tuple[str, dict[str, str]]:
    given = request.values
    if len(verbs := given.getlist("verb")) != 1 or verbs[0] not in _ARGUMENTS:
        raise _Error("badVerb", f"Give one verb: {', '.join(_ARGUMENTS)}.")
    verb, names = verbs[0], set(given) - {"verb"}
    needed, optional = _ARGUMENTS[verb]
    if "resumptionToken" in names and verb in ("ListIdentifiers", "ListRecords", "ListSets"):
        needed, optional = {"resumptionToken"}, set()
    if repeated := [name for name in names if given.getlist(name)[1:]]:
        raise _Error("badArgument", f"'{repeated[0]}' is given twice.")
    if others := names - needed - optional:
        raise _Error("badArgument", f"'{min(others)}' does not go with this request.")
    if missing := needed - names:
        raise _Error("badArgument", f"{verb} needs '{min(missing)}'.")
    for name in sorted(names & _SYNTAX.keys()):
        if not _SYNTAX[name].fullmatch(given[name]):
            raise _Error("badArgument", f"'{given[name]}' is not the form of any {name}.")
    arguments = {name: given[name] for name in names}
    _period(arguments)
    return verb, arguments


class _Answering:
    def __init__(self, arguments: dict[str, str]) -> None:
        self._arguments, self._publication = arguments, Publication(current_catalogue())
        self._prefix = f"oai:{self._publication.domain}:"

    def to(self, verb: str) -> list[Markup]:
        ways: dict[str, Callable[[], list[Markup]]] = {
            "Identify": self._identify,
            "ListMetadataFormats": self._formats,
            "ListSets": self._sets,
            "GetRecord": self._get_record,
        }
        return ways[verb]() if verb in ways else self._list(with_metadata=verb == "ListRecords")

    def _identify(self) -> list[Markup]:
        dictionary, domain = self._publication.dictionary, self._publication.domain
        told = {
            "repositoryName": dictionary.wording.en,
            "baseURL": request.base_url,
            "protocolVersion": "2.0",
            "adminEmail": dictionary.contact or f"postmaster@{domain}",
            "earliestDatestamp": f"{self._publication.earliest():{_SECOND}}",
            "deletedRecord": "persistent",
            "granularity": "YYYY-MM-DDThh:mm:ssZ",
        }
        return [element(name, text) for name, text in told.items()]

    def _formats(self) -> list[Markup]:
        key = self._named().key if "identifier" in self._arguments else None
        if not (offered := [each for each in _FORMATS if self._publication.offers(each, key)]):
            raise _Error("noMetadataFormats", "The catalogue has no public database.")
        return [
            element(
                "metadataFormat",
                element("metadataPrefix", prefix),
                element("schema", schema),
                element("metadataNamespace", namespace),
            )
            for prefix, (schema, namespace) in _FORMATS.items()
            if prefix in offered
        ]

    def _sets(self) -> list[Markup]:
        if "resumptionToken" in self._arguments:
            raise _Error("badResumptionToken", "The sets come in one answer.")
        if not (sets := self._publication.sets):
            raise _Error("noSetHierarchy", "The catalogue has no partial indexes.")
        return [
            element("set", element("setSpec", name), element("setName", each.wording.en))
            for name, each in sets.items()
        ]

    def _get_record(self) -> list[Markup]:
        found = self._named()
        if not (record := self._record(found, self._format(self._arguments, found.key))):
            raise _Error("cannotDisseminateFormat", "This record cannot be had in that format.")
        return [record]

    def _list(self, *, with_metadata: bool) -> list[Markup]:
        is_resumed = "resumptionToken" in self._arguments
        try:
            token = (
                _read(self._arguments["resumptionToken"]) if is_resumed else _Token(self._arguments)
            )
            prefix, wanted = self._format(token.arguments), self._wanted(token.arguments)
        except _Error as error:
            raise (
                _Error("badResumptionToken", "This token is not valid, or no longer.")
                if is_resumed
                else error
            ) from None
        parts: list[Markup] = []
        after, has_more = token.after, True
        while has_more and not parts:
            page = self._publication.page(prefix, wanted, after, PAGE_SIZE + 1)
            has_more, page = len(page) > PAGE_SIZE, page[:PAGE_SIZE]
            made = (
                self._record(each, prefix) if with_metadata else self._header(each) for each in page
            )
            parts, after = list(filter(None, made)), page[-1].key if page else after
        if not parts:
            raise _Error("noRecordsMatch", "No record has changed in that period and set.")
        following = (
            _written(_Token(token.arguments, after, token.cursor + len(parts))) if has_more else ""
        )
        ending = [element("resumptionToken", following, cursor=str(token.cursor))]
        return parts + ending * (has_more or is_resumed)

    def _wanted(self, arguments: Mapping[str, str]) -> Wanted:
        if (name := arguments.get("set")) is not None and name not in self._publication.sets:
            code = "noRecordsMatch" if self._publication.sets else "noSetHierarchy"
            raise _Error(code, f"There is no set '{name}'.")
        return Wanted(*_period(arguments), name)

    def _format(self, arguments: Mapping[str, str], key: int | None = None) -> str:
        prefix = arguments.get("metadataPrefix", "")
        if prefix not in _FORMATS or not self._publication.offers(prefix, key):
            raise _Error("cannotDisseminateFormat", "ListMetadataFormats names the formats.")
        return prefix

    def _named(self) -> Published:
        identifier = self._arguments["identifier"]
        key = (
            parse_id(identifier.removeprefix(self._prefix))
            if identifier.startswith(self._prefix)
            else None
        )
        if not (found := self._publication.one(key) if key else None):
            raise _Error(
                "idDoesNotExist",
                f"There is no such record. An identifier is like {self._prefix}2.195.",
            )
        return found

    def _header(self, found: Published) -> Markup:
        return element(
            "header",
            element("identifier", self._prefix + format_id(found.key)),
            element("datestamp", f"{found.datestamp:{_SECOND}}"),
            [element("setSpec", name) for name in found.sets],
            **({} if found.stored else {"status": "deleted"}),
        )

    def _record(self, found: Published, prefix: str) -> Markup | None:
        if not found.stored:
            return element("record", self._header(found))
        if (data := self._publication.metadata(found.stored, prefix)) is None:
            return None
        return element("record", self._header(found), element("metadata", Markup(data)))


def _period(arguments: Mapping[str, str]) -> tuple[datetime | None, datetime | None]:
    """Its first moment, and the first one after it."""
    start, end = arguments.get("from"), arguments.get("until")
    since, until = (None if each is None else _moment(each) for each in (start, end))
    if start and end and since and until and (len(start) != len(end) or since > until):
        raise _Error("badArgument", "'from' and 'until' need one granularity, and their order.")
    step = timedelta(seconds=1) if "T" in (end or "") else timedelta(days=1)
    return since, min(until, datetime.max - step) + step if until else None


def _moment(text: str) -> datetime:
    form = re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?", text)
    try:
        return datetime.strptime(text if form else "", _SECOND if form and form[1] else _DAY)
    except ValueError:
        raise _Error(
            "badArgument", "Write a date like 2026-01-31 or 2026-01-31T12:00:00Z."
        ) from None


def _written(token: _Token) -> str:
    return base64.urlsafe_b64encode(msgspec.json.encode(token)).decode().rstrip("=")


def _read(text: str) -> _Token:
    try:
        token = msgspec.json.decode(base64.urlsafe_b64decode(text + "=="), type=_Token)
    except (ValueError, msgspec.DecodeError):
        raise _Error("badResumptionToken", "") from None
    if not (0 <= token.after < 2**62 and 0 <= token.cursor < 2**62):
        raise _Error("badResumptionToken", "")
    return token
