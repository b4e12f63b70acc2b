"""A profile's lines for a record. Non-filing text stays marked, so that they can be filed."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import islice
from typing import NamedTuple

from analyzers.lists import entries_for
from analyzers.marks import NON_FILING_END, NON_FILING_START
from analyzers.mechanisms.references import without_closing_punctuation
from mappings.definitions.validation import language_of
from mappings.definitions.values import LANGUAGE_CODES
from mappings.languages import language_name
from mappings.measures import exact_date
from mappings.profiles.model import DATE_FORMATS, Part, Profile
from mappings.record import Field
from mappings.record_view import RecordView

_SEPARATING_MARKS = " ,;:/="


_SCRIPTS = {"all": (False, True), "main": (False,), "other": (True,)}


class _Piece(NamedTuple):
    place: int
    code: str
    text: str
    part: Part


def lines_of(
    view: RecordView, profile: Profile, language: str = "en", *, scripts: str = "all"
) -> list[str]:
    """`scripts` is all, main, or other for the fields in another script."""
    if profile.criterion and not profile.criterion.holds(view):
        return []
    if profile.members:
        lines = [
            line
            for each in profile.members
            for line in lines_of(view, each, language, scripts=scripts)
        ]
        return [_joined(lines, profile.separator)] if profile.separator and lines else lines
    if profile.is_bare:
        return list(islice(_bare_lines(view, profile, scripts), profile.most_repeats or None))
    occurrences = _occurrences(view, profile, language, scripts)
    if profile.sort:
        ordered = sorted(occurrences, key=lambda pieces: [each.text.casefold() for each in pieces])
        occurrences = iter(ordered if profile.sort == "ascending" else ordered[::-1])
    if profile.first_data_only:
        found = [pieces[:1] for pieces in islice(occurrences, 1)]
    else:
        found = list(islice(occurrences, profile.most_repeats or None))
    lines = [
        _line(profile, pieces, is_first=n == 0, is_last=n == len(found) - 1)
        for n, pieces in enumerate(found)
    ]
    return [_joined(lines, profile.between)] if profile.between and lines else lines


def lines_as_needed(view: RecordView, profile: Profile, scripts: str = "all") -> Iterable[str]:
    """For a caller that may stop at the first."""
    if profile.is_bare and not (profile.criterion or profile.members):
        return islice(_bare_lines(view, profile, scripts), profile.most_repeats or None)
    return lines_of(view, profile, scripts=scripts)


def _bare_lines(view: RecordView, profile: Profile, scripts: str) -> Iterator[str]:
    """What the general way gives too, several times slower."""
    seen: set[int] = set()
    for is_other in _SCRIPTS[scripts if view.script_fields or scripts != "all" else "main"]:
        for part in profile.parts:
            for field in view.fields_of(part.source, in_other_script=is_other):
                values = part.source.values(field)
                if id(field) in seen or not (texts := [*filter(None, map(str.strip, values))]):
                    continue
                seen.add(id(field))
                if len(parts := profile.parts_by_tag[field.tag]) > 1:
                    pieces = sorted(_pieces(view, field, parts, "en"), key=lambda each: each.place)
                    texts = [piece.text for piece in pieces]
                line = " ".join(texts)
                yield without_closing_punctuation(line) if profile.trim else line


def _occurrences(
    view: RecordView, profile: Profile, language: str, scripts: str
) -> Iterator[list[_Piece]]:
    """One a field: by the order of the parts' tags, and then as the record has them."""
    seen: set[int] = set()
    for is_other in _SCRIPTS[scripts]:
        for part in profile.parts:
            for field in view.fields_of(part.source, in_other_script=is_other):
                if id(field) not in seen and any(_pieces(view, field, [part], language)):
                    seen.add(id(field))
                    pieces = list(_pieces(view, field, profile.parts, language))
                    yield (
                        sorted(pieces, key=lambda each: each.place)
                        if profile.record_order
                        else pieces
                    )


def _pieces(
    view: RecordView, field: Field, parts: Sequence[Part], language: str
) -> Iterator[_Piece]:
    """A subfield belongs to the first part that takes it."""
    taken: set[tuple[int, object]] = set()
    for part in parts:
        if not part.source.matches_tag(field.tag):
            continue
        if part.criterion and not part.criterion.holds(view, field):
            continue
        if part.languages and language_of(view.format, field) not in part.languages:
            continue
        codes: set[str] = set()
        for place, code, value in part.source.placed_values(field):
            if (place, part.source.positions) in taken or (code in codes and not part.repeats):
                continue
            if value.strip() and (text := _text(part, value.strip(), language)):
                taken.add((place, part.source.positions))
                if part.article_words and not codes:
                    text = _article_marked(text, entries_for(part.article_words, view.language()))
                codes.add(code)
                yield _Piece(place, code, text, part)


def _text(part: Part, text: str, language: str) -> str:
    if part.text:
        return part.text.text(language)
    if part.trim or part.invert:
        text = without_closing_punctuation(text)
    if part.invert and "," in text:
        last, _, first = text.partition(",")
        first = first.strip()
        text = f"{first}{'' if first.endswith((chr(39), '’')) else ' '}{last}"
    if text in part.table:
        text = part.table[text].text(language)
    elif part.lookup == LANGUAGE_CODES:
        text = language_name(text, language)
    if part.date_format and (day := exact_date(text)):
        text = _dated(day, part.date_format)
    if part.length:
        text = text[: part.length]
        if part.fill or part.right_justified:
            text = (text.rjust if part.right_justified else text.ljust)(
                part.length, part.fill or " "
            )
    return text


def _article_marked(text: str, articles: Sequence[str]) -> str:
    for article in articles:
        opening = article.casefold() + " " * article[-1].isalnum()
        skipped, rest = text[: len(opening)], text[len(opening) :]
        if rest and skipped.casefold().replace("’", "'") == opening:
            return f"{NON_FILING_START}{skipped}{NON_FILING_END}{rest}"
    return text


def _dated(day: date, form: str) -> str:
    if form == "age":
        today = date.today()
        return str(today.year - day.year - ((today.month, today.day) < (day.month, day.day)))
    return DATE_FORMATS[form].format(y=f"{day.year:04}", m=f"{day.month:02}", d=f"{day.day:02}")


def _line(profile: Profile, pieces: list[_Piece], *, is_first: bool, is_last: bool) -> str:
    codes = [piece.code for piece in pieces]
    line = ""
    for n, (_, code, text, part) in enumerate(pieces):
        if n:
            before = part.before if code in codes[:n] else part.before_first or part.before
            line = _joined([line, text], before)
        else:
            line = text
        if n < len(pieces) - 1:
            line += part.after if code in codes[n + 1 :] else part.after_last or part.after
    line = without_closing_punctuation(line) if profile.trim else line
    opening = (is_first and profile.before_total) or pieces[0].part.before_first_in_presentation
    closing = (is_last and profile.after_total) or pieces[-1].part.after_last_in_presentation
    return f"{opening}{line}{closing}"


def _joined(texts: Sequence[str], punctuation: str) -> str:
    """A mark that the data has at the joint is not doubled, and a bracket needs no comma."""
    line, mark = texts[0], punctuation.strip()[:1]
    for text in texts[1:]:
        if mark and mark in _SEPARATING_MARKS + ".":
            line, text = line.rstrip(_SEPARATING_MARKS), text.lstrip(_SEPARATING_MARKS)
        is_doubled = line.endswith((".", " ")) and punctuation.startswith(line[-1])
        line += (" " if mark == "," and text[:1] == "(" else punctuation[is_doubled:]) + text
    return line
