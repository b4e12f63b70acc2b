"""Results as the command line and the API give them."""

from typing import Any

from app.catalogue.as_json import rows_as_json, summary_as_json
from app.search.browsing import BrowseResult
from app.search.headings import Entry
from app.search.hits import Hit
from app.search.service import SearchResult


def result_as_json(result: SearchResult) -> dict[str, Any]:
    return {
        "total": result.total,
        "offset": result.offset,
        "hits": [_hit(hit, result.scope.language) for hit in result.hits],
        "facets": {name: list(map(vars, values)) for name, values in result.facets.items()},
        "next": result.cursor,
        "cursor": result.cursor,
        "did_you_mean": result.correction.query if result.correction else None,
        "up_to_date": result.up_to_date,
    }


def browse_as_json(result: BrowseResult) -> dict[str, Any]:
    return {
        "entries": [
            entry_as_json(each)
            | {
                "see": each.see,
                "see_also": each.see_also,
                "references": [r._asdict() for r in each.references],
            }
            for each in result.entries
        ],
        "position": result.position,
        "found": result.found,
        "previous": result.previous,
        "next": result.next,
        "up_to_date": result.up_to_date,
    }


def entry_as_json(entry: Entry) -> dict[str, Any]:
    return {
        name: getattr(entry, name) for name in ("index", "key", "heading", "full_heading", "count")
    }


def _hit(hit: Hit, language: str) -> dict[str, Any]:
    parts = {"title": hit.title, "script_title": hit.script_title, "author": hit.author}
    highlights = {name: part.__html__() for name, part in parts.items() if part.spans}
    if hit.context:
        label, line = hit.context
        highlights |= {"context": line.__html__(), "context_label": label.text(language)}
    description = (
        {"description": rows_as_json(hit.description, language)} if hit.description else {}
    )
    return {"id": hit.id, **summary_as_json(hit.summary), "highlights": highlights, **description}
