"""An authority record, as linking reads it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from mappings.authorities.headings import Heading, heading_of, stated_languages
from mappings.authorities.identifiers import id_name, written_id
from mappings.authorities.model import (
    LOCAL_VOCABULARY,
    OWN,
    RECORD,
    AuthorityControl,
    Control,
    HeadingSettings,
    Vocabulary,
    prefix_name,
)
from mappings.dictionary.model import Database, Dictionary
from mappings.display import summarize
from mappings.record import Field, Record
from mappings.record_ids import database_of, format_id, number_of_record
from mappings.record_view import RecordView
from mappings.selectors import Selector
from mappings.technical_data import TechnicalData


class Form(NamedTuple):
    """A preferred or variant heading."""

    kind: str
    """The tag that it would have as a preferred heading."""
    is_preferred: bool
    heading: Heading
    language: str
    field: Field
    """With only the subfields of the heading."""
    selector: Selector


@dataclass(frozen=True, eq=False)
class Authority:
    key: int
    database: Database
    view: RecordView
    technical: TechnicalData
    settings: AuthorityControl
    control: Control
    headings: HeadingSettings

    @property
    def id(self) -> str:
        return format_id(self.key)

    @property
    def is_retired(self) -> bool:
        return self.technical.status in self.headings.retired

    @cached_property
    def is_reference(self) -> bool:
        """Whether the record itself says so."""
        return bool(self.headings.reference_if and self.headings.reference_if.holds(self.view))

    @cached_property
    def forms(self) -> list[Form]:
        """The preferred ones first. A heading in another script is a variant."""
        found = list(self._forms(self.headings.preferred, is_preferred=True))
        found += self._forms(self.headings.preferred, is_preferred=False, in_other_script=True)
        for in_other_script in (False, True) if found else ():
            variants = self._forms(
                self.headings.variants, is_preferred=False, in_other_script=in_other_script
            )
            found += [each._replace(kind=found[0].kind[0] + each.kind[1:]) for each in variants]
        return found

    @cached_property
    def preferred(self) -> list[Form]:
        return [form for form in self.forms if form.is_preferred]

    @property
    def kind(self) -> str:
        return self.forms[0].kind if self.forms else ""

    @property
    def heading(self) -> str:
        return self.shown(self.forms[0]) if self.forms else ""

    def shown(self, form: Form) -> str:
        """As its format shows a heading."""
        alone = Record(
            self.view.record.leader, [Field(form.kind, form.field.indicators, form.field.subfields)]
        )
        is_own = form.field.tag != form.kind or form.is_preferred
        return (is_own and summarize(RecordView(alone, self.view.format)).title) or str(
            form.heading
        )

    def key_of(self, heading: Heading, depth: int | None = None) -> str:
        """Normalised as its database asks."""
        return heading.key(depth, self.database.keep_capitals, self.database.keep_diacritics)

    @cached_property
    def number(self) -> str:
        """Its control number; where that is just its id, the number in that."""
        number = self.view.first(self.view.format.matching.number).strip()
        return str(number_of_record(self.key)) if number in ("", self.id) else number

    @cached_property
    def own_id(self) -> str:
        """Its control number with its agency, if it has both."""
        sources = self.view.format.matching
        number, agency = (self.view.first(s).strip() for s in (sources.number, sources.agency))
        return f"({agency}){number}" if number and agency else ""

    @cached_property
    def ids(self) -> dict[str, str]:
        """By name, as they are written."""
        written = [*self._values(self.headings.ids)]
        for agency, selector in self.headings.agency_ids.items():
            written += [f"({agency}){text}" for text in self._values([selector])]
        written = [each for each in (*written, self.own_id) if re.match(r"\(|https?:", each)]
        found = {self.name_of(each): each for each in written}
        found[RECORD + self.id] = written_id(self.control, self.id)
        return found | {OWN + "".join(self.number.split()).casefold(): self.number}

    @cached_property
    def old_ids(self) -> set[str]:
        return set(map(self.name_of, self._values(self.headings.old_ids))) - {"", *self.ids}

    @cached_property
    def best_id(self) -> str:
        """The one that a field is given."""
        if self.control.local_ids:
            is_plain = self.number == str(number_of_record(self.key)) or not self.headings.ids
            return self.ids[RECORD + self.id] if is_plain else self.number
        starts = map(prefix_name, self.vocabulary.id_prefixes)
        official = (
            text for start in starts for name, text in self.ids.items() if name.startswith(start)
        )
        own = "" if self.technical.shared else self.own_id
        # A local copy answers to the original's id, and so outlasts its own deletion.
        return next(official, own or self.ids[RECORD + self.id])

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return self.settings.vocabulary(self.technical.vocabulary or self._shown_vocabulary())

    @cached_property
    def languages(self) -> Sequence[str] | None:
        """In the order in which they are tried; None where it is not multilingual."""
        if self.vocabulary.multilingual:
            return self.vocabulary.languages
        return self.view.format.languages if self.view.format.language_subfield else None

    @cached_property
    def entity_types(self) -> set[str]:
        source = self.vocabulary.entity_source
        return set(self._values([source])) if source else set()

    def language_of(self, form: Form) -> str:
        return (
            (form.language or self.view.format.default_language)
            if self.languages is not None
            else ""
        )

    def name_of(self, written: str) -> str:
        return id_name(written, self.control, self.settings)

    def _shown_vocabulary(self) -> str:
        settings, family = self.settings, self.control.family

        def can_join(each: Vocabulary) -> bool:
            return each.family in (None, family)

        for prefix, each in settings.by_prefix:
            if any(name.startswith(prefix) for name in self.ids) and can_join(each):
                return each.code
        if code := settings.code_of(self.view.first(self.headings.vocabulary_codes)):
            return code
        is_name = self.kind in self.headings.names and can_join(settings.vocabulary(settings.names))
        for each in settings.vocabularies.values():
            criterion = each.selected_by.get(self.database.format)
            if criterion and can_join(each) and criterion.holds(self.view):
                # LC's names say that they follow LCSH, in whose fields they serve too.
                beside = (c for i in each.indicators for c in settings.by_indicator[i])
                if not is_name or all(settings.vocabulary(c).type != "name" for c in beside):
                    return each.code
        return settings.names if is_name else LOCAL_VOCABULARY

    def _values(self, selectors: Sequence[Selector]) -> Iterator[str]:
        return (v.strip() for s in selectors for f in self.view.fields_of(s) for v in s.values(f))

    def _forms(
        self, selectors: Sequence[Selector], *, is_preferred: bool, in_other_script: bool = False
    ) -> Iterator[Form]:
        starts = tuple(each.tag[0] for each in selectors)
        for field in self.view.script_fields if in_other_script else self.view.fields:
            if not field.tag.startswith(starts):
                continue
            selector = next((each for each in selectors if each.matches_tag(field.tag)), None)
            if not selector:
                continue
            selector = _without(selector, self.headings.ignored)
            if heading := heading_of(field, selector):
                own = [each for each in field.subfields if each[0] in selector.codes]
                language = next(
                    (each for each in stated_languages(field, self.control) if not each.isdigit()),
                    "",
                )
                yield Form(
                    field.tag,
                    is_preferred,
                    heading,
                    language,
                    Field(field.tag, field.indicators, own),
                    selector,
                )


@lru_cache(maxsize=256)
def _without(selector: Selector, codes: str) -> Selector:
    return replace(selector, codes=selector.codes - set(codes))


def authority_of(
    dictionary: Dictionary, key: int, record: Record, technical: TechnicalData
) -> Authority | None:
    """None where its database holds no authorities."""
    if not (database := dictionary.authority_databases.get(database_of(key))):
        return None
    record_format = dictionary.formats[database.format]
    control = record_format.control
    assert control
    assert control.headings
    view = RecordView(record, record_format)
    return Authority(
        key, database, view, technical, dictionary.authority_control, control, control.headings
    )
