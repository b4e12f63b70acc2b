"""Roles. Each may do all that those before it may."""

from typing import Literal, NamedTuple, get_args

Role = Literal["viewer", "cataloguer", "manager", "administrator"]
ROLES: tuple[Role, ...] = get_args(Role)


class Account(NamedTuple):
    name: str
    role: str

    def may_act_as(self, role: Role) -> bool:
        return self.role in ROLES[ROLES.index(role) :]
