"""Pools and their master files, as databases with a format each."""

import re
from itertools import count
from typing import Any

from importers.alephino.draft import free_name, settings
from importers.alephino.notation import parse_field
from importers.alephino.tables import Definition, whole_number
from importers.alephino.work import Kind, MasterFile, Work

_RIGHTS = {"ACCDIS": "display", "ACCINS": "add", "ACCUPD": "update", "ACCDEL": "delete"}
_KINDS: dict[str, Kind] = {"BIBLS": "titles", "ITEMS": "items"}
_CATALOGUE = "catalogue"
_LONGEST_NAME = 20


def carry_databases(work: Work) -> None:
    pools = list(work.structure.of_kind("POOL"))
    # Tables with no POOL= are taken as one pool.
    owners: list[Definition | None] = [*pools] or [None]
    files = {pool: _master_files(work, pool) for pool in owners}
    work.files = [file for each in files.values() for file in each]
    for pool in work.formats.of_kind("POOL"):
        named = (p for p in pools if p.head.value.upper() == pool.text("DEFIN").upper())
        own = files.get(next(named, None))
        if not own or any(own is each for _, each in work.pools):
            pool.skip("DEFIN= names no pool with master files, or one that is described already.")
        else:
            _describe_pool(work, pool, own)
    if not any(work.formats.of_kind("POOL")) and work.files:
        _describe_files(list(work.formats.of_kind("FILE")), work.files[0].pool)
    _tell_kinds(work)
    numbers = {}
    # The first titles take the number of the shipped catalogue, and so the records that it has.
    if first := next((file for file in work.files if file.kind == "titles"), None):
        numbers[first] = int(work.draft["databases"].pop(_CATALOGUE)["number"])
    for file in work.files:
        _add_database(work, file, numbers)
    # An import takes the first database that fits, so the shipped ones get what is left.
    work.draft.put_first("databases")


def _master_files(work: Work, pool: Definition | None) -> list[MasterFile]:
    tables = work.structure
    files: list[MasterFile] = []
    for each in tables.under(pool, "FILE", "FILE") if pool else tables.of_kind("FILE"):
        kind, _, storage = each.text("TYPE").upper().partition(":")
        if kind not in ("", "RECORD"):
            each.skip("Lists and data files are Alephino's storage. Panizzi keeps its own.")
        elif (number := each.number("FILE", 1, 999)) is None:
            each.skip("The file has no number.")
        elif any(file.number == number for file in files):
            each.skip("An earlier file of the pool has this number.")
        else:
            files.append(MasterFile(number, each, files, pool))
            each.carry("FILE")
            if storage in ("", "NORMFILE"):
                each.needless("TYPE")
    if pool and files:
        pool.carry("POOL", "FILE")
    return files


def _describe_pool(work: Work, pool: Definition, files: list[MasterFile]) -> None:
    _describe_files(work.formats.under(pool, "FILE", "FILE"), files)
    if any(file.formats for file in files):
        pool.carry("FILE", "DEFIN")
    pool.needless("DEFIN", *(key for key in ("DATEFORM", "TIMEFORM") if pool.text(key) == "1"))
    if not work.pools and (wording := work.texts.wording(pool, "LONG")):
        work.draft["catalogue"]["wording"] = wording
    work.pools.append((pool, files))
    for name in work.formats.under(pool, "NAMI", "NAMI"):
        file = next((f for f in files if name.text("NAME").upper() in f.names), None)
        if file and (kind := _KINDS.get(name.head.value.upper())):
            file.kind = kind
            is_news = kind != "titles" or not _has_a_title(work, file)
            name.carry_if(is_news, "NAMI", "NAME")
            pool.carry_if(is_news, "NAMI")
        else:
            name.skip("Only BIBLS and ITEMS, for a file of the pool, mean something here.")


def _describe_files(entries: list[Definition], files: list[MasterFile]) -> None:
    for entry in entries:
        if not (file := files[0].sibling(whole_number(entry.text("DEFIN")))):
            entry.skip("DEFIN= names no master file.")
        elif entry.get("FILTER") or file.formats:
            file.virtual.append(entry)
        else:
            file.formats = entry
            entry.carry("FILE", "DEFIN")


def _has_a_title(work: Work, file: MasterFile) -> bool:
    table = work.structure.labels.get(file.structure.text("TAG").lower(), ())
    return any(each.head.value.partition("(")[0] == "245" for each in table)


def _tell_kinds(work: Work) -> None:
    """The tables do not say what a file holds, but its fields and links show it."""
    for file in work.files:
        if file.kind == "other" and _has_a_title(work, file):
            file.kind = "titles"
    untold = [file for file in work.files if file.kind == "other"]
    if untold and all(file.kind != "titles" for file in work.files):
        untold[0].kind = "titles"
        work.notice(untold[0].structure.head, "No file has 245 or is BIBLS. This one takes titles.")
    for file in untold:
        if file.kind == "other" and _heading_tags(work, file):
            file.kind = "authorities"


def _heading_tags(work: Work, file: MasterFile) -> list[str]:
    """Those by which titles link to the file."""
    labels, tags = work.structure.labels, set()
    for titles in (each for each in file.pool if each.kind == "titles"):
        for link in labels.get(titles.structure.text("LINK").lower(), ()):
            if whole_number(link.text("FILE")) == file.number:
                fields = labels.get(link.text("LINKTAG").lower(), ())
                named = [link.text("REFTAG"), *(each.text("DESTTAG") for each in fields)]
                tags |= {field.tag for field in map(parse_field, named) if field}
    return sorted(tag for tag in tags if re.fullmatch("1[0-9]{2}", tag))


def _add_database(work: Work, file: MasterFile, numbers: dict[MasterFile, int]) -> None:
    databases = work.draft["databases"]
    name = file.formats.head.value if file.formats else f"file {file.number}"
    file.database = free_name(free_name(name)[:_LONGEST_NAME], databases)
    wording = (
        (file.formats and work.texts.wording(file.formats, "LONG"))
        or work.texts.named(name)
        or name.strip()
        or file.database
    )
    taken = {1, *numbers.values(), *(int(each["number"]) for each in databases.values())}
    rights = _rights(work, file)
    databases[file.database] = settings(
        {
            "number": numbers.get(file) or next(n for n in count(file.number) if n not in taken),
            "wording": wording,
            "format": file.format,
            "opac": None if file.kind == "titles" and "display" not in rights else False,
            "rights": rights or None,
        }
    )
    work.draft["formats"][file.format] = {"wording": wording, **_format(work, file)}
    if file.kind == "items":
        work.notice(
            file.structure.head,
            f"The items become the database '{file.database}', apart from their titles. To see "
            "them with a title, export them as its fields, and list those under 'items' in "
            "formats.yaml.",
        )


def _format(work: Work, file: MasterFile) -> dict[str, Any]:
    if file.kind == "titles":
        return {"based_on": file.base}
    if file.kind == "authorities":
        shipped = work.draft.shipped("formats")[file.base or ""]["identification"]
        headings = " or ".join(_heading_tags(work, file))
        return {"based_on": file.base, "identification": [*shipped, headings]}
    return {
        "kind": "holdings" if file.kind == "items" else "community",
        "identification": ["LDR[6] = u, v, x, y" if file.kind == "items" else "LDR[6] = _"],
        "matching": {"number": ["001"]},
        "templates": {
            "empty": {
                "wording": "Empty record",
                "leader": f"00000n{'x' if file.kind == 'items' else ' '}  a2200000   4500",
            }
        },
    }


def _rights(work: Work, file: MasterFile) -> dict[str, list[str]]:
    """A user needs the right in both the pool and the file."""
    rights: dict[str, list[str]] = {}
    for key, right in _RIGHTS.items():
        for given in (each.get(key) for each in (file.pool_definition, file.structure) if each):
            if given and re.fullmatch(r"\w+(\+\w+)*", given.value):
                groups = [
                    free_name(f"group {whole_number(g) or g}") for g in given.value.split("+")
                ]
                rights[right] = [each for each in rights.get(right, groups) if each in groups]
                given.carry()
                if right == "display" and file.kind == "titles":
                    work.notice(
                        given, "The public is in no group, so 'opac' is false for its titles."
                    )
            elif given:
                given.leave("It takes groups with + between them, like 1+2+5.")
    return rights
