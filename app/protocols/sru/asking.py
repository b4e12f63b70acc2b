"""An SRU request's parameters, and what its version calls the parts of the answer."""

import re
from urllib.parse import parse_qsl

from flask import Request
from werkzeug.datastructures import MultiDict

from app.protocols.markup import Markup, element
from app.protocols.sru.diagnostics import Diagnostic
from app.protocols.sru.soap import Envelope, read_envelope

VERSIONS = ("1.1", "1.2", "2.0")

_OLD_NAMESPACE = "http://www.loc.gov/zing/srw/"
_NEW_NAMESPACE = "http://docs.oasis-open.org/ns/search-ws/"
_COMMON = {"operation", "version", "recordPacking", "recordXMLEscaping", "httpAccept"}
_PARAMETERS = {
    "explain": set(),
    "searchRetrieve": {
        "query",
        "queryType",
        "startRecord",
        "maximumRecords",
        "recordSchema",
        "sortKeys",
        "resultSetTTL",
    },
    "scan": {"scanClause", "responsePosition", "maximumTerms"},
}
_NAMING_OPERATIONS = ("query", "scanClause")
_UNSUPPORTED = {"stylesheet": 110, "recordXPath": 72}
_FORM = "application/x-www-form-urlencoded"
_ESCAPINGS, _PACKINGS = ("xml", "string"), ("packed", "unpacked")


class Asked:
    def __init__(self, request: Request) -> None:
        self._failure: Diagnostic | None = None
        self.envelope: Envelope | None = None
        # A search form sends its empty boxes too.
        pairs = [(n, text) for n, text in self._pairs(request) if text or n in _NAMING_OPERATIONS]
        self.given = given = MultiDict(pairs)
        # SRU 2.0 has no parameter for the operation, nor for the version.
        implied = (
            "scan" if "scanClause" in given else "searchRetrieve" if "query" in given else "explain"
        )
        named = given.get("operation", implied)
        self.operation = named if named in _PARAMETERS else "explain"
        usual = "1.2" if "operation" in given else "2.0"
        self._spoken = _highest_up_to(given.get("version", usual))
        self.version = self._spoken or "1.2"
        self.is_old = self.version != "2.0"

    def check(self) -> None:
        given = self.given
        if self._failure:
            raise self._failure
        if given.get("operation", self.operation) != self.operation:
            raise Diagnostic(4, f"The operations are {', '.join(_PARAMETERS)}.", given["operation"])
        if not self._spoken:
            raise Diagnostic(5, f"The versions are {', '.join(VERSIONS)}.", VERSIONS[-1])
        for name in (each for each in given if not each.startswith("x-")):
            if name not in _COMMON | _PARAMETERS[self.operation]:
                number = _UNSUPPORTED.get(name, 8)
                raise Diagnostic(
                    number, f"{self.operation} takes no parameter '{name}' here.", name
                )
            if len(set(given.getlist(name))) > 1:
                raise Diagnostic(6, f"'{name}' is given twice.", name)
        # 2.0 has a new name for the packing of 1.2, and a new meaning for the old name.
        packings = _ESCAPINGS if self.is_old else (*_ESCAPINGS, *_PACKINGS)
        for name, known in (("recordPacking", packings), ("recordXMLEscaping", _ESCAPINGS)):
            if given.get(name, "xml") not in known:
                raise Diagnostic(71, f"'{name}' is one of: {', '.join(known)}.", given[name])

    def required(self, name: str) -> str:
        if not (text := self.given.get(name, "")).strip():
            raise Diagnostic(7, f"{self.operation} needs the parameter '{name}'.", name)
        return text

    def number(self, name: str, default: int, least: int) -> int:
        text = self.given.get(name, str(default))
        if not re.fullmatch("[0-9]{1,9}", text) or int(text) < least:
            raise Diagnostic(6, f"'{name}' is a whole number from {least}.", name)
        return int(text)

    def element(self, name: str, *content: object) -> Markup:
        return element(f"sru:{name}", *content)

    def record(self, schema: str, data: Markup, position: int | None = None) -> Markup:
        return self.element(
            "record",
            self.element("recordSchema", schema),
            self.element("recordPacking" if self.is_old else "recordXMLEscaping", self._escaping),
            self.element("recordData", data if self._escaping == "xml" else "".join([data, ""])),
            position and self.element("recordPosition", position),
        )

    def diagnostic(self, failure: Diagnostic) -> Markup:
        return element(
            "diagnostic",
            element("uri", f"info:srw/diagnostic/1/{failure.number}"),
            element("details", failure.details) if failure.details else None,
            element("message", failure),
            xmlns=f"{_OLD_NAMESPACE}diagnostic/" if self.is_old else f"{_NEW_NAMESPACE}diagnostic",
        )

    def response(self, content: list[Markup | None]) -> Markup:
        new = _NEW_NAMESPACE + ("scan" if self.operation == "scan" else "sruResponse")
        version = self.element("version", self.version) if self.is_old else None
        namespace = {"xmlns:sru": _OLD_NAMESPACE if self.is_old else new}
        answer = element(f"sru:{self.operation}Response", version, content, **namespace)
        return self.envelope.around(answer) if self.envelope else answer

    @property
    def _escaping(self) -> str:
        asked = self.given.get("recordXMLEscaping") or self.given.get("recordPacking")
        return "string" if asked == "string" else "xml"

    def _pairs(self, request: Request) -> list[tuple[str, str]]:
        charset = request.mimetype_params.get("charset")
        if request.method == "POST" and request.mimetype.endswith("xml"):
            try:
                self.envelope = read_envelope(request.get_data())
                return self.envelope.parameters
            except Diagnostic as failure:
                self._failure = failure
        if request.method == "POST" and request.mimetype == _FORM and charset:
            try:
                posted = parse_qsl(request.get_data().decode(charset), True, encoding=charset)
                return [*request.args.items(multi=True), *posted]
            except (LookupError, ValueError):
                self._failure = Diagnostic(6, f"The form cannot be read as {charset}.", "charset")
        return [(name, text) for name, texts in request.values.lists() for text in texts]


def _highest_up_to(version: str) -> str | None:
    """A client names the highest version that it understands."""
    if not re.fullmatch(r"[0-9]{1,3}(\.[0-9])?", version):
        return None
    return max((each for each in VERSIONS if float(each) <= float(version)), default=None)
