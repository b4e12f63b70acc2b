"""Exporting a search result."""

from tempfile import TemporaryFile

from flask import Blueprint, request, send_file
from flask.typing import ResponseReturnValue

from app.api.access import open_to
from app.api.current import current_catalogue
from app.catalogue.export_forms import FILE_FORMATS
from app.catalogue.exporting import Export
from app.errors import InvalidRequest
from app.search.service import search
from app.web.state import SearchState
from app.web.templating import page
from mappings.dictionary.assembling import are_kin

blueprint = Blueprint("exports", __name__, url_prefix="/staff")

_MOST_NAMED = 20


@blueprint.route("/export", methods=["GET", "POST"])
@open_to("viewer")
def export() -> ResponseReturnValue:
    catalogue, state, form = (
        current_catalogue(),
        SearchState.from_arguments(request.args),
        request.form,
    )
    left_out: list[str] = []
    error = None

    def note(text: str) -> None:
        if " is left out: " in text and len(left_out) < _MOST_NAMED:
            left_out.append(text)

    if request.method == "POST":
        try:
            made = Export(catalogue, state.request(), form.get("as", ""), form.get("conversion"))
        except InvalidRequest as refusal:
            error = refusal
        else:
            # Made first, as a download that has begun cannot say that it lacks records.
            file = TemporaryFile()  # noqa: SIM115
            file.writelines(made.chunks(note))
            if not made.left_out or "anyway" in form:
                file.seek(0)
                name = f"records{made.writer.suffix}"
                return send_file(file, made.writer.media_type.partition(";")[0], True, name)
            file.close()
    dictionary = catalogue.dictionary()
    formats = {each.format for each in dictionary.databases.values()}
    shown = {
        "total": search(catalogue, state.changed().request(limit=1, with_facets=False)).total,
        "file_formats": FILE_FORMATS,
        "conversions": {
            name: each
            for name, each in dictionary.conversions.items()
            if any(are_kin(dictionary.formats, f, each.source_format) for f in formats)
        },
    }
    return page(
        "export.html", state=state, left_out=left_out, error=error, **shown
    ), 400 if error else 200
