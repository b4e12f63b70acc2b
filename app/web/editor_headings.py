"""Authority control in the editor: each row's link, and the list that F3 opens."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from flask import url_for

from analyzers.phrasing import gettext
from app.api.access import signed_in
from app.api.current import current_catalogue
from app.authorities.borrowing import Borrowable, borrowed_field, headings_of_other_records
from app.authorities.checking import matched_uses
from app.authorities.choosing import Choices, SeveralPreferred, choices_for, chosen_field
from app.authorities.creating import database_for_new
from app.catalogue.databases import refusal, visible_databases
from app.errors import InvalidRequest, Unavailable
from app.web.editor_form import Row
from mappings.authorities.composing import authority_from
from mappings.authorities.records import authority_of
from mappings.authorities.uses import Use
from mappings.field_text import line_of
from mappings.record import Record
from mappings.record_ids import database_of
from mappings.technical_data import TechnicalData

_MOST_PAGES = 50


@dataclass
class HeadingList:
    row: Row
    choices: Choices
    page: int = 0
    others: Sequence[Borrowable] = ()
    create_address: str | None = None
    question: str = ""


@dataclass
class Headings:
    """For the record as it stands in the form. `rows` are the rows of its fields."""

    key: int
    record: Record
    technical: TechnicalData
    rows: Sequence[Row]
    _uses: dict[int, Use] = field(default_factory=dict)

    def __post_init__(self) -> None:
        catalogue = current_catalogue()
        dictionary = catalogue.dictionary()
        visible = visible_databases(dictionary, "staff", signed_in().binding_groups).values()
        own = authority_of(dictionary, self.key, self.record, self.technical)
        with catalogue.store.reading() as connection:
            for use, match in matched_uses(connection, dictionary, self.key, self.record, own):
                row = self.rows[use.place]
                self._uses[id(row)], row.link = use, match.state(use)
                is_seen = match.authority and match.authority.database in visible
                row.authority = match.authority.id if match.authority and is_seen else ""

    def act(self, row: Row, action: str) -> HeadingList | None:
        """`action` is `page N`, `select ID FORM` or `borrow ID PLACE`; those two give None."""
        if not (use := self._uses.get(id(row))):
            raise InvalidRequest(
                gettext("Type the start of a heading in a controlled field, and then press F3.")
            )
        catalogue, by = current_catalogue(), signed_in()
        dictionary = catalogue.dictionary()
        chosen = re.fullmatch(r"(select|borrow) (\S+) ([0-9]{1,5})", action)
        with catalogue.store.reading() as connection:
            if not chosen:
                asked = re.fullmatch("page (-?[0-9]{1,3})", action)
                page = max(-_MOST_PAGES, min(_MOST_PAGES, int(asked[1]))) if asked else 0
                found = HeadingList(
                    row, choices_for(connection, dictionary, self.key, use, by, page), page
                )
                with suppress(Unavailable, InvalidRequest):
                    found.others = headings_of_other_records(catalogue, self.key, use, by)
                found.create_address = self._create_address(use) if row.link != "full" else None
                return found
            try:
                if chosen[1] == "select":
                    new = chosen_field(
                        connection, dictionary, self.key, use, chosen[2], int(chosen[3]), by
                    )
                else:
                    new = borrowed_field(catalogue, use, chosen[2], int(chosen[3]), by)
            except SeveralPreferred as doubt:
                return HeadingList(row, doubt.choices, question=str(doubt))
        shown = Row.of(new)
        row.indicators, row.text = shown.indicators, shown.text
        return None

    def _create_address(self, use: Use) -> str | None:
        dictionary, by = current_catalogue().dictionary(), signed_in()
        visible = visible_databases(dictionary, "staff", by.binding_groups).values()
        database = database_for_new(
            dictionary,
            database_of(self.key),
            use,
            (d for d in visible if not refusal(d, "add", by)),
        )
        if not database or use.rule.after or "any" in use.rule.headings:
            return None
        made = authority_from(use, dictionary.formats[database.format], with_subdivisions=True)
        return url_for(
            "editor.create",
            database_name=database.number,
            leader=made.leader,
            field=list(map(line_of, made.fields)),
            vocabulary=use.likely_vocabulary(dictionary.authority_control) or None,
        )
