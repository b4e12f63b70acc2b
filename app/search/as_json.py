"""A search result as the command line and the API give it."""

from typing import Any

from app.search.hits import Hit
from app.search.service import SearchResult
from mappings.display import Summary


def result_as_json(result: SearchResult, language: str = "en") -> dict[str, Any]:
    return {
        "total": result.total,
        "offset": result.offset,
        "hits": [_hit(hit, language) for hit in result.hits],
        "facets": {name: list(map(vars, values)) for name, values in result.facets.items()},
        "next": result.cursor,
        "cursor": result.cursor,
        "up_to_date": result.up_to_date,
    }


def summary_as_json(summary: Summary) -> dict[str, Any]:
    return {
        "title": summary.title,
        "script_title": summary.script_title,
        "author": summary.author,
        "year": int(summary.year) if summary.year and summary.year.isdigit() else None,
        "year_text": summary.year,
        "imprint": summary.imprint,
    }


def _hit(hit: Hit, language: str) -> dict[str, Any]:
    parts = {"title": hit.title, "script_title": hit.script_title, "author": hit.author}
    highlights = {name: part.__html__() for name, part in parts.items() if part.spans}
    if hit.context:
        label, line = hit.context
        highlights |= {"context": line.__html__(), "context_label": label.text(language)}
    return {"id": hit.id, **summary_as_json(hit.summary), "highlights": highlights}
