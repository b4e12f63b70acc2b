"""Where a save leads."""

from flask import flash, redirect
from werkzeug.wrappers import Response

from app.catalogue.saving import Saved
from app.web.links import page_url


def to_saved_record(saved: Saved, message: str) -> Response:
    if not saved.is_linked:
        message += " A job is now updating the links of other records."
    if saved.also_changed:
        message += f" The link fields of {', '.join(saved.also_changed)} have followed."
    flash(message if saved.is_searchable else f"{message} Indexing is pending.")
    return redirect(page_url("record", record_id=saved.id), 303)
