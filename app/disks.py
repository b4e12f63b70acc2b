"""Whether a failure comes from a full disk, which SQLite and Tantivy do not always say."""

import shutil
from pathlib import Path

# A write that failed may have given back what it had taken.
_NEARLY_NOTHING = 16 * 1024**2


def lack_of_room(folder: Path, said: str) -> str | None:
    """In words, where that is the likely cause of the failure that was `said`."""
    try:
        free = shutil.disk_usage(folder).free
    except OSError:
        return None
    if free > _NEARLY_NOTHING and "No space left" not in said and "disk is full" not in said:
        return None
    return f"The disk of {folder} is full ({free / 1024**2:,.1f} MB free). Make room on it."
