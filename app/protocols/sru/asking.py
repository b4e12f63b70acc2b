"""An SRU request's parameters, and what its version calls the parts of the answer."""

import re
from typing import Self

from werkzeug.datastructures import MultiDict

from app.errors import InvalidRequest, QueryError
from app.protocols.markup import Markup, element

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
_UNSUPPORTED = {"stylesheet": 110, "recordXPath": 72}
_BY_FAULT = {
    "length": 12,
    "context_set": 15,
    "index": 16,
    "relation": 19,
    "relation_modifier": 20,
    "relation_for_index": 22,
    "empty_term": 27,
    "anchor": 31,
    "masked_phrase": 33,
    "term": 36,
    "proximity": 39,
    "boolean_modifier": 46,
    "sort_keys": 84,
    "sort": 88,
    "sort_modifier": 90,
}
_SYNTAX, _NOT_SUPPORTED = 10, 48


class Diagnostic(Exception):
    """`number` is from the protocol's list, info:srw/diagnostic/1."""

    def __init__(self, number: int, message: str, details: str = "") -> None:
        super().__init__(message)
        self.number, self.details = number, details

    @classmethod
    def of(cls, error: InvalidRequest) -> Self:
        usual = _SYNTAX if isinstance(error, QueryError) else _NOT_SUPPORTED
        return cls(_BY_FAULT.get(error.fault, usual), str(error))


class Asked:
    def __init__(self, given: MultiDict[str, str]) -> None:
        self.given = given
        # SRU 2.0 has no parameter for the operation, nor for the version.
        implied = (
            "scan" if "scanClause" in given else "searchRetrieve" if "query" in given else "explain"
        )
        named = given.get("operation", implied)
        self.operation = named if named in _PARAMETERS else "explain"
        usual = "1.2" if "operation" in given else "2.0"
        self.version = given["version"] if given.get("version") in VERSIONS else usual
        self.is_old = self.version != "2.0"

    def check(self) -> None:
        given = self.given
        if given.get("operation", self.operation) != self.operation:
            raise Diagnostic(4, f"The operations are {', '.join(_PARAMETERS)}.", given["operation"])
        if given.get("version", self.version) != self.version:
            raise Diagnostic(5, f"The versions are {', '.join(VERSIONS)}.", VERSIONS[-1])
        for name in given:
            if name not in _COMMON | _PARAMETERS[self.operation] and not name.startswith("x-"):
                number = _UNSUPPORTED.get(name, 8)
                raise Diagnostic(
                    number, f"{self.operation} takes no parameter '{name}' here.", name
                )
        if self._escaping not in ("xml", "string"):
            raise Diagnostic(71, "Records come as xml or as a string.", self._escaping)

    def required(self, name: str) -> str:
        if not (text := self.given.get(name, "").strip()):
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
        return element(f"sru:{self.operation}Response", version, content, **namespace)

    @property
    def _escaping(self) -> str:
        return self.given.get("recordPacking" if self.is_old else "recordXMLEscaping", "xml")
