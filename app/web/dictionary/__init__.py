"""The dictionary in the browser: its entries as forms, the draft, and the versions."""

from flask import Blueprint

from app.web.dictionary import addresses, draft_pages, entry_pages, file_pages, wording
from mappings.dictionary.shapes import parts_of

blueprint = Blueprint("dictionary", __name__, url_prefix="/admin/dictionary")
for pages in (draft_pages, entry_pages, file_pages):
    blueprint.register_blueprint(pages.blueprint)


@blueprint.context_processor
def _helpers() -> dict[str, object]:
    return {
        "place_url": addresses.place_url,
        "section_url": addresses.section_url,
        "parts_of": parts_of,
        "help_text": wording.help_text,
        "label_of": wording.label_of,
        "name_beside_label": wording.name_beside_label,
        "path_in_words": wording.path_in_words,
        "place_in_words": wording.place_in_words,
        "in_summary": wording.in_summary,
        "wording_of": wording.wording_of,
    }
