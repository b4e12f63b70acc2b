"""A record as the command line and the API give it."""

from datetime import UTC, date
from typing import Any

from app.catalogue.reading import FoundRecord
from importers import marc_in_json
from mappings.dictionary.model import Audience
from mappings.display import Summary, display_rows, summarize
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


def record_as_json(found: FoundRecord, audience: Audience, language: str = "en") -> dict[str, Any]:
    technical = found.stored.technical
    return {
        "id": found.id,
        **summary_as_json(summarize(found.view)),
        "database": found.database.number,
        "format": found.database.format,
        "added": technical.added_at.replace(tzinfo=UTC).isoformat(),
        "changed": found.stored.changed_at.replace(tzinfo=UTC).isoformat(),
        "display": [
            {"label": row.field.wording.text(language), "lines": row.lines}
            for row in display_rows(found.view)
        ],
        "items": [vars(item) | {"location": item.place} for item in found.view.items],
        **({"technical_data": technical_data_as_json(technical)} if audience == "staff" else {}),
        "record": marc_in_json(found.stored.record),
    }


def technical_data_as_json(technical: TechnicalData) -> dict[str, Any]:
    return {
        name: value.isoformat() if isinstance(value, date) else value
        for name, value in technical._asdict().items()
        if name != "added_at"
    }
