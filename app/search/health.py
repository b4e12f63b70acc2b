"""Whether searches work."""

from app.context import Catalogue
from app.search.requests import SearchRequest
from app.search.service import search


def check_health(catalogue: Catalogue) -> dict[str, object]:
    """Runs a real search, so it raises Unavailable just when searches do."""
    result = search(catalogue, SearchRequest(limit=0, with_facets=False))
    return {"status": "ok", "engine": catalogue.engine.name, "up_to_date": result.up_to_date}
