"""The headings that a record's controlled fields use."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from analyzers.mechanisms.text import CJK_RUN
from mappings.authorities.headings import Heading, heading_of, stated_languages
from mappings.authorities.identifiers import Identifier, identifiers_in
from mappings.authorities.model import AuthorityControl, Control, ControlledField
from mappings.dictionary.model import Format
from mappings.record import Field, Record
from mappings.record_view import RecordView
from mappings.selectors import Selector

_OCCURRENCE = re.compile("([0-9]{3})-([0-9]+)")
_MOST_REMEMBERED = 30_000


class Use(NamedTuple):
    place: int
    field: Field
    rule: ControlledField
    selector: Selector
    heading: Heading
    ids: tuple[Identifier, ...]
    vocabularies: tuple[str, ...] | None
    """Their codes; None for any."""
    language: str
    names: tuple[str, ...]
    """All that it is looked up by."""
    stems: tuple[str, ...]
    """It has one of these in common with any authority that it can match."""
    script_place: int | None = None
    """Of the field whose CJK text is the heading."""

    def likely_vocabulary(self, settings: AuthorityControl) -> str:
        """For a new authority. Where the names serve subjects too, a name is of the names."""
        codes, is_name = self.vocabularies or (), bool(self.rule.indicator)
        fitting = (c for c in codes if (settings.vocabulary(c).type == "name") == is_name)
        return next(fitting, codes[0] if codes else "")

    @property
    def fingerprint(self) -> str:
        """The same for as long as the field says the same."""
        ids = " ".join([each.name for each in self.ids])
        return (
            f"{self.field.tag} {self.vocabularies} {self.language} {ids} "
            f"{self.heading.key(None, True, True)}"
        )


class UseReader:
    """For the records of one format. Headings recur, so it remembers those that it has read."""

    def __init__(self, record_format: Format, settings: AuthorityControl) -> None:
        self._format, self._settings = record_format, settings
        self._read: dict[object, Use | None] = {}

    def uses(self, record: Record, own_vocabulary: str = "") -> Iterator[Use]:
        if not (control := self._format.control):
            return
        if len(self._read) > _MOST_REMEMBERED:
            self._read.clear()
        scripts, rules_for = _cjk_partners(record, self._format), control.rules_for
        for place, field in enumerate(record.fields):
            if not (rules := rules_for(field.tag)):
                continue
            # Other fields of the record have a part in these.
            if scripts or any(rule.criterion or rule.after for rule, _ in rules):
                use = self._use(control, record, place, scripts, own_vocabulary)
            else:
                text = own_vocabulary, field.tag, field.indicators, *field.subfields
                if not (use := self._read.get(text)):
                    use = self._use(control, record, place, scripts, own_vocabulary)
                    self._read[text] = use
            if use:
                yield Use(place, field, *use[2:])

    def _use(
        self, control: Control, record: Record, place: int, scripts: dict[str, int], own: str
    ) -> Use | None:
        field, record_format, settings = record.fields[place], self._format, self._settings
        for rule, selector in control.rules_for(field.tag):
            if selector.indicators != "**" and not selector.matches_indicators(field.indicators):
                continue
            if not rule.criterion or rule.criterion.holds(RecordView(record, record_format), field):
                break
        else:
            return None
        # Such a field holds several headings, and correcting one would cost it the others.
        if [code for code, _ in field.subfields].count("a") > 1:
            return None
        script_place = scripts.get(_pairing(field, record_format)) if scripts else None
        heading = (
            None if script_place is None else heading_of(record.fields[script_place], selector)
        )
        if not heading or not CJK_RUN.search(heading.main):
            heading, script_place = heading_of(field, selector), None
        if not heading:
            return None
        if rule.after:
            name = RecordView(record, record_format).first(rule.after)
            heading = Heading(f"{name} {heading.main}".strip(), heading.subdivisions)
        ids = tuple(identifiers_in(field, control, settings))
        stated = stated_languages(field, control)
        language = next(
            (e for e in stated if e in settings.languages or e in record_format.languages), ""
        )
        named = [each.name for each in ids]
        names = (*named, *map(heading.name, range(len(heading.subdivisions) + 1)))
        vocabularies = _vocabularies(field, rule, control, settings, own)
        return Use(
            place,
            field,
            rule,
            selector,
            heading,
            ids,
            vocabularies,
            language,
            names,
            (*named, heading.stem),
            script_place,
        )


def uses_in(record: Record, record_format: Format, settings: AuthorityControl) -> Iterator[Use]:
    return UseReader(record_format, settings).uses(record)


def _vocabularies(
    field: Field, rule: ControlledField, control: Control, settings: AuthorityControl, own: str
) -> tuple[str, ...] | None:
    choice = rule.vocabulary
    if choice == "any":
        return None
    if choice == "name":
        return (settings.names,)
    if choice == "own":
        return own, settings.names
    if choice in settings.vocabularies:
        return (settings.vocabularies[choice].code,)
    named = tuple(
        settings.code_of(v) for code, v in field.subfields if code == control.vocabulary_subfield
    )
    if choice in ("source", "classification"):
        return named or None
    indicator = field.indicators[1:2] or " "
    named = tuple(code for code in named if settings.vocabulary(code).type != "name")
    if choice == "both":
        return settings.names, *(named or settings.by_indicator.get(indicator.strip(), ()))
    return named or settings.by_indicator.get(indicator, ())


def _cjk_partners(record: Record, record_format: Format) -> dict[str, int]:
    if not (script := record_format.alternate_script):
        return {}
    return {
        pairing: place
        for place, field in enumerate(record.fields)
        if field.tag == script.tag
        and any(CJK_RUN.search(value) for _, value in field.subfields)
        and (pairing := _pairing(field, record_format))
    }


def _pairing(field: Field, record_format: Format) -> str:
    script = record_format.alternate_script
    links = (value for code, value in field.subfields if script and code == script.link_subfield)
    if not script or not (link := _OCCURRENCE.search(next(links, ""))):
        return ""
    return f"{link[1] if field.tag == script.tag else field.tag} {link[2]}"
