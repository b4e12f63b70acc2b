"""How many requests each address has left, in memory that forked processes share.

An address has a minute's allowance, which fills up evenly. All that needs keeping is the moment
when it will be full again.
"""

import hashlib
import ipaddress
import mmap
import secrets
import time

from app.settings import Settings

REQUESTS_PER_MINUTE = 1200
PLACES = 65_536

_MINUTE = 60 * 10**9
_PLACES_TRIED = 4


class Allowances:
    """It takes no lock, which a killed process would keep. A race may let one request go free."""

    def __init__(self, settings: Settings) -> None:
        self.per_minute = settings.number("requests_per_minute", REQUESTS_PER_MINUTE, 1_000_000)
        self._salt = secrets.token_bytes(16)
        self._owners, self._full_at = (
            memoryview(mmap.mmap(-1, 8 * PLACES)).cast("q") for _ in range(2)
        )

    def take(self, address: str) -> float:
        """0 where the request may go on; else the seconds until one may. A refusal is free."""
        if not self.per_minute:
            return 0
        place, now = self._place_of(address), time.monotonic_ns()
        full_at = max(self._full_at[place], now) + _MINUTE // self.per_minute
        if full_at > now + _MINUTE:
            return (full_at - now - _MINUTE) / 10**9
        self._full_at[place] = full_at
        return 0

    def _place_of(self, address: str) -> int:
        digest = hashlib.blake2b(_network_of(address), digest_size=8, key=self._salt).digest()
        owner = int.from_bytes(digest, signed=True)
        places = [(owner + step) % len(self._owners) for step in range(_PLACES_TRIED)]
        for place in places:
            if self._owners[place] == owner:
                return place
        # The one who has used least is forgotten, so a crowd cannot push a greedy caller out.
        place = min(places, key=self._full_at.__getitem__)
        self._owners[place], self._full_at[place] = owner, 0
        return place


def _network_of(address: str) -> bytes:
    """One IPv6 subscriber has a whole /64. Some proxies add the caller's port."""
    if ":" not in address:
        return address.encode(errors="replace")
    host = address.partition(":")[0] if address.count(":") == 1 else address
    try:
        parsed = ipaddress.IPv6Address(host.removeprefix("[").partition("]")[0])
    except ValueError:
        return host.encode(errors="replace")
    return str(parsed.ipv4_mapped).encode() if parsed.ipv4_mapped else parsed.packed[:8]
