"""The fields that a conversion has made so far, and where the next text goes."""

from dataclasses import dataclass, field

from mappings.conversions.model import Rule, is_control_tag
from mappings.record import Field, control_field

_CLOSED = tuple('.?!-)]"”')


@dataclass(eq=False)
class Draft:
    tag: str
    subfields: list[tuple[str, str]] = field(default_factory=list)
    """A control field's data is one with no code."""
    indicators: str = "  "
    origins: list[str] = field(default_factory=list)
    """The units and rules that wrote in it."""
    sources: list[Field] = field(default_factory=list)
    replaces: int | None = None
    """The place of the source field that it stands in for."""

    @classmethod
    def of(cls, source: Field, tag: str) -> "Draft":
        if source.data is not None:
            return cls(
                tag, [("" if is_control_tag(tag) or tag == source.tag else "a", source.data)]
            )
        if is_control_tag(tag):
            return cls(tag, [("", " ".join(value for _, value in source.subfields))])
        return cls(tag, list(source.subfields), source.indicators.ljust(2))

    def as_field(self) -> Field:
        if self.subfields and not self.subfields[0][0]:
            return control_field(self.tag, "".join(value for _, value in self.subfields))
        return Field(self.tag, self.indicators, list(self.subfields))

    def punctuate(self, mark: str, *, is_ending: bool = False) -> None:
        """Puts it after the last subfield with a letter for its code, unless it is there."""
        places = [
            n for n, (code, _) in enumerate(self.subfields) if code.isalpha() and not code[1:]
        ]
        if mark and places:
            code, value = self.subfields[places[-1]]
            closed = _CLOSED if is_ending else _CLOSED[:3] if mark == "." else ()
            if not value.rstrip().endswith((mark.strip() or mark, *closed)):
                self.subfields[places[-1]] = code, value.rstrip() + mark


class Output:
    def __init__(self) -> None:
        self.drafts: list[Draft] = []
        self.touched: list[Draft] = []
        """Those that the present source field has written in."""

    def open_text(self, tag: str, code: str, rule: Rule) -> str | None:
        """The text that the rule would add to; None where it starts a subfield."""
        draft = self._field_for(tag, code, rule)
        adds = not code or not rule.new_subfield
        if rule.at or not draft or not adds or [each[0] for each in draft.subfields[-1:]] != [code]:
            return None
        return draft.subfields[-1][1]

    def write(self, tag: str, code: str, rule: Rule, text: str, origin: str) -> None:
        """`text` includes the open text."""
        is_open = self.open_text(tag, code, rule) is not None
        if not (draft := self._field_for(tag, code, rule)):
            self.drafts.append(draft := Draft(tag))
        subfields = draft.subfields
        if rule.at:
            place = max(
                (n for n, e in enumerate(subfields) if e[0] == code), default=len(subfields)
            )
            old = subfields[place][1] if subfields[place:] else ""
            new = old[: rule.at - 1].ljust(rule.at - 1) + text + old[rule.at - 1 + len(text) :]
            subfields[place : place + 1] = [(code, new)]
        elif is_open:
            subfields[-1] = code, text
        else:
            draft.punctuate(rule.after_previous)
            subfields.append((code, text))
        self.note(draft, origin)

    def note(self, draft: Draft, origin: str) -> None:
        draft.origins += [origin] * (origin not in draft.origins)
        self.touched += [draft] * (draft not in self.touched[-1:])

    def _field_for(self, tag: str, code: str, rule: Rule) -> Draft | None:
        if rule.new_field:
            return None
        if self.touched and self.touched[-1].tag == tag:
            return self.touched[-1]
        if rule.at:
            return next((each for each in reversed(self.drafts) if each.tag == tag), None)
        adds = rule.new_field is False and self.drafts and self.drafts[-1].tag == tag
        return self.drafts[-1] if adds else None
