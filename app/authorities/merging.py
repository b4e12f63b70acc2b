"""Merging two authorities, and copying a shared one."""

from analyzers.phrasing import gettext
from app.accounts.roles import OPERATOR, Account
from app.authorities.entries import queue_dependents
from app.authorities.finding import as_authority, known_for
from app.catalogue.deleting import remove
from app.catalogue.reading import FoundRecord, find_record
from app.catalogue.saving import Saved, create_record, settled, to_change
from app.catalogue.writing import rewrite
from app.context import Catalogue
from app.errors import Conflict, InvalidRequest
from app.store.audit import log_action
from app.store.heading_links import move_links
from mappings.authorities.composing import local_copy, merged
from mappings.authorities.model import RECORD
from mappings.authorities.records import Authority
from mappings.dictionary.model import Dictionary


def authority_in(dictionary: Dictionary, found: FoundRecord) -> Authority:
    if not (authority := as_authority(dictionary, found.stored)):
        raise InvalidRequest(gettext("Record %(id)s is no authority.", id=found.id))
    return authority


def merge_authorities(
    catalogue: Catalogue, gone_id: str, kept_id: str, *, by: Account = OPERATOR
) -> Saved:
    """The first is deleted, and its records get the second's heading, also with correction off."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        gone = to_change(connection, dictionary, gone_id, "delete", None, by)
        kept = to_change(connection, dictionary, kept_id, "update", None, by)
        source, target = authority_in(dictionary, gone), authority_in(dictionary, kept)
        if (
            source.key == target.key
            or (source.kind, source.vocabulary.code) != (target.kind, target.vocabulary.code)
            or gone.database.format != kept.database.format
        ):
            raise InvalidRequest(
                gettext("Merge two authorities with one format, vocabulary and kind of heading.")
            )
        if target.is_retired or not known_for(connection, dictionary, (), [target.key]).is_entry(
            target.key
        ):
            raise InvalidRequest(
                gettext("%(id)s is retired or a reference record, and takes no links.", id=kept_id)
            )
        queue_dependents(connection, dictionary, [source.key])
        move_links(connection, source.key, target.key, "moved")
        rewrite(connection, dictionary, kept.stored, merged(target, source), by.name)
        remove(connection, dictionary, gone, by)
        log_action(connection, by.name, f"merged authority {gone_id} into {kept_id}")
    return settled(catalogue, kept_id)


def copy_to_local(catalogue: Catalogue, record_id: str, *, by: Account = OPERATOR) -> Saved:
    """The copy takes over the original's links."""
    dictionary = catalogue.dictionary()
    shared = authority_in(dictionary, find_record(catalogue, record_id, "staff", by.binding_groups))
    if not shared.technical.shared:
        raise InvalidRequest(gettext("Authority %(id)s is local already.", id=record_id))
    with catalogue.store.reading() as connection:
        holders = known_for(connection, dictionary, [RECORD + shared.id]).by_name.get(
            RECORD + shared.id, []
        )
    for each in holders:
        if each.key != shared.key:
            raise Conflict(
                gettext(
                    "Authority %(id)s has a local copy already: %(copy)s.",
                    id=record_id,
                    copy=each.id,
                )
            )
    return create_record(
        catalogue,
        local_copy(shared),
        str(shared.database.number),
        by=by,
        vocabulary=shared.vocabulary.code,
        copied=shared.view.record,
    )
