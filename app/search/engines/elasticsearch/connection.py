"""The client, and its failures in words."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from elasticsearch import ApiError, Elasticsearch, NotFoundError, SSLError, TransportError

from app.errors import InvalidRequest, PanizziError, Unavailable
from app.search.engines.elasticsearch import access
from app.search.engines.elasticsearch.nodes import Node, NodesInTurn
from app.search.engines.interface import IndexMissing
from app.settings import Settings

_SEARCH_SECONDS, _SLOW_WORK_SECONDS = 15, 300

# The client logs a traceback for each failed attempt; the failure is reported here, once.
logging.getLogger("elastic_transport").setLevel(logging.ERROR)


class Connection:
    """Requests go to the nodes in turn. One that fails is rested, and the next is asked."""

    def __init__(self, settings: Settings) -> None:
        nodes = access.addresses(settings)
        self.address = ", ".join(nodes)
        self._has_api_key = bool(settings.search_api_key)
        self.client = Elasticsearch(
            nodes,
            **access.credentials(settings),
            **access.trust(settings),
            request_timeout=_SEARCH_SECONDS,
            max_retries=len(nodes),
            retry_on_timeout=len(nodes) > 1,
            retry_on_status=(),
            node_class=Node,
            node_pool_class=NodesInTurn,
        )
        self.patient_client = self.client.options(request_timeout=_SLOW_WORK_SECONDS)

    @contextmanager
    def failures(self) -> Iterator[None]:
        try:
            yield
        except TransportError as error:
            raise Unavailable(
                "The search engine cannot be reached.", self._why_unreached(error)
            ) from error
        except ApiError as error:
            raise self._explained(error) from error

    def may_pass(self, error: ApiError) -> bool:
        """Whether it comes from a node that is busy or has failed, and not from the request."""
        status, said = error.status_code, str(error.body)
        is_the_clusters = status >= 500 or status == 429 or "search_context_missing" in said
        return is_the_clusters and not isinstance(self._explained(error), InvalidRequest)

    def _why_unreached(self, error: TransportError) -> str:
        attempts = (error, *error.errors)
        insecure = [str(each.message) for each in attempts if isinstance(each, SSLError)]
        if not insecure:
            hangs_up = "RemoteDisconnected" in str(error.message) and "http://" in self.address
            return (
                f"Elasticsearch at {self.address} did not answer ({error.message}). "
                "Start it, or correct PANIZZI_SEARCH_URL."
            ) + " If it has TLS, write https:// there." * hangs_up
        if "CERTIFICATE_VERIFY_FAILED" in insecure[0]:
            return (
                f"The certificate of Elasticsearch at {self.address} is not trusted "
                f"({insecure[0]}). PANIZZI_SEARCH_CA_FILE must hold the authority that signed "
                "it, and PANIZZI_SEARCH_URL a name that it was made for."
            )
        return (
            f"No TLS connection could be made to Elasticsearch at {self.address} ({insecure[0]}). "
            "If it has no TLS, write http:// in PANIZZI_SEARCH_URL."
        )

    def _explained(self, error: ApiError) -> PanizziError:
        said = str(error.body)
        if isinstance(error, NotFoundError) and "index_not_found" in said:
            return IndexMissing(f"Elasticsearch at {self.address} does not have it.")
        if "too_many_" in said and "clauses" in said:
            return InvalidRequest("The query is too large for the search engine. Leave words out.")
        if "too_complex_to_determinize" in said or "Pattern was too complex" in said:
            return InvalidRequest("A word with wildcards is too involved. Simplify it.")
        detail = f"Elasticsearch at {self.address} answered {error.status_code}: {said[:600]}"
        names = "_API_KEY" if self._has_api_key else "_USER and PANIZZI_SEARCH_PASSWORD"
        if error.status_code == 401:
            detail = (
                f"Elasticsearch at {self.address} refused the credentials (401). "
                f"Check PANIZZI_SEARCH{names}."
            )
        elif error.status_code == 403 and "cluster_block" not in said:
            detail = (
                f"Elasticsearch at {self.address} gives these credentials too few rights (403). "
                "They need 'manage', 'read' and 'write' on the indexes panizzi-*."
            )
        return Unavailable("The search engine cannot be used.", detail)
