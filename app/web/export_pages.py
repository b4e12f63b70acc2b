"""Exporting a search result, or chosen records."""

from collections.abc import Sequence
from tempfile import TemporaryFile
from typing import Any

from flask import Blueprint, request, send_file
from flask.typing import ResponseReturnValue

from app.api.access import open_to
from app.api.current import current_catalogue
from app.catalogue.export_forms import FILE_FORMATS
from app.catalogue.exporting import Export
from app.errors import InvalidRequest
from app.search.service import search
from app.web.state import SearchState, current_state
from app.web.templating import page
from mappings.dictionary.assembling import are_kin

blueprint = Blueprint("exports", __name__, url_prefix="/staff")


@blueprint.route("/export", methods=["GET", "POST"])
@open_to("viewer")
def export() -> ResponseReturnValue:
    state = current_state()
    total = search(current_catalogue(), state.request(limit=0, with_facets=False)).total
    return export_form(state, None, total=total, back=state.url())


def export_form(
    state: SearchState, keys: Sequence[int] | None, **shown: Any
) -> ResponseReturnValue:
    """The form, or the file that it asks for: of the records with `keys`, or else those found."""
    catalogue, form, made, error = current_catalogue(), request.form, None, None
    if request.method == "POST":
        try:
            made = Export(
                catalogue, state.request(), form.get("as", ""), form.get("conversion"), keys
            )
        except InvalidRequest as refusal:
            error = refusal
        else:
            # Made first, as a download that has begun cannot say that it lacks records.
            file = TemporaryFile()  # noqa: SIM115
            file.writelines(made.chunks())
            if not made.left_out or "anyway" in form:
                file.seek(0)
                name = f"records{made.writer.suffix}"
                return send_file(file, made.writer.media_type.partition(";")[0], True, name)
            file.close()
    dictionary = catalogue.dictionary()
    formats = {each.format for each in dictionary.databases.values()}
    conversions = {
        name: each
        for name, each in dictionary.conversions.items()
        if any(are_kin(dictionary.formats, f, each.source_format) for f in formats)
    }
    choices = {"file_formats": FILE_FORMATS, "conversions": conversions}
    return page("export.html", made=made, error=error, **choices, **shown), 400 if error else 200
