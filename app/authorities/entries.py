"""Keeping what authorities are looked up by, and queueing the records that a change concerns."""

from collections.abc import Collection

import sqlalchemy as sa

from app.authorities.finding import digest, known_for, read_authorities, redirects_in
from app.store import authorities, heading_links
from app.store.authorities import Entries, Filed
from app.store.link_queue import every_record, queue_changed, queue_selected
from app.store.links import name_digest
from app.store.records import all_keys
from app.store.tables import in_chunks
from mappings.authorities.filing import filing_key_of
from mappings.authorities.model import OWN
from mappings.authorities.records import Authority
from mappings.dictionary.model import Dictionary
from mappings.record_ids import database_of


def is_active(connection: sa.Connection, dictionary: Dictionary) -> bool:
    controls = (dictionary.formats[each.format].control for each in dictionary.databases.values())
    has_policy = any(r.unmatched != "leave" for c in controls if c for r in c.controlled.values())
    return has_policy or authorities.is_in_use(connection)


def renew_entries(connection: sa.Connection, dictionary: Dictionary, keys: Collection[int]) -> None:
    """For records that have changed or gone; most are no authorities."""
    states = authorities.read_states(connection, keys)
    of_authorities = [key for key in keys if database_of(key) in dictionary.authority_databases]
    present = read_authorities(connection, dictionary, of_authorities)
    entries = {
        key: _entries(dictionary, present[key]) if key in present else None
        for key in (*states, *present)
    }
    changed = {
        k: e for k, e in entries.items() if not e or e.signature != states.get(k, (None,))[0]
    }
    if not changed:
        return
    if not is_active(connection, dictionary):
        queue_selected(connection, every_record(), dictionary.authority_databases)
    queue_dependents(connection, dictionary, changed.keys() & states.keys())
    references = heading_links.references_of(connection, changed)
    revise(
        connection,
        dictionary,
        {target for source, target in redirects_in(references) if source in changed},
    )
    authorities.replace_entries(connection, changed)
    queue_dependents(connection, dictionary, changed)


def queue_dependents(
    connection: sa.Connection, dictionary: Dictionary, keys: Collection[int]
) -> None:
    for chunk in in_chunks(keys):
        for selected in (heading_links.linked_to(chunk), heading_links.wanting(chunk)):
            queue_selected(connection, selected, dictionary.authority_databases)


def revise(connection: sa.Connection, dictionary: Dictionary, keys: Collection[int]) -> None:
    """For authorities whose reference records have changed."""
    authorities.revise(connection, keys)
    queue_dependents(connection, dictionary, keys)


def return_to_the_shared(
    connection: sa.Connection, dictionary: Dictionary, copy: Authority
) -> None:
    """The records of a local copy that is being deleted go back to its original."""
    known = known_for(
        connection, dictionary, (name for name in copy.ids if not name.startswith(OWN))
    )
    originals = [
        each for each in known.by_key.values() if each.technical.shared and not each.is_retired
    ]
    if len(originals) == 1 and not copy.technical.shared:
        queue_dependents(connection, dictionary, [copy.key])
        heading_links.move_links(connection, copy.key, originals[0].key, "kept")


def follow_dictionary(connection: sa.Connection, before: Dictionary, after: Dictionary) -> None:
    """Where a new version reads headings otherwise, every record is linked again."""
    if _deciding(before) == _deciding(after):
        return
    for number, new in after.authority_databases.items():
        old = before.authority_databases.get(number, new)
        if (old.keep_capitals, old.keep_diacritics) != (new.keep_capitals, new.keep_diacritics):
            heading_links.loosen_links(connection, number)
    keys = set(authorities.forget_signatures(connection))
    keys.update(
        key for key in all_keys(connection) if database_of(key) in after.authority_databases
    )
    queue_changed(connection, keys)
    if is_active(connection, after):
        queue_selected(connection, every_record(), after.authority_databases)


def _deciding(dictionary: Dictionary) -> object:
    """Switching correction on changes no record: the correction job does."""
    settings = dictionary.authority_control
    lists = [
        dictionary.lists.character_lists.get(v.filing_characters or "")
        for v in settings.vocabularies.values()
    ]
    databases = {
        d.number: (
            d.in_use,
            d.keep_capitals,
            d.keep_diacritics,
            f.control,
            f.matching,
            f.languages,
            f.default_language,
        )
        for d in dictionary.databases.values()
        if (f := dictionary.formats[d.format]).control
    }
    return settings.name_vocabulary, settings.vocabularies, lists, databases


def _entries(dictionary: Dictionary, authority: Authority) -> Entries:
    names = {*authority.ids, *authority.old_ids}
    names.update(name for f in authority.forms for name in (f.heading.name(), f.heading.stem))
    code, technical = authority.vocabulary.code, authority.technical
    forms = [
        Filed(
            filing_key_of(dictionary, authority, form).encode(),
            authority.key,
            number,
            form.kind,
            code,
        )
        for number, form in enumerate(authority.forms)
    ]
    state = (
        authority.is_retired,
        authority.is_reference,
        technical.shared,
        technical.is_always_public,
    )
    texts = [(form.field, form.language) for form in authority.forms]
    signature = name_digest(
        0,
        repr(
            (
                sorted(names),
                sorted(authority.old_ids),
                forms,
                texts,
                state,
                sorted(authority.entity_types),
            )
        ),
    )
    return Entries(signature, set(map(digest, names)), forms)
