"""Where a save leads."""

from flask import flash, redirect
from werkzeug.wrappers import Response

from analyzers.phrasing import gettext
from app.catalogue.saving import Saved
from app.web.links import page_url


def to_saved_record(saved: Saved, message: str) -> Response:
    sentences = [message]
    if not saved.is_linked:
        sentences.append(gettext("A job is now updating the links of other records."))
    if saved.also_changed:
        ids = ", ".join(saved.also_changed)
        sentences.append(gettext("The link fields of %(ids)s have followed.", ids=ids))
    if not saved.is_searchable:
        sentences.append(gettext("Indexing is pending."))
    flash(" ".join(sentences))
    return redirect(page_url("record", record_id=saved.id), 303)
