"""OpenSearch 1.1, by which a browser offers the catalogue as a search engine."""

from flask import Response, jsonify, request, url_for

from app.api.current import current_catalogue, wording_language
from app.protocols.markup import Markup, element, xml_response
from app.search.suggestions import SuggestRequest, suggest_headings

_MEDIA_TYPE = "application/opensearchdescription+xml"
_LONGEST_SHORT_NAME, _LONGEST_DESCRIPTION = 16, 1024


def description() -> Response:
    name = current_catalogue().dictionary().wording.text(wording_language())

    def address(endpoint: str, media_type: str, **more: str) -> Markup:
        template = f"{url_for(endpoint, _external=True)}?q={{searchTerms}}"
        return element("Url", type=media_type, template=template, **more)

    short = (
        name
        if len(name) <= _LONGEST_SHORT_NAME
        else name[: _LONGEST_SHORT_NAME + 1].rsplit(" ", 1)[0]
    )
    root = element(
        "OpenSearchDescription",
        element("ShortName", short[:_LONGEST_SHORT_NAME]),
        element("Description", name[:_LONGEST_DESCRIPTION]),
        element("InputEncoding", "UTF-8"),
        element(
            "Image", url_for("static", filename="icon.svg", _external=True), type="image/svg+xml"
        ),
        address("pages.results", "text/html"),
        address(
            "protocols.suggest_opensearch", "application/x-suggestions+json", rel="suggestions"
        ),
        element("Url", type=_MEDIA_TYPE, rel="self", template=request.base_url),
        xmlns="http://a9.com/-/spec/opensearch/1.1/",
    )
    return xml_response(root, _MEDIA_TYPE)


def suggestions() -> Response:
    typed = request.args.get("q", "")
    found = suggest_headings(current_catalogue(), SuggestRequest(text=typed))
    response = jsonify([typed, list(dict.fromkeys(each.full_heading for each in found))])
    response.mimetype = "application/x-suggestions+json"
    return response
