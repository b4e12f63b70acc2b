"""Roles. Each may do all that those before it may."""

from typing import Literal, NamedTuple, Self, get_args

from analyzers.phrasing import pgettext
from app.store.accounts import User
from app.store.audit import COMMAND_LINE

Role = Literal["viewer", "cataloguer", "manager", "administrator"]
ROLES: tuple[Role, ...] = get_args(Role)


class Account(NamedTuple):
    name: str
    role: str
    groups: frozenset[str] = frozenset()

    @classmethod
    def of(cls, user: User) -> Self:
        return cls(user.name, user.role, frozenset(user.groups))

    @property
    def binding_groups(self) -> frozenset[str] | None:
        """None for an administrator, who could change the rights anyway."""
        return None if self.role == "administrator" else self.groups

    def may_act_as(self, role: Role) -> bool:
        return self.role in ROLES[ROLES.index(role) :]


OPERATOR = Account(COMMAND_LINE, "administrator")


def role_in_words(role: str) -> str:
    return {
        "viewer": pgettext("role", "viewer"),
        "cataloguer": pgettext("role", "cataloguer"),
        "manager": pgettext("role", "manager"),
        "administrator": pgettext("role", "administrator"),
    }[role]
