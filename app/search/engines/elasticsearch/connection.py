"""The client, and its failures in words."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from urllib.parse import unquote, urlsplit

from elasticsearch import ApiError, Elasticsearch, NotFoundError, TransportError

from app.errors import InvalidRequest, PanizziError, Unavailable
from app.search.engines.interface import IndexMissing
from app.settings import Settings

_SEARCH_SECONDS, _SLOW_WORK_SECONDS = 15, 300

# The client logs a traceback for each failed attempt; the failure is reported here, once.
logging.getLogger("elastic_transport").setLevel(logging.ERROR)


class Connection:
    def __init__(self, settings: Settings) -> None:
        try:
            url = urlsplit(settings.search_url or "")
            if url.scheme not in ("http", "https") or not url.hostname:
                raise ValueError
            host = url.netloc.rpartition("@")[2]
            port = "" if url.port else f":{443 if url.scheme == 'https' else 80}"
        except ValueError:
            raise PanizziError(
                "PANIZZI_SEARCH_URL is not an address. Write it like http://localhost:9200, "
                "or leave it unset for the embedded engine."
            ) from None
        self.address = f"{url.scheme}://{host}{port}{url.path}".rstrip("/")
        user = settings.search_user or unquote(url.username or "")
        password = settings.search_password or unquote(url.password or "")
        if password and not user:
            raise PanizziError("PANIZZI_SEARCH_PASSWORD is set. Set PANIZZI_SEARCH_USER too.")
        self.client = Elasticsearch(
            self.address,
            basic_auth=(user, password) if user else None,
            request_timeout=_SEARCH_SECONDS,
            max_retries=1,
        )
        self.patient_client = self.client.options(request_timeout=_SLOW_WORK_SECONDS)

    @contextmanager
    def failures(self) -> Iterator[None]:
        try:
            yield
        except TransportError as error:
            raise Unavailable(
                "The search engine cannot be reached.",
                f"Elasticsearch at {self.address} did not answer ({error}). "
                "Start it, or correct PANIZZI_SEARCH_URL.",
            ) from error
        except ApiError as error:
            raise self._explained(error) from error

    def _explained(self, error: ApiError) -> PanizziError:
        said = str(error.body)
        if isinstance(error, NotFoundError) and "index_not_found" in said:
            return IndexMissing(f"Elasticsearch at {self.address} does not have it.")
        if "too_many_" in said and "clauses" in said:
            return InvalidRequest("The query is too large for the search engine. Leave words out.")
        if "too_complex_to_determinize" in said or "Pattern was too complex" in said:
            return InvalidRequest("A word with wildcards is too involved. Simplify it.")
        detail = f"Elasticsearch at {self.address} answered {error.status_code}: {said[:600]}"
        if error.status_code in (401, 403):
            detail = (
                f"Elasticsearch at {self.address} refused the credentials ({error.status_code}). "
                "Check PANIZZI_SEARCH_USER and PANIZZI_SEARCH_PASSWORD, and that user's rights."
            )
        return Unavailable("The search engine cannot be used.", detail)
