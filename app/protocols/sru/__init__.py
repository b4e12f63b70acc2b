"""SRU 1.1, 1.2 and 2.0: explain, searchRetrieve and scan."""

from flask import Response, current_app, request

from app.api.current import current_catalogue
from app.errors import InvalidRequest, Unavailable
from app.protocols.markup import Markup, xml_response
from app.protocols.sru.asking import Asked, Diagnostic
from app.protocols.sru.explaining import explain
from app.protocols.sru.scanning import scan
from app.protocols.sru.searching import search_retrieve
from app.search.live import current_scope
from app.search.requests import Selection

_OPERATIONS = {"explain": explain, "searchRetrieve": search_retrieve, "scan": scan}


def answer(part: str | None) -> Response:
    """A diagnostic comes with the status 200, as the protocol's clients expect."""
    asked = Asked(request.values)
    try:
        asked.check()
        return _response(asked, _OPERATIONS[asked.operation](asked, _selection(part)))
    except Diagnostic as diagnostic:
        failure = diagnostic
    except InvalidRequest as error:
        failure = Diagnostic.of(error)
    except Unavailable as error:
        current_app.logger.warning("%s", error.in_full())
        failure = Diagnostic(2, str(error))
    count = asked.element("numberOfRecords", 0) if asked.operation == "searchRetrieve" else None
    return _response(asked, [count, asked.element("diagnostics", asked.diagnostic(failure))])


def _selection(part: str | None) -> Selection:
    scope = current_scope(current_catalogue(), "opac", None)
    if part in scope.partial_indexes:
        return Selection(partial=part)
    if part and part not in (*scope.visible_databases, *scope.virtual_files):
        raise Diagnostic(235, f"There is no database or partial index '{part}'.", part)
    return Selection(database=part)


def _response(asked: Asked, content: list[Markup | None]) -> Response:
    return xml_response(asked.response(content))
