"""Sessions and API tokens. The store keeps only a digest of each."""

import hashlib
import secrets
from datetime import timedelta

from analyzers.options import is_plain
from analyzers.phrasing import gettext
from app.accounts.passwords import is_right
from app.accounts.roles import Account
from app.accounts.users import existing_user, plain_name
from app.context import Catalogue
from app.errors import InvalidRequest, NotFound, TooManyAttempts
from app.store import accounts
from app.store.accounts import Credential, CredentialKind
from app.store.audit import COMMAND_LINE, log_action
from app.store.tables import now

SESSION_LENGTH = timedelta(hours=12)
THROTTLE_MINUTES = 15

# Few for one guesser, and more for a name or an address, so that nobody is easily locked out.
_MOST_FAILURES = {("user_name", "address"): 5, ("user_name",): 30, ("address",): 100}
_TOKEN_PREFIX = "pnz_"
_LONGEST_LABEL = 100


def check_password(catalogue: Catalogue, name: str, password: str, address: str) -> Account | None:
    """None where the name or the password is wrong. Raises TooManyAttempts."""
    attempt = {"user_name": plain_name(name) or "", "address": address}
    # Counted before it is checked, so that guesses in parallel count too.
    with catalogue.store.writing() as connection:
        accounts.forget_attempts_before(connection, now() - timedelta(minutes=THROTTLE_MINUTES))
        for parts, most in _MOST_FAILURES.items():
            if accounts.count_attempts(connection, **{p: attempt[p] for p in parts}) >= most:
                raise TooManyAttempts(
                    gettext(
                        "Too many wrong passwords. Try again in %(minutes)s minutes.",
                        minutes=THROTTLE_MINUTES,
                    )
                )
        accounts.add_attempt(connection, **attempt)
        user = accounts.find_user(connection, attempt["user_name"])
    is_accepted = is_right(password, user.password_hash if user else None)
    if not user:
        return None
    with catalogue.store.writing() as connection:
        if not is_accepted:
            log_action(connection, user.name, f"was refused for a wrong password from {address}")
            return None
        accounts.forget_attempts(connection, **attempt)
    return Account.of(user)


def start_session(catalogue: Catalogue, account: Account, address: str) -> str:
    secret = secrets.token_urlsafe()
    with catalogue.store.writing() as connection:
        session = {
            "user_name": account.name,
            "label": address,
            "expires_at": now() + SESSION_LENGTH,
        }
        accounts.add_credential(connection, "session", digest=_digest(secret), **session)
        log_action(connection, account.name, f"signed in from {address}")
    return secret


def end_session(catalogue: Catalogue, secret: str) -> None:
    with catalogue.store.writing() as connection:
        accounts.remove_credentials(connection, digest=_digest(secret), kind="session")


def list_sessions(catalogue: Catalogue, owner: str | None = None) -> list[Credential]:
    """Those that have not ended. Each one's label is the address that signed in."""
    return [e for e in _credentials(catalogue, "session", owner) if not e.has_ended]


def end_sessions(catalogue: Catalogue, name: str, *, actor: str = COMMAND_LINE) -> None:
    with catalogue.store.writing() as connection:
        name = existing_user(connection, name).name
        accounts.remove_credentials(connection, user_name=name, kind="session")
        log_action(connection, actor, f"ended the sessions of {name}")


def account_of(catalogue: Catalogue, kind: CredentialKind, secret: str) -> Account | None:
    with catalogue.store.reading() as connection:
        user = accounts.holder_of(connection, kind, _digest(secret))
    return Account.of(user) if user else None


def create_token(
    catalogue: Catalogue,
    name: str,
    label: str = "",
    days: int | None = None,
    *,
    actor: str = COMMAND_LINE,
) -> str:
    """It acts with whatever role its user has."""
    if len(label) > _LONGEST_LABEL or not is_plain(label):
        raise InvalidRequest(
            gettext("A label is one line of at most %(most)s characters.", most=_LONGEST_LABEL)
        )
    secret = _TOKEN_PREFIX + secrets.token_urlsafe()
    with catalogue.store.writing() as connection:
        name = existing_user(connection, name).name
        token = {
            "user_name": name,
            "label": label,
            "expires_at": now() + timedelta(days) if days else None,
        }
        number = accounts.add_credential(connection, "token", digest=_digest(secret), **token)
        log_action(connection, actor, f"created token {number} for {name}")
    return secret


def list_tokens(catalogue: Catalogue, owner: str | None = None) -> list[Credential]:
    return _credentials(catalogue, "token", owner)


def revoke_token(
    catalogue: Catalogue, number: int, *, owner: str | None = None, actor: str = COMMAND_LINE
) -> None:
    """With `owner`, only one of that user's own."""
    token = next((e for e in list_tokens(catalogue, owner) if e.number == number), None)
    if not token:
        raise NotFound(gettext("There is no token %(number)s.", number=number))
    with catalogue.store.writing() as connection:
        accounts.remove_credentials(connection, number=number)
        log_action(connection, actor, f"revoked token {number} of {token.user_name}")


def _credentials(catalogue: Catalogue, kind: CredentialKind, owner: str | None) -> list[Credential]:
    with catalogue.store.reading() as connection:
        found = accounts.read_credentials(connection, kind)
    return [each for each in found if owner in (None, each.user_name)]


def _digest(secret: str) -> bytes:
    # These secrets are long and random, so a quick hash is enough.
    return hashlib.sha256(secret.encode(errors="replace")).digest()
