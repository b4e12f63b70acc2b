"""Settings, from the environment."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Self


@dataclass(frozen=True)
class Settings:
    """Each is read from `PANIZZI_` and its name in upper case; docs/operations.md explains them."""

    data: Path = Path("data")
    database_url: str | None = field(default=None, repr=False)
    search_url: str | None = field(default=None, repr=False)
    search_user: str | None = None
    search_password: str | None = field(default=None, repr=False)

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        values = {f.name: environment.get(f"PANIZZI_{f.name.upper()}") or None for f in fields(cls)}
        return cls(Path(values.pop("data") or "data").expanduser().absolute(), **values)

    def as_environment(self) -> dict[str, str]:
        return {f"PANIZZI_{f.name.upper()}": str(getattr(self, f.name) or "") for f in fields(self)}
