"""The record editor."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from typing import Any

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue

from analyzers.phrasing import current_language, gettext
from app.api.access import open_to, signed_in
from app.api.current import current_catalogue
from app.catalogue import saving
from app.catalogue.checking import RecordRefused
from app.catalogue.copying import format_named
from app.catalogue.databases import refusal, visible_databases
from app.catalogue.doublets import Doublet, find_doublets
from app.catalogue.history import changes_between, history_of
from app.catalogue.linking import new_link, parse_end
from app.catalogue.reading import FoundRecord, find_record
from app.catalogue.relations import relations_of
from app.catalogue.value_lists import lists_of
from app.errors import InvalidRequest, NotFound, Outdated, Unavailable
from app.search.hits import Hit
from app.search.requests import SearchRequest
from app.search.service import search
from app.store.tables import now
from app.web.editor_form import EditorForm, Row, is_control
from app.web.editor_headings import Headings
from app.web.saved import to_saved_record
from app.web.templating import page
from mappings.dictionary.cataloguing import Template
from mappings.dictionary.model import Database, Format
from mappings.items import item_field, own_codes
from mappings.record import Field, Record
from mappings.record_ids import parse_id, record_key
from mappings.technical_data import TechnicalData
from mappings.wording import Wording

blueprint = Blueprint("editor", __name__, url_prefix="/staff")


@dataclass
class _Editing:
    database: Database
    format: Format
    form: EditorForm
    found: FoundRecord | None = None
    version: int = 0
    """The one that a save may replace."""
    base: int = 0
    """The one that the rows came from."""


@blueprint.get("/records/new")
@open_to("cataloguer")
def choose_template() -> str:
    account, dictionary = signed_in(), current_catalogue().dictionary()
    visible = visible_databases(dictionary, "staff", account.binding_groups)
    return page(
        "new_record.html",
        databases={n: d for n, d in visible.items() if not refusal(d, "add", account)},
    )


@blueprint.route("/records/new/<database_name>", methods=["GET", "POST"])
@open_to("cataloguer")
def create(database_name: str) -> ResponseReturnValue:
    dictionary = current_catalogue().dictionary()
    database = saving.database_to_add_to(dictionary, database_name, signed_in())
    record_format = dictionary.formats[database.format]
    if request.method == "POST":
        return _submitted(_Editing(database, record_format, EditorForm.submitted(request.form)))
    if copied := request.args.get("copy"):
        source = _found(copied).stored
        editing = _Editing(
            database, record_format, EditorForm.of_copy(source.record, record_format)
        )
        return _editor(editing, is_hidden=bool(source.technical.why_hidden(date.today())))
    if lines := request.args.getlist("field"):
        given = Template(Wording(""), request.args.get("leader", "").ljust(24), lines)
        form = EditorForm.of_template(given, record_format)
    elif template := record_format.templates.get(request.args.get("template", "")):
        form = EditorForm.of_template(template, record_format)
    else:
        usual = next(iter(record_format.templates.values()), None)
        form = EditorForm(usual.leader if usual else " " * 24, [])
    return _editor(_Editing(database, record_format, form))


@blueprint.route("/records/<record_id>/edit", methods=["GET", "POST"])
@open_to("cataloguer")
def edit(record_id: str) -> ResponseReturnValue:
    found = _found(record_id)
    saving.require_change(found, "update", signed_in())
    if request.method != "POST":
        version = found.stored.version
        return _editor(
            _Editing(
                found.database,
                found.view.format,
                EditorForm.of(found.stored.record),
                found,
                version,
                version,
            )
        )
    base = request.form.get("base", 0, type=int)
    version = request.form.get("over", type=int) or request.form.get("version", 0, type=int)
    return _submitted(
        _Editing(
            found.database,
            found.view.format,
            EditorForm.submitted(request.form),
            found,
            version,
            base,
        )
    )


@blueprint.get("/formats/<name>/field")
@open_to("cataloguer")
def field_help(name: str) -> str:
    """For a row whose tag has just been typed."""
    dictionary = current_catalogue().dictionary()
    record_format = format_named(dictionary, name)
    tag = request.args.get("tag", "")
    return render_template(
        "field_help.html",
        record_format=record_format,
        lists=lists_of(current_catalogue(), record_format),
        tag=tag,
    )


def _found(record_id: str) -> FoundRecord:
    return find_record(current_catalogue(), record_id, "staff", signed_in().binding_groups)


def _editor(editing: _Editing, status: int = 200, **shown: Any) -> ResponseReturnValue:
    found, record_format = editing.found, editing.format
    language = current_language()
    relations = relations_of(current_catalogue(), found, "staff", language).listed if found else ()
    has_items = record_format.items and editing.database.items_allowed
    _headings(editing)
    dictionary = current_catalogue().dictionary()
    control = (
        record_format.control if editing.database.number in dictionary.authority_databases else None
    )
    return page(
        "editor.html",
        vocabularies={
            each.code: each.wording
            for each in dictionary.authority_control.vocabularies.values()
            if control and not found and each.family in (None, control.family)
        },
        editing=editing,
        record_format=record_format,
        lists=lists_of(current_catalogue(), record_format),
        item_parts=own_codes(record_format.items[0]) if has_items else {},
        incoming=[each for each in relations if not each.is_stated_here],
        blank_row=Row(),
        is_control=is_control,
        **shown,
    ), status


def _submitted(editing: _Editing) -> ResponseReturnValue:
    """Whatever goes wrong, the page comes back with all that was typed."""
    try:
        if "heading" in request.form:
            return _with_headings(editing)
        if candidates := _candidates(editing):
            return _editor(editing, candidates=candidates, keeps_additions=True)
        editing.form.rows += map(Row.of, added := _added_fields(editing))
    except (InvalidRequest, NotFound, Unavailable) as error:
        return _editor(editing, 400, error=error, keeps_additions=True)
    if "add" in request.form or "chosen" in request.form:
        return _editor(editing, focus=len(editing.form.rows) - bool(added))
    record = editing.form.record(editing.format, _base_fields(editing))
    try:
        if "despite_doublets" not in request.form and (doublets := _new_doublets(editing, record)):
            return _editor(editing, 409, doublets=doublets)
        saved = _save(editing, record)
    except RecordRefused as error:
        editing.form.show(error.faults)
        return _editor(editing, 422, faults=error.faults)
    except Outdated as error:
        return _conflict(editing, error)
    except (InvalidRequest, NotFound, Unavailable) as error:
        return _editor(editing, 409, error=error)
    return to_saved_record(saved, gettext("Saved."))


def _headings(editing: _Editing) -> Headings:
    """It also gives each row its link."""
    form, found = editing.form, editing.found
    technical = found.stored.technical if found else TechnicalData(now(), vocabulary=_vocabulary())
    key = found.stored.key if found else record_key(editing.database.number, 0)
    return Headings(
        key, form.record(editing.format, _base_fields(editing)), technical, form.filled_rows()
    )


def _with_headings(editing: _Editing) -> ResponseReturnValue:
    """The button's value is the number of its row among those submitted, and an action."""
    number, _, action = request.form["heading"].partition(" ")
    rows = editing.form.rows
    at = next((n for n, row in enumerate(rows) if str(row.submitted_as) == number), None)
    if at is None:
        raise InvalidRequest(
            gettext("Type the start of a heading in a controlled field, and then press F3.")
        )
    listed = _headings(editing).act(rows[at], action)
    return _editor(editing, headings=listed, focus=at, keeps_additions=_has_additions())


def _has_additions() -> bool:
    return bool(_target()) or any(v for k, v in request.form.items() if k.startswith("item."))


def _vocabulary() -> str:
    return request.values.get("vocabulary", "")


def _target() -> str:
    return request.form.get("chosen") or request.form.get("relation.target", "").strip()


def _candidates(editing: _Editing) -> Sequence[Hit]:
    """For a relation whose target was typed as words, and not as an id."""
    if not (words := _target()) or parse_id(words):
        return []
    asked = SearchRequest(
        query=words,
        audience="staff",
        database=str(editing.database.number),
        limit=10,
        with_facets=False,
        language=current_language(),
    )
    if not (hits := search(current_catalogue(), asked).hits):
        raise NotFound(
            gettext(
                "No record is found by '%(words)s', so the relation was not added.", words=words
            )
        )
    return hits


def _added_fields(editing: _Editing) -> list[Field]:
    """What the forms for an item and a relation hold; a save takes it too."""
    form, fields = request.form, []
    values = {
        name.removeprefix("item."): text for name, text in form.items() if name.startswith("item.")
    }
    if editing.format.items and (item := item_field(editing.format.items[0], values)).subfields:
        fields.append(item)
    if target := _target():
        own_id = editing.found.id if editing.found else None
        relation, volume = form.get("relation.type", ""), form.get("relation.volume", "").strip()
        fields.append(
            new_link(
                current_catalogue(), editing.database, own_id, relation, target, volume, signed_in()
            )
        )
    return fields


def _base_fields(editing: _Editing) -> list[Field]:
    if not editing.found:
        return []
    if editing.found.stored.version == editing.base:
        return editing.found.stored.record.fields
    kept = (each.stored for each in history_of(current_catalogue(), editing.found))
    return next((each.record.fields for each in kept if each.version == editing.base), [])


def _new_doublets(editing: _Editing, record: Record) -> list[Doublet]:
    """Those that the record did not have before this edit."""
    catalogue, found = current_catalogue(), editing.found
    with suppress(Unavailable):
        doublets = find_doublets(
            catalogue, editing.database, record, found.id if found else None, _vocabulary()
        )
        earlier = (
            find_doublets(catalogue, editing.database, found.stored.record, found.id)
            if found and doublets
            else []
        )
        return [
            each for each in doublets if each.found.id not in [known.found.id for known in earlier]
        ]
    flash(gettext("The search engine is down, so doublets were not looked for."))
    return []


def _save(editing: _Editing, record: Record) -> saving.Saved:
    catalogue, by = current_catalogue(), signed_in()
    if not editing.found:
        return saving.create_record(
            catalogue,
            record,
            str(editing.database.number),
            by=by,
            hidden="hidden" in request.form,
            vocabulary=_vocabulary(),
        )
    ending = set(map(parse_end, request.form.getlist("ending")))
    return saving.replace_record(
        catalogue, editing.found.id, record, editing.version, by=by, ending=ending
    )


def _conflict(editing: _Editing, error: Outdated) -> ResponseReturnValue:
    """Shows the other's changes. Only the button beside them saves over that version."""
    assert editing.found
    editing.found = present = _found(editing.found.id)
    kept = (each.stored for each in history_of(current_catalogue(), present))
    edited = next((each for each in kept if each.version == editing.version), None)
    theirs = list(changes_between(edited, present.stored)) if edited else None
    return _editor(editing, 409, conflict=error, theirs=theirs)
