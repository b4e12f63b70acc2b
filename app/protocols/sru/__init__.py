"""SRU 1.1, 1.2 and 2.0: explain, searchRetrieve and scan."""

from contextlib import suppress

from flask import Response, current_app, request
from werkzeug.datastructures import MIMEAccept
from werkzeug.exceptions import NotAcceptable
from werkzeug.http import parse_accept_header

from app.api.current import current_catalogue
from app.errors import InvalidRequest, PanizziError, Unavailable
from app.protocols.markup import Markup, xml_response
from app.protocols.sru import soap
from app.protocols.sru.asking import Asked
from app.protocols.sru.diagnostics import Diagnostic
from app.protocols.sru.explaining import explain
from app.protocols.sru.scanning import scan
from app.protocols.sru.searching import search_retrieve
from app.search.live import current_scope
from app.search.requests import Selection

_OPERATIONS = {"explain": explain, "searchRetrieve": search_retrieve, "scan": scan}
_MEDIA_TYPES = ("application/sru+xml", "application/xml", "text/xml")


def answer(part: str | None) -> Response:
    """A diagnostic comes with the status 200, as the protocol's clients expect."""
    asked = Asked(request)
    media_type = _media_type(asked)
    response = xml_response(asked.response(_content(asked, part)), media_type)
    response.vary.add("Accept")
    return response


def _content(asked: Asked, part: str | None) -> list[Markup | None]:
    selection = Selection()
    try:
        selection = _selection(part)
        asked.check()
        return _OPERATIONS[asked.operation](asked, selection)
    except Diagnostic as diagnostic:
        failure = diagnostic
    except InvalidRequest as error:
        failure = Diagnostic.of(error, asked.given.get("query", ""))
    except Unavailable as error:
        current_app.logger.warning("%s", error.in_full())
        failure = Diagnostic(2, str(error))
    return _failed(asked, selection, failure)


def refusal(status: int, message: str) -> Response:
    asked = Asked(request)
    content = _failed(asked, Selection(), Diagnostic(2, message))
    return xml_response(asked.response(content), status=status)


def _failed(asked: Asked, selection: Selection, failure: Diagnostic) -> list[Markup | None]:
    # The schemas ask for these even beside a diagnostic.
    opening: list[Markup | None] = []
    if asked.operation == "searchRetrieve":
        opening = [asked.element("numberOfRecords", 0)]
    elif asked.operation == "explain":
        with suppress(PanizziError):
            opening = explain(asked, selection)
    return [*opening, asked.element("diagnostics", asked.diagnostic(failure))]


def _selection(part: str | None) -> Selection:
    scope = current_scope(current_catalogue(), "opac", None)
    if part in scope.partial_indexes:
        return Selection(partial=part)
    if part and part not in (*scope.visible_databases, *scope.virtual_files):
        raise Diagnostic(235, f"There is no database or partial index '{part}'.", part)
    return Selection(database=part)


def _media_type(asked: Asked) -> str:
    if asked.envelope:
        return soap.MEDIA_TYPES[asked.envelope.namespace]
    if asked.is_old:
        return "text/xml"
    if not (named := asked.given.get("httpAccept")):
        return request.accept_mimetypes.best_match(_MEDIA_TYPES, _MEDIA_TYPES[0])
    # A plus sign that is not escaped arrives as a blank.
    accepted = parse_accept_header(named.replace("sru xml", "sru+xml"), MIMEAccept)
    if not (chosen := accepted.best_match(_MEDIA_TYPES)):
        raise NotAcceptable(f"SRU answers come as {', '.join(_MEDIA_TYPES)}.")
    return chosen
