"""Which node gets a request.

The client's own pool takes a node for dead when it reports a busy cluster or a failed shard, and
may then spend all its tries on one that really is.
"""

import time
from itertools import count
from typing import Any, cast

from elastic_transport import (
    BaseNode,
    ConnectionError,
    ConnectionTimeout,
    NodePool,
    TransportError,
    Urllib3HttpNode,
)

# Trying a silent node again costs some request its whole time limit.
_REST_SECONDS, _REST_SECONDS_AFTER_SILENCE = 5, 60
_OUT_OF_SERVICE = 502, 503, 504


class Node(Urllib3HttpNode):
    failed_at = rests_until = 0.0

    def perform_request(self, *arguments: Any, **options: Any) -> Any:
        try:
            response = super().perform_request(*arguments, **options)
            status, said = response.meta.status, response.body[:600]
            # Such as a node that has lost the others, or a proxy that has lost its node.
            if status in _OUT_OF_SERVICE and b"search_phase_execution" not in response.body:
                raise ConnectionError(f"{status} {said.decode(errors='replace')}")
        except TransportError as error:
            is_silent = isinstance(error, ConnectionTimeout)
            self.failed_at = time.monotonic()
            self.rests_until = self.failed_at + (
                _REST_SECONDS_AFTER_SILENCE if is_silent else _REST_SECONDS
            )
            raise
        self.rests_until = 0
        return response


class NodesInTurn(NodePool):
    _turns = count()

    def get(self) -> BaseNode:
        nodes, now = cast(list[Node], self.all()), time.monotonic()
        if ready := [each for each in nodes if each.rests_until <= now]:
            return ready[next(self._turns) % len(ready)]
        return min(nodes, key=lambda each: each.failed_at)

    def mark_dead(self, *_: Any, **__: Any) -> None:
        """A node keeps its own record."""
