"""Finding a workbook's sheets and the parts that they share."""

import posixpath
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from importers.archives import Archive
from importers.errors import FileError
from importers.limits import MAX_WORKBOOK_ENTRIES
from importers.reading import Source, unreadable
from importers.sheets.xlsx.numbers import cell_formats
from importers.sheets.xlsx.parts import Element, elements
from importers.sheets.xlsx.source import open_sheet
from importers.sheets.xlsx.strings import shared_strings
from importers.sheets.xlsx.worksheet import Worksheets

_OPEN_DOCUMENT = ("mimetype", "content.xml")
_OFFICE_OPEN_XML = "[Content_Types].xml"
_LONGEST_NAME = 255


class _Link(NamedTuple):
    kind: str
    path: str


def is_office_file(archive: Archive) -> bool:
    return bool(archive.find(_OFFICE_OPEN_XML)) or all(map(archive.find, _OPEN_DOCUMENT))


def open_sheets(archive: Archive, columns: Collection[str]) -> Iterator[Source]:
    """A source for each sheet that has data."""
    path = _workbook_path(archive)
    links = _links(archive, path)
    sheets, from_1904 = _sheets(elements(archive, path))

    def shared(kind: str) -> Iterable[Element]:
        found = [link.path for link in links.values() if link.kind == kind]
        # Some programs link to a part that they then have no need to write.
        return elements(archive, found[0]) if found and archive.find(found[0]) else ()

    has_data = False
    with shared_strings(shared("sharedStrings")) as strings:
        book = Worksheets(strings, cell_formats(shared("styles")), from_1904, archive.allowance)
        for name, link_id in sheets:
            link = links.get(link_id, _Link("worksheet", f"for {name}"))
            if link.kind != "worksheet":
                continue
            try:
                source = open_sheet(name, book.rows(elements(archive, link.path)), columns)
            except FileError as error:
                source = unreadable(name, error)
            if source:
                has_data = True
                yield source
    if not has_data:
        raise FileError("The workbook has no table: no sheet has a header row and rows below it.")


def _workbook_path(archive: Archive) -> str:
    links = _links(archive, "").values() if archive.find(_OFFICE_OPEN_XML) else ()
    path = next((link.path for link in links if link.kind == "officeDocument"), "")
    if not path.endswith(".xml") or path.startswith(("word/", "ppt/")):
        raise FileError(
            "The file is an office document, but not an .xlsx workbook. "
            "Save a spreadsheet as .xlsx or CSV."
        )
    return path


def _links(archive: Archive, path: str) -> dict[str, _Link]:
    """The parts that a part refers to, by their ids."""
    folder, name = posixpath.split(path)
    links = {}
    for element in elements(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        link_id, kind, target = (_short(element, key) for key in ("Id", "Type", "Target"))
        target = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
        links[link_id] = _Link(posixpath.basename(kind), target)
        _refuse_too_many(len(links))
    return links


def _sheets(workbook: Iterable[Element]) -> tuple[list[tuple[str, str]], bool]:
    """Each sheet's name and link, and whether dates count from 1904."""
    sheets, from_1904 = [], False
    for element in workbook:
        if element.name == "sheet":
            link = next((key for key in element.attributes if key.endswith(":id")), "id")
            sheets.append((_short(element, "name"), _short(element, link)))
            _refuse_too_many(len(sheets))
        elif element.name == "workbookPr":
            from_1904 |= element.attributes.get("date1904") in ("1", "true")
    return sheets, from_1904


def _short(element: Element, attribute: str) -> str:
    return element.attributes.get(attribute, "")[:_LONGEST_NAME]


def _refuse_too_many(count: int) -> None:
    if count > MAX_WORKBOOK_ENTRIES:
        raise FileError(f"The workbook has more than {MAX_WORKBOOK_ENTRIES:,} sheets or parts.")
