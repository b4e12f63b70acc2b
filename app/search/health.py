"""Whether searches work."""

from app.context import Catalogue
from app.search.requests import SearchRequest
from app.search.service import search


def try_a_search(catalogue: Catalogue) -> None:
    """A real one, so this raises Unavailable just when searches do."""
    search(catalogue, SearchRequest(limit=0, with_facets=False))
