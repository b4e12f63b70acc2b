"""Standard protocols for other systems. Their callers see what the public catalogue shows."""

from flask import Blueprint, Response

from app.api.access import open_to
from app.protocols import oai, opensearch, sru

blueprint = Blueprint("protocols", __name__)


@blueprint.route("/sru", methods=["GET", "POST"], strict_slashes=False)
@blueprint.route("/sru/<part>", methods=["GET", "POST"])
@open_to("anyone")
def answer_sru(part: str | None = None) -> Response:
    return sru.answer(part)


@blueprint.route("/oai", methods=["GET", "POST"], strict_slashes=False)
@open_to("anyone")
def answer_oai() -> Response:
    return oai.answer()


@blueprint.get("/opensearch.xml")
@open_to("anyone")
def describe_opensearch() -> Response:
    return opensearch.description()


@blueprint.get("/opensearch/suggestions")
@open_to("anyone")
def suggest_opensearch() -> Response:
    return opensearch.suggestions()
