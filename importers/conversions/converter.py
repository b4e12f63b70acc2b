"""A record in, and a record with its virtual fields out."""

import hashlib
import unicodedata
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from typing import NamedTuple

from importers.conversions.output import Draft
from importers.conversions.running import Run
from importers.conversions.source import SourceRecord, column_names
from importers.errors import RecordError
from importers.leader import LEADER_LENGTH
from mappings.conversions import model
from mappings.conversions.copies import place_for
from mappings.conversions.routines import Memory
from mappings.dictionary.model import Dictionary
from mappings.field_text import line_of
from mappings.record import Field, Record
from mappings.selectors import LEADER

_USUAL_LEADER = "00000nam a2200000   4500"
_COPIED, _NUMBER_TAG = "copy all", "001"


class Made(NamedTuple):
    field: Field
    origins: list[str]
    """The units and rules that made it."""
    sources: Sequence[Field] = ()


@dataclass
class Converted:
    leader: str
    made: list[Made]
    """With the virtual fields."""
    unused: list[Field] = field(default_factory=list)
    """The source fields of which nothing was read."""

    @property
    def record(self) -> Record:
        """Without the virtual fields, but with any LNK subfields."""
        fields = (each.field for each in self.made)
        return Record(self.leader, [f for f in fields if f.tag not in model.VIRTUAL_TAGS])

    def virtual(self, tag: str) -> list[Field]:
        return [each.field for each in self.made if each.field.tag == tag]


class Converter:
    def __init__(self, dictionary: Dictionary, name: str) -> None:
        self.name, self.conversion = name, dictionary.conversions[name]
        self.columns = column_names(self.conversion)
        self._format = dictionary.formats.get(self.conversion.source_format)
        target = dictionary.formats.get(self.conversion.target_format)
        self._item_tags = {model.HOLDING, *(each.tag for each in (target.items if target else ()))}

    def convert(self, record: Record, variables: Mapping[str, str] | None = None) -> Converted:
        """Raises RecordError where nothing, or far too much, comes of it."""
        conversion = self.conversion
        source = SourceRecord(record, conversion, self._format, self.columns)
        run = Run(conversion, source, Memory(conversion.tables, dict(variables or {})))
        run.refuse_if_rejected()
        run.start_with(
            conversion.leader or (record.leader if conversion.copy_all else _USUAL_LEADER)
        )
        try:
            for name, unit in conversion.units.items():
                run.run_unit(name, unit)
        except UnicodeError as error:
            raise RecordError("The record holds half of a Unicode surrogate pair.") from error
        leader = [each for each in run.output.drafts if each.tag == LEADER][-1].as_field().data
        drafts = [each for each in run.output.drafts if each.tag != LEADER]
        if conversion.copy_all:
            made = _among_the_copied(source, run, drafts, self._item_tags)
        else:
            made = [_made(each) for each in drafts]
        if conversion.drop_repeats:
            made = self._without_repeats(made)
        if not made:
            raise RecordError(f"The conversion '{self.name}' makes no field of it.")
        if conversion.number_from_content and all(m.field.tag != _NUMBER_TAG for m in made):
            made.insert(0, Made(Field(_NUMBER_TAG, data=_digest(made)), ["number from content"]))
        if conversion.sort_fields:
            made.sort(key=lambda each: each.field.tag)
        unused = (source.fields[n] for n in source.own_places if n not in run.used)
        return Converted(
            (leader or "")[:LEADER_LENGTH].ljust(LEADER_LENGTH),
            made,
            [] if conversion.copy_all else list(unused),
        )

    def _without_repeats(self, made: list[Made]) -> list[Made]:
        """Two copies of a book can be alike in all that is recorded of them."""
        kept: dict[str | int, Made] = {}
        for place, each in enumerate(made):
            is_item = each.field.tag in self._item_tags
            kept.setdefault(place if is_item else line_of(each.field), each)
        return list(kept.values())


def _made(draft: Draft) -> Made:
    return Made(draft.as_field(), draft.origins, draft.sources)


def _among_the_copied(
    source: SourceRecord, run: Run, drafts: list[Draft], item_tags: Set[str]
) -> list[Made]:
    """What keeps its tag stays in its place; other fields go before the first higher tag."""
    staying: dict[int, list[Draft]] = {}
    moving = []
    for draft in drafts:
        if draft.replaces and source.fields[draft.replaces].tag == draft.tag:
            staying.setdefault(draft.replaces, []).append(draft)
        else:
            moving.append(draft)
    made = []
    for place in source.own_places:
        made += [Made(source.fields[place], [_COPIED], [source.fields[place]])] * (
            place not in run.taken
        )
        made += [_made(each) for each in staying.get(place, ())]
    present = [each.field for each in made]
    for draft in moving:
        new, is_a_moved_item = _made(draft), draft.replaces and draft.tag in item_tags
        # Running a change twice must not add a field twice.
        if new.field in present and not is_a_moved_item:
            present.remove(new.field)
        else:
            made.insert(place_for([each.field for each in made], draft.tag), new)
    return made


def _digest(made: list[Made]) -> str:
    """The same for text that only another program's way of writing it tells apart."""
    own = (line_of(m.field) for m in made if m.field.tag not in model.VIRTUAL_TAGS)
    lines = sorted(unicodedata.normalize("NFKC", each).replace("’", "'") for each in own)
    return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()[:16]
