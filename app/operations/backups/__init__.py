"""Backups that belong to no store and no engine."""

from app.operations.backups.making import back_up, back_up_to_file
from app.operations.backups.restoring import restore

__all__ = ["back_up", "back_up_to_file", "restore"]
