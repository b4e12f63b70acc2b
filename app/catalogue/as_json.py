"""A record as the command line and the API give it."""

from collections.abc import Iterable
from dataclasses import asdict
from datetime import UTC, date
from typing import Any

from app.authorities.describing import control_as_json, control_of
from app.catalogue.databases import Groups
from app.catalogue.history import Version
from app.catalogue.reading import FoundRecord
from app.catalogue.relations import Relation, relations_of
from app.context import Catalogue
from importers import marc_in_json
from mappings.dictionary.model import Audience, Dictionary
from mappings.display import DisplayRow, Summary, display_rows, summarize
from mappings.outbound_links import outbound_links
from mappings.technical_data import TechnicalData


def summary_as_json(summary: Summary) -> dict[str, Any]:
    return {
        "title": summary.title,
        "script_title": summary.script_title,
        "author": summary.author,
        "year": int(summary.year) if summary.year and summary.year.isdigit() else None,
        "year_text": summary.year,
        "imprint": summary.imprint,
    }


def rows_as_json(rows: Iterable[DisplayRow], language: str = "en") -> list[dict[str, Any]]:
    return [
        {"profile": row.name, "label": row.profile.wording.text(language), "lines": row.lines}
        for row in rows
    ]


def record_as_json(
    catalogue: Catalogue,
    found: FoundRecord,
    audience: Audience,
    language: str = "en",
    groups: Groups = None,
) -> dict[str, Any]:
    dictionary, technical = catalogue.dictionary(), found.stored.technical
    relations = relations_of(catalogue, found, audience, language)
    links = outbound_links(dictionary, found.view, technical.bibliographic_type, audience)
    return {
        "id": found.id,
        **summary_as_json(summarize(found.view)),
        "database": found.database.number,
        "format": found.database.format,
        "version": found.stored.version,
        "added": technical.added_at.replace(tzinfo=UTC).isoformat(),
        "changed": found.stored.changed_at.replace(tzinfo=UTC).isoformat(),
        "display": rows_as_json(display_rows(found.view, language=language), language),
        "items": [vars(item) | {"location": item.place} for item in found.view.items],
        "relations": [_relation(dictionary, each, language) for each in relations.listed],
        "more_relations": relations.more,
        **control_as_json(control_of(catalogue, found, audience, groups)),
        "links": [{"label": label.text(language), "address": address} for label, address in links],
        **({"technical_data": technical_data_as_json(technical)} if audience == "staff" else {}),
        "record": marc_in_json(found.stored.record),
    }


def technical_data_as_json(technical: TechnicalData) -> dict[str, Any]:
    return {
        name: value.isoformat() if isinstance(value, date) else value
        for name, value in technical.parts.items()
    }


def version_as_json(version: Version) -> dict[str, Any]:
    stored, changes = version.stored, version.changes
    return {
        "version": stored.version,
        "changed": stored.changed_at.replace(tzinfo=UTC).isoformat(),
        "changed_by": stored.changed_by,
        "changes": None if changes is None else [each._asdict() for each in changes],
        "record": marc_in_json(stored.record),
    }


def _relation(dictionary: Dictionary, relation: Relation, language: str) -> dict[str, Any]:
    return asdict(relation) | {
        "label": dictionary.relation_types[relation.type].wording.text(language)
    }
