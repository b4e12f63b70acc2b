"""What the steps of a conversion share."""

from dataclasses import dataclass, field
from typing import Any, Literal

from importers.alephino.draft import Draft, free_name, settings
from importers.alephino.folder import TABLE_ENDINGS, Folder
from importers.alephino.notation import FieldName
from importers.alephino.problems import Remark, TableError
from importers.alephino.syntax import TableReader
from importers.alephino.tables import Definition, Parameter, Tables
from importers.alephino.texts import Texts
from importers.alephino.trl import TranslateTable, read_translate_table
from mappings.dictionary.folders import default_dictionary

Kind = Literal["titles", "authorities", "items", "other"]


@dataclass(eq=False)
class Link:
    """One that has become controlled fields, or relation types."""

    target: "MasterFile"
    reference: FieldName
    headings: dict[str, list[str]] = field(default_factory=dict)
    """The selectors of its controlled fields, by the tag of the authority's heading."""
    relations: list[str] = field(default_factory=list)


@dataclass(eq=False)
class MasterFile:
    number: int
    structure: Definition
    pool: list["MasterFile"]
    """The files of its pool, itself among them."""
    pool_definition: Definition | None
    formats: Definition | None = None
    """Its entry among the format definitions."""
    virtual: list[Definition] = field(default_factory=list)
    kind: Kind = "other"
    database: str = ""
    links: dict[int, Link] = field(default_factory=dict)
    headings: dict[tuple[str, str], FieldName] = field(default_factory=dict)
    """The text of a link, by the tag and code of the subfield that has its id."""
    indexes: list[tuple[str, list[str]]] = field(default_factory=list)
    """Each index that is no family, with its sources in this file."""
    browse_indexes: dict[str, str] = field(default_factory=dict)
    """By search aspect."""

    @property
    def format(self) -> str:
        return f"alephino_{self.database}"

    @property
    def base(self) -> str | None:
        return {"titles": "marc21", "authorities": "marc21_authority"}.get(self.kind)

    @property
    def names(self) -> list[str]:
        return [each.head.value.upper() for each in (self.formats, *self.virtual) if each]

    def heading_at(self, field: FieldName) -> FieldName | None:
        return self.headings.get((field.tag, field.codes))

    def sibling(self, number: int | None) -> "MasterFile | None":
        return next((each for each in self.pool if each.number == number), None)


class Work:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.structure, self.formats = Tables(), Tables()
        self.translate_tables: dict[str, TranslateTable] = {}
        self.notices: list[Remark] = []
        self._read_tables()
        self.texts = Texts(folder)
        self.draft = Draft(default_dictionary().files)
        self.files: list[MasterFile] = []
        self.pools: list[tuple[Definition, list[MasterFile]]] = []
        """Those of the format definitions."""

    def _read_tables(self) -> None:
        errors = []
        for ending, tables in zip(TABLE_ENDINGS, (self.structure, self.formats), strict=True):
            for name in self.folder.ending_in(ending):
                reader = TableReader(name, tables)
                reader.read(self.folder.lines(name))
                errors += reader.errors
                self.notices += reader.notices
        if errors:
            raise TableError(errors)

    def translate_table(self, name: str) -> TranslateTable:
        if name not in self.translate_tables:
            self.translate_tables[name] = read_translate_table(name, self.folder.lines(name))
        return self.translate_tables[name]

    def notice(self, parameter: Parameter, text: str) -> None:
        self.notices.append(Remark(parameter.file, parameter.line, text))

    def formats_of(self, file: MasterFile, key: str, kind: str) -> list[Definition]:
        """A table that the file's entry among the format definitions points to."""
        return self.formats.under(file.formats, key, kind) if file.formats else []

    def field_definition(self, file: MasterFile, tag: str) -> dict[str, Any]:
        """As the file's format has it by now. It must not be changed."""
        found = self.draft[f"fields_{file.format}"].get(tag)
        found = found or self.draft.shipped(f"fields_{file.base}").get(tag, {})
        return {"wording": found} if isinstance(found, str) else found

    def add_profile(self, file: MasterFile, wanted: str, profile: dict[str, Any]) -> str:
        """Print lists and links out name a profile for all formats, so no two share a name."""
        profiles = self.draft["profiles"]
        name = free_name(wanted, {name for each in profiles.values() for name in each})
        profiles.setdefault(file.format, {})[name] = settings(profile)
        return name
