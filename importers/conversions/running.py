"""One record's way through the units, rules and actions of a profile."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from importers.conversions.output import Draft, Output
from importers.conversions.source import SourceRecord
from importers.errors import RecordError
from mappings.conversions import model
from mappings.conversions.conditions import Element, chosen, is_chosen, texts_of
from mappings.conversions.model import Action, Conversion, Guard, Rule, Unit
from mappings.conversions.routines import Call, Memory
from mappings.record import Field
from mappings.selectors import LEADER

LONGEST_RESULT = 100_000
MOST_WRITES = 200_000

_NO_FIELD = Field("")
_COPYING = Rule()

Step = tuple[int, Rule, str, str]
"""A rule's number (0 for a plain copy), the rule, and the code and text that it gets."""


class Run:
    def __init__(self, conversion: Conversion, source: SourceRecord, memory: Memory) -> None:
        self._conversion, self._source, self._memory = conversion, source, memory
        self.output = Output()
        self.used: set[int] = set()
        self.taken: set[int] = set()
        """The places of the source fields that a unit read, and of those that it replaces."""
        self._field, self._tag, self._origin = _NO_FIELD, "", ""
        self._designators: dict[str, str] = {}
        self._writes = 0

    def run_unit(self, name: str, unit: Unit) -> None:
        occurrence = unit.occurrence or self._conversion.occurrence
        by_tag = (places for each in unit.source for places in self._source.places(each))
        places = sorted({place for each in by_tag for place in chosen(each, occurrence)})
        for place in places if unit.source else [None]:
            whole = _NO_FIELD if place is None else self._source.fields[place]
            for piece in self._pieces(whole, unit.for_each) if unit.for_each else [whole]:
                self._field = piece
                text = texts_of(piece, None)[0] if unit.action_condition else ""
                if self._allows(unit.guard, unit.action_condition, text):
                    self._convert(name, unit, place)

    def _pieces(self, field: Field, calls: Sequence[Call]) -> list[Field]:
        texts = texts_of(field, "a" if field.data is None else None)
        for call in calls:
            results = (call(text, self._memory) for text in texts)
            texts = [t for r in results for t in ([r] if isinstance(r, str) else r) if t]
            if sum(map(len, texts)) > max(LONGEST_RESULT, len(texts_of(field, None)[0])):
                raise RecordError(f"The conversion makes over {LONGEST_RESULT:,} characters of it.")
        others = [each for each in field.subfields if each[0] != "a"]
        return [Field(field.tag, field.indicators, [("a", text), *others]) for text in texts]

    def refuse_if_rejected(self) -> None:
        for name, cause in self._conversion.rejects.items():
            if self._conversion.conditions[name].holds(self._holds):
                raise RecordError(cause)

    def _convert(self, name: str, unit: Unit, place: int | None) -> None:
        source, output, rules = self._field, self.output, self._conversion.rules_of(unit)
        tag = source.tag if unit.target == model.SAME else unit.target or model.NOTHING
        edits = self._conversion.copy_all and unit.takes_its_source and tag != model.NOTHING
        steps = list(self._steps(unit, rules, edits=edits))
        # Fixed texts alone, such as a $2, make no field.
        needs_subfields = any(rule.reads_subfields for rule in rules) and not edits
        if needs_subfields and not any(rule.reads_subfields for _, rule, _, _ in steps):
            return
        output.touched, self._designators, self._tag = [], {}, tag
        if self._conversion.copy_all and tag != source.tag:
            self._adopt(tag, rules)
        earlier = len(output.drafts)
        places = [] if place is None else self._source.parts_of.get(place, [place])
        if not rules and tag != model.NOTHING:
            output.drafts.append(Draft.of(source, tag))
            output.note(output.drafts[-1], name)
        for number, rule, code, data in steps:
            self._origin = f"{name}, rule {number}" if number else name
            self._apply(rule, code, data)
        keeps = not rules or tag == source.tag or edits
        wanted = zip(
            unit.indicators or ("**" if keeps else "  "), source.indicators.ljust(2), strict=False
        )
        usual = "".join(own if own != "*" else theirs for own, theirs in wanted)
        for draft in output.drafts[earlier:]:
            draft.indicators, draft.replaces = usual, place if unit.takes_its_source else None
            draft.tag = self._designators.get(model.TAG, draft.tag)
        for draft in output.touched:
            pairs = zip(model.INDICATORS, draft.indicators, strict=True)
            draft.indicators = "".join(self._designators.get(which, own) for which, own in pairs)
            draft.punctuate(unit.ending, is_ending=True)
            read = (self._source.fields[each] for each in places)
            draft.sources += [each for each in read if each not in draft.sources]
        self.used.update(places)
        self.taken.update(places if unit.takes_its_source else ())

    def _adopt(self, tag: str, rules: Sequence[Rule]) -> None:
        """Rules that add to a field, or write at a position, find the copied one."""
        adds = any(rule.at or rule.new_field is False for rule in rules)
        if adds and all(each.tag != tag for each in self.output.drafts):
            own = (n for n in self._source.own_places if self._source.fields[n].tag == tag)
            for place in [each for each in own if each not in self.taken][-1:]:
                draft = Draft.of(copied := self._source.fields[place], tag)
                draft.replaces, draft.sources = place, [copied]
                self.output.drafts.append(draft)
                self.taken.add(place)

    def _steps(self, unit: Unit, rules: Sequence[Rule], *, edits: bool) -> Iterator[Step]:
        """`edits` keeps what no rule takes, in its place."""
        field, default = self._field, self._conversion.occurrence
        named = {code for rule in rules for code in rule.source}
        seen, counted = Counter[str](), []
        for code, value in field.subfields:
            seen[code] += 1
            counted.append((code, value, seen[code]))

        def takes(rule: Rule, code: str, count: int) -> bool:
            is_its = code in rule.source or (rule.source == (model.OTHERS,) and code not in named)
            return is_its and is_chosen(count, rule.occurrence or default)

        def whole(numbered: Sequence[tuple[int, Rule]]) -> Iterator[Step]:
            for n, rule in numbered:
                if rule.reads_subfields:
                    yield from ((n, rule, c, v) for c, v, k in counted if takes(rule, c, k))
                else:
                    yield n, rule, "", texts_of(field, next(iter(rule.source), None))[0]

        numbered = list(enumerate(rules, 1))
        in_order = unit.keep_source_order
        in_order = self._conversion.keep_source_order if in_order is None else in_order
        if not rules or not (in_order or edits):
            yield from whole(numbered)
            return
        first = next((n for n, rule in enumerate(rules) if rule.reads_subfields), 0)
        if edits and field.data is not None and field.tag != LEADER and rules[0].at:
            yield 0, _COPYING, "", field.data
        yield from whole(numbered[:first])
        for code, value, count in counted:
            own = [(n, rule, code, value) for n, rule in numbered if takes(rule, code, count)]
            if edits and not any(
                self._allows(r.guard, r.action_condition, value) for _, r, _, _ in own
            ):
                own = [(0, _COPYING, code, value)]
            elif edits and own[0][1].at and own[0][1].target in (None, code):
                own.insert(0, (0, _COPYING, code, value))
            yield from own
        yield from whole([each for each in numbered[first:] if not each[1].reads_subfields])

    def _apply(self, rule: Rule, code: str, data: str) -> None:
        if not self._allows(rule.guard, rule.action_condition, data):
            return
        is_control = model.is_control_tag(self._tag) or (
            self._tag == self._field.tag and self._field.data is not None
        )
        code = "" if is_control else rule.item or rule.target or (code if len(code) == 1 else "a")
        if model.NOTHING in (self._tag, rule.target):
            code = model.NOTHING
        if rule is _COPYING:
            self.output.write(self._tag, code, rule, data, self._origin)
        else:
            self._act(rule, code, rule.steps, data, self._open_text(rule, code))

    def _act(self, rule: Rule, code: str, actions: Sequence[Action], data: str, out: str) -> None:
        for number, action in enumerate(actions):
            if action.guard and not self._allows(action.guard, None, data):
                continue
            given = out if action.apply_to_output else data
            result = action.call(given, self._memory)
            if action.call.routine == "set_variable":
                continue
            if isinstance(result, list):
                for count, piece in enumerate(result):
                    each = replace(rule, new_subfield=True) if count else rule
                    buffers = _after(action, piece, data, "" if count else out)
                    self._act(each, code, actions[number + 1 :], *buffers)
                return
            if len(result) > max(LONGEST_RESULT, len(given)):
                raise RecordError(
                    f"The conversion ({self._origin}) makes a text of over "
                    f"{LONGEST_RESULT:,} characters."
                )
            data, out = _after(action, result, data, out)
        self._put(rule, code, out)

    def _open_text(self, rule: Rule, code: str) -> str:
        return self.output.open_text(self._tag, code, rule) or ""

    def _put(self, rule: Rule, code: str, text: str) -> None:
        self._writes += 1
        if self._writes > MOST_WRITES:
            raise RecordError(f"The conversion makes over {MOST_WRITES:,} subfields of it.")
        if code in model.INDICATORS:
            self._designators |= {code: text[0]} if text else {}
        elif code == model.TAG:
            if text and not _is_data_tag(text):
                raise RecordError(f"The conversion ({self._origin}) makes '{text[:20]}' a tag.")
            self._designators |= {code: text} if text else {}
        elif code != model.NOTHING and text != self._open_text(rule, code):
            self.output.write(self._tag, code, rule, text, self._origin)
            if rule.allowed_updates:
                self.output.touched[-1].subfields.append((model.UPDATES, rule.allowed_updates))

    def _allows(self, guard: Guard | None, call: Call | None, data: str) -> bool:
        if isinstance(guard, Element):
            if not self._holds(guard):
                return False
        elif guard and not guard.holds(lambda n: self._conversion.conditions[n].holds(self._holds)):
            return False
        return not call or bool(call(data, self._memory))

    def _holds(self, element: Element) -> bool:
        if not element.field:
            return element.holds([self._field])
        places = sorted(place for each in self._source.places(element.field) for place in each)
        return element.holds([self._source.fields[place] for place in places])

    def start_with(self, leader: str) -> None:
        self.output.drafts.append(Draft(LEADER, [("", leader)]))


def _is_data_tag(tag: str) -> bool:
    is_other = model.is_control_tag(tag) or tag in model.VIRTUAL_TAGS
    return bool(re.fullmatch("[0-9A-Za-z]{3}", tag)) and not is_other


def _after(action: Action, result: str, data: str, out: str) -> tuple[str, str]:
    """The input and the output, once the result has gone where the action says."""
    result += action.postfix if result else ""
    if action.modify_input:
        return result, out
    if action.apply_to_output:
        return data, result
    return data, out + (action.prefix if out and result else "") + result
