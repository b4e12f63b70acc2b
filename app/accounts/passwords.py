"""Passwords, hashed with argon2."""

import secrets
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from app.errors import InvalidRequest

SHORTEST_PASSWORD, LONGEST_PASSWORD = 12, 200

_HASHER = PasswordHasher()


def new_password() -> str:
    """96 random bits, in groups that can be read out."""
    return "-".join(secrets.token_hex(3) for _ in range(4))


def hash_password(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise InvalidRequest(
            f"A password has {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters."
        )
    return _HASHER.hash(_as_bytes(password))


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
