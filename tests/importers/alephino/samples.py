"""Model-written tables that use every kind of definition, and small folders for single cases."""

from pathlib import Path

from app.search.virtual_files import virtual_file_problems
from importers.alephino.converting import convert

TABLES = Path(__file__).parent / "tables"
ADDRESSES = {"RES": "https://resolver.example.org/find"}


def converted(folder=TABLES):
    return convert(folder, ADDRESSES, virtual_file_problems)


def folder_with(folder, **files):
    """`data_int` is the file data.int."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        data = content if isinstance(content, bytes) else content.encode()
        (folder / ".".join(name.rsplit("_", 1))).write_bytes(data)
    return folder


def reasons(report):
    return {str(each): each.reason for each in report.having("left")}
