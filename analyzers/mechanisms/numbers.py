"""Mechanisms that pick a number out of a value.

A record's value may hold more than the number. A query must be the number and nothing else, or
its other words would be dropped unnoticed.
"""

import re
from dataclasses import dataclass

from stdnum import isbn

from analyzers.marks import WILDCARDS, has_wildcard
from analyzers.mechanism import Example, Preparation

_HYPHENS = "\\-\u2010-\u2015\u2212"
_LABEL = r"(?:e-?)?IS[BSM]N(?:-1[03](?=[ :]))?"
_STANDARD_NUMBER = re.compile(
    rf"[ (\[]*(?:{_LABEL})?[ :]*([0-9{WILDCARDS}][0-9{WILDCARDS}{_HYPHENS}. ]*(?:X(?![A-Z]))?)",
    re.IGNORECASE,
)
_SEPARATORS = re.compile(f"[{_HYPHENS}. ]")
_QUALIFIER = re.compile(r"\W*(?:\([^()]*\)\W*)*")
_ISSN_LENGTH, _SBN_LENGTH, _ISBN_LENGTHS = 8, 9, (10, 13)


@dataclass(frozen=True)
class StandardNumber(Preparation):
    name = "standard_number"
    help = (
        "Takes the ISBN, ISSN or like number at the start of a value, without hyphens or "
        "qualifier. A valid ISBN gets its 10- and 13-digit forms; a 979 number has only one."
    )
    example = Example("0-306-40615-2 (pbk.)", ("9780306406157", "0306406152"))

    def prepare(self, text: str) -> list[str]:
        match = _STANDARD_NUMBER.match(text)
        if not match:
            return []
        # A price or a volume may follow after a blank, and a number may hold blanks itself.
        groups = match[1].split()
        candidates = [_compact("".join(groups[:end])) for end in range(min(len(groups), 5), 0, -1)]
        valid = (n for n in candidates if len(n) in _ISBN_LENGTHS and isbn.is_valid(n))
        likely = (n for n in candidates if len(n) in (_ISSN_LENGTH, _SBN_LENGTH, *_ISBN_LENGTHS))
        return _forms(next(valid, None) or next(likely, candidates[0]))

    def prepare_query(self, text: str) -> list[str]:
        match = _STANDARD_NUMBER.match(text)
        if not match or not _QUALIFIER.fullmatch(text, match.end()):
            return []
        number = _compact(match[1])
        return [number] if has_wildcard(number) else _forms(number)


def _compact(number: str) -> str:
    return _SEPARATORS.sub("", number).upper()


def _forms(number: str) -> list[str]:
    if len(number) < _ISSN_LENGTH - 1:
        return []
    if not isbn.is_valid(number):
        return [number]
    long = isbn.to_isbn13(isbn.compact(number))
    short = [isbn.to_isbn10(long)] if long.startswith("978") else []
    return list(dict.fromkeys([long, *short, number]))


_AGENCY = re.compile(r" *\([^()]*\) *(?=\S)")
_OCLC_PREFIX = re.compile(r" *(?:ocm|ocn|on)?0*(?=[0-9]+ *$)")


@dataclass(frozen=True)
class ControlNumber(Preparation):
    name = "control_number"
    help = (
        "Keeps a control number whole, and adds it without its agency in brackets, "
        "OCLC's ocm, ocn or on, and leading zeros."
    )
    example = Example("(OCoLC)ocm00012345", ("(OCoLC)ocm00012345", "(OCoLC)12345", "12345"))

    def prepare(self, text: str) -> list[str]:
        agency, number = _without_padding(text)
        return list(dict.fromkeys([text, agency + number, number]))

    def prepare_query(self, text: str) -> list[str]:
        return list(dict.fromkeys([text, "".join(_without_padding(text))]))


def _without_padding(text: str) -> tuple[str, str]:
    agency = match[0] if (match := _AGENCY.match(text)) else ""
    padding = _OCLC_PREFIX.match(text, len(agency))
    return agency, text[padding.end() if padding else len(agency) :]


_YEAR = (
    r"(?<![0-9])([12][0-9]{3}|0[0-9]{3}(?<!000[01])|[12][0-9]{2}[u-]|[12][0-9](?:uu|--)|[12]uuu)"
)
_ANY_YEAR = re.compile(_YEAR + "(?![0-9])")
_ONLY_YEAR = re.compile(rf"[ \[(©c]*{_YEAR}[ \]).,;?]*")
_YEAR_PATTERN = re.compile(f"[0-9{WILDCARDS}]{{2,5}}")

_CORRECTION = re.compile(r"\b(?:i\. ?e\b|that is\b)", re.IGNORECASE)
_RANGE_GOES_ON = re.compile(r"[?\]]*-")
_SUPPLIED = re.compile(r"(?:-[0-9]{0,4} )?[^0-9;\[=-]*[\[=] ?([0-9]{4})(?![0-9]| (?!or)[a-z]{3})")
_LAST_HIJRI_YEAR, _LAST_COMMON_YEAR = 1450, 2100
# Less than the Hijri era, and than any other in use, differs from the common one.
_HIJRI_GAP, _ERA_GAP = 500, 50


@dataclass(frozen=True)
class Year(Preparation):
    name = "year"
    help = (
        "Takes the first year in a value, or the cataloguer's correction or conversion of it: "
        "1978 [i.e. 1979], 1372 H. [1953]. Unknown digits become hyphens, so 19uu gives 19--. "
        "0000, 0001 and 9999 are not years."
    )
    example = Example("[c1987?]", ("1987",))

    def prepare(self, text: str) -> list[str]:
        if not (years := list(_ANY_YEAR.finditer(text))):
            return []
        first, *later = _corrected(text, years) if years[1:] else years
        return [(_converted(text, first, later) or first[1]).replace("u", "-")]

    def prepare_query(self, text: str) -> list[str]:
        if has_wildcard(text):
            return [text] if _YEAR_PATTERN.fullmatch(text) else []
        return self.prepare(text) if _ONLY_YEAR.fullmatch(text) else []


def _corrected(text: str, years: list[re.Match[str]]) -> list[re.Match[str]]:
    """The years from the correction on, where it corrects the first."""
    if not (correction := _CORRECTION.search(text, years[0].end())):
        return years
    after = [year for year in years if year.start() >= correction.end()]
    # 1970-1975 [i.e. 1976] corrects only the end.
    if after and (after[0] is years[1] or _RANGE_GOES_ON.match(text, after[0].end())):
        return after
    return years


def _converted(text: str, first: re.Match[str], later: list[re.Match[str]]) -> str | None:
    """The year of the common era, where `first` is of another."""
    if not later or not first[1].isdigit():
        return None
    year = int(first[1])
    if year <= _LAST_HIJRI_YEAR:
        for other in later:
            if int(re.sub("[u-]", "9", other[1])) - year >= _HIJRI_GAP:
                return other[1]
    supplied = _SUPPLIED.match(text, first.end())
    if not supplied or abs(int(supplied[1]) - year) < _ERA_GAP:
        return None
    # Some put the other era in the brackets: 1953 [1372 H.], 1957 [2500].
    return supplied[1] if _LAST_HIJRI_YEAR < int(supplied[1]) <= _LAST_COMMON_YEAR else None
