"""Passwords, hashed with argon2."""

import secrets
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from analyzers.phrasing import gettext
from app.errors import InvalidRequest

SHORTEST_PASSWORD, LONGEST_PASSWORD = 12, 200

_HASHER = PasswordHasher()


def new_password() -> str:
    """96 random bits, in groups that can be read out."""
    return "-".join(secrets.token_hex(3) for _ in range(4))


def hash_password(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise InvalidRequest(
            gettext(
                "A password has %(least)s to %(most)s characters.",
                least=SHORTEST_PASSWORD,
                most=LONGEST_PASSWORD,
            )
        )
    return _HASHER.hash(_as_bytes(password))


def require_the_same(password: str, again: str) -> None:
    if password != again:
        raise InvalidRequest(gettext("The two new passwords differ."))


def is_right(password: str, password_hash: str | None) -> bool:
    """It takes as long where there is no such user."""
    try:
        return _HASHER.verify(password_hash or _hash_of_nothing(), _as_bytes(password))
    except VerificationError:
        return False


@cache
def _hash_of_nothing() -> str:
    return _HASHER.hash(secrets.token_bytes())


def _as_bytes(password: str) -> bytes:
    # Keyboards differ in how they compose accents.
    return unicodedata.normalize("NFKC", password).encode(errors="surrogatepass")
