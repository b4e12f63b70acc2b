"""Further names of a master file, with or without a filter, as virtual files."""

from importers.alephino.draft import free_name
from importers.alephino.tables import Definition
from importers.alephino.work import MasterFile, Work

_SHARED_WITH_THE_FILE = ("INDEX", "LINK", "LOCATE", "SFX", "SUBSORT")


def add_virtual_files(work: Work) -> dict[str, tuple[MasterFile, Definition]]:
    """They count as carried over only once their queries have been checked."""
    added, entries = {}, work.draft["virtual_files"]
    for file in work.files:
        for each in file.virtual:
            if not each.text("FILTER").strip():
                each.skip("An earlier entry describes this file, and this one has no FILTER=.")
                continue
            name = free_name(each.head.value, {*entries, *work.draft["databases"]})
            wording = work.texts.wording(each, "LONG") or work.texts.named(each.head.value)
            entries[name] = {
                "wording": wording or each.head.value or name,
                "database": file.database,
                "query": each.text("FILTER"),
            }
            added[name] = file, each
    return added


def keep_virtual_file(file: MasterFile, entry: Definition) -> None:
    entry.carry("FILE", "DEFIN", "FILTER")
    if entry.text("FORM").upper() in file.names:
        entry.needless("FORM")
    for key in _SHARED_WITH_THE_FILE:
        if not file.formats or entry.text(key).lower() != file.formats.text(key).lower():
            entry.leave(key, "A virtual file has the tables of its master file.")
        entry.needless(key)


def drop_virtual_file(work: Work, name: str, entry: Definition, cause: str) -> None:
    work.draft["virtual_files"].pop(name, None)
    # A list of every index would bury the cause.
    cause = cause.partition(" Use one of:")[0]
    for parameter in entry.parameters:
        parameter.leave(f"Its query cannot be run. {cause}")
