"""Users, their sessions and tokens, and recent attempts to sign in."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any, Literal, NamedTuple

import sqlalchemy as sa

from app.store.tables import credentials, now, sign_in_attempts, users

CredentialKind = Literal["session", "token"]


class User(NamedTuple):
    name: str
    role: str
    password_hash: str
    groups: Sequence[str] = ()


class Credential(NamedTuple):
    number: int
    user_name: str
    label: str
    created_at: datetime
    expires_at: datetime | None

    @property
    def has_ended(self) -> bool:
        return self.expires_at is not None and self.expires_at <= now()


_USERS = sa.select(*(users.c[name] for name in User._fields))


def read_users(connection: sa.Connection) -> list[User]:
    return list(map(User._make, connection.execute(_USERS.order_by(users.c.name))))


def find_user(connection: sa.Connection, name: str) -> User | None:
    row = connection.execute(_USERS.where(users.c.name == name)).first()
    return User._make(row) if row else None


def add_user(connection: sa.Connection, user: User) -> None:
    connection.execute(sa.insert(users).values(created_at=now(), **user._asdict()))


def update_user(connection: sa.Connection, name: str, **changes: Any) -> None:
    connection.execute(sa.update(users).where(users.c.name == name).values(changes))


def remove_user(connection: sa.Connection, name: str) -> None:
    remove_credentials(connection, user_name=name)
    connection.execute(sa.delete(users).where(users.c.name == name))


def add_credential(connection: sa.Connection, kind: CredentialKind, **row: Any) -> int:
    expired = sa.and_(credentials.c.kind == "session", credentials.c.expires_at < now())
    connection.execute(sa.delete(credentials).where(expired))
    statement = sa.insert(credentials).values(kind=kind, created_at=now(), **row)
    return int(connection.execute(statement.returning(credentials.c.number)).scalar_one())


def holder_of(connection: sa.Connection, kind: CredentialKind, digest: bytes) -> User | None:
    is_current = sa.or_(credentials.c.expires_at.is_(None), credentials.c.expires_at > now())
    query = _USERS.join(credentials).where(credentials.c.digest == digest, is_current)
    row = connection.execute(query.where(credentials.c.kind == kind)).first()
    return User._make(row) if row else None


def read_credentials(connection: sa.Connection, kind: CredentialKind) -> list[Credential]:
    query = sa.select(*(credentials.c[name] for name in Credential._fields))
    query = query.where(credentials.c.kind == kind).order_by(credentials.c.number)
    return list(map(Credential._make, connection.execute(query)))


def remove_credentials(connection: sa.Connection, **having: Any) -> int:
    return connection.execute(sa.delete(credentials).filter_by(**having)).rowcount


def add_attempt(connection: sa.Connection, user_name: str, address: str) -> None:
    row = {"user_name": user_name, "address": address, "made_at": now()}
    connection.execute(sa.insert(sign_in_attempts).values(row))


def count_attempts(connection: sa.Connection, **having: str) -> int:
    query = sa.select(sa.func.count()).select_from(sign_in_attempts).filter_by(**having)
    return connection.execute(query).scalar_one()


def forget_attempts(connection: sa.Connection, **having: str) -> None:
    connection.execute(sa.delete(sign_in_attempts).filter_by(**having))


def forget_attempts_before(connection: sa.Connection, moment: datetime) -> None:
    connection.execute(sa.delete(sign_in_attempts).where(sign_in_attempts.c.made_at < moment))
