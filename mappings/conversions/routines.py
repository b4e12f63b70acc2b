"""The routines of actions. Each is defined once, with its help, options and example."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from typing import Any, NamedTuple

import re2
from stdnum import isbn

from analyzers.marks import NON_FILING_END, NON_FILING_START
from analyzers.mechanisms.references import without_closing_punctuation
from mappings.conversions import wordlore

Result = str | list[str]
"""A list where the routine splits."""

_DATE_CODES = {"YYYY": "%Y", "YY": "%y", "MM": "%m", "DD": "%d"}
_ISBN = re.compile(r"(?<![0-9])[0-9](?:-?[0-9]){8}(?:(?:-?[0-9]){4}|-?[0-9Xx])(?![0-9])")
# UNIMARC files in ISO 5426 have the non-sort marks at 88 and 89.
_MARKED = re.compile(r"(?:[\x88\x98]|<<(?=\S))([^\x88\x89\x98\x9c<>]*)(?:[\x89\x9c]|>>)")
_SUFFIX = re.compile(r",? (?:Jr\.?|Sr\.?|II|III|IV|Ph\.?D\.?|M\.D\.|MSc|Esq\.?)\Z")
_REMARK = re.compile(r"(?<=[^\s)\]]) (?:[(\[][^()\[\]]*[)\]] ?)+\.?\Z")
_CREDIT = re.compile(
    r"\A(?:(?:[Ee]dited|[Ww]ritten|[Tt]ranslated|[Ii]llustrated) by|[Bb]y|door|par) "
)


@dataclass
class Memory:
    """What routines can look at besides their data. It lasts for one record."""

    tables: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """With their keys in lower case."""
    variables: dict[str, str] = field(default_factory=dict)


class Option(NamedTuple):
    kind: str | tuple[str, ...]
    """text, texts, number, name, pattern, replacement or date; or else the choices."""
    is_required: bool = False


class Routine(NamedTuple):
    run: Callable[..., Result]
    help: str
    options: Mapping[str, Option]
    """The first may be written after the routine's name."""
    example: tuple[Mapping[str, Any], str, Result] | None


ROUTINES: dict[str, Routine] = {}


@dataclass(frozen=True)
class Call:
    routine: str
    options: Mapping[str, Any] = field(default_factory=dict)

    def __call__(self, data: str, memory: Memory) -> Result:
        return ROUTINES[self.routine].run(data, memory, **self.options)


def _routine(
    help: str, example: tuple[Mapping[str, Any], str, Result] | None = None, **options: Option
) -> Callable[[Callable[..., Result]], Callable[..., Result]]:
    def register(run: Callable[..., Result]) -> Callable[..., Result]:
        ROUTINES[run.__name__] = Routine(run, help, options, example)
        return run

    return register


@lru_cache(maxsize=512)
def compiled(pattern: str) -> Any:
    """RE2 takes time in proportion to the text, whatever the pattern. Raises ValueError."""
    options = re2.Options()
    options.log_errors = False
    try:
        return re2.compile(pattern, options)
    except re2.error as error:
        cause = error.args[0]
        raise ValueError(
            cause.decode(errors="replace") if isinstance(cause, bytes) else cause
        ) from None


def date_codes(form: str) -> str:
    return re.sub("YYYY|YY|MM|DD|%", lambda code: _DATE_CODES.get(code[0], "%%"), form)


@_routine("The data as it is.", ({}, "Bees", "Bees"))
def copy(data: str, memory: Memory) -> str:
    return data


@_routine("A fixed text.", ({"text": "34"}, "Bees", "34"), text=Option("text", True))
def append(data: str, memory: Memory, text: str) -> str:
    return text


@_routine(
    "The part from `position`, of at most `length` characters.",
    ({"position": 8, "length": 4}, "850101s1985", "1985"),
    position=Option("number"),
    length=Option("number"),
)
def substring(data: str, memory: Memory, position: int = 1, length: int | None = None) -> str:
    return data[position - 1 :][:length]


@_routine(
    "The part after `start` and before `end`, which is `start` again if it is left out. "
    'For the edge of the data, write `""`. Nothing where `start` or `end` is missing.',
    ({"start": "!"}, "In: !0394!Reeks", "0394"),
    start=Option("text"),
    end=Option("text"),
    occurrence=Option("number"),
)
def delimited(
    data: str, memory: Memory, start: str = "", end: str | None = None, occurrence: int = 1
) -> str:
    end, found = start if end is None else end, ""
    for _ in range(occurrence):
        if start not in data or end not in (data := data.partition(start)[2] if start else data):
            return ""
        found, _, data = data.partition(end) if end else (data, "", "")
    return found


@_routine(
    "The data with every `text` replaced `by` another, or by nothing.",
    ({"text": "http:", "by": "https:"}, "http://a.example", "https://a.example"),
    text=Option("texts", True),
    by=Option("text"),
)
def replace(data: str, memory: Memory, text: tuple[str, ...] | str, by: str = "") -> str:
    for each in (text,) if isinstance(text, str) else text:
        data = data.replace(each, by)
    return data


@_routine(
    "The same for a `pattern` in RE2 syntax; `\\1` in `by` is its first group.",
    ({"pattern": "([0-9]+) p\\.", "by": "\\1 pages"}, "212 p.", "212 pages"),
    pattern=Option("pattern", True),
    by=Option("replacement"),
)
def pattern_replace(data: str, memory: Memory, pattern: str, by: str = "") -> str:
    def filled(match: Any) -> str:
        return re.sub(r"\\([0-9])", lambda group: match.group(int(group[1])) or "", by)

    return str(compiled(pattern).sub(filled, data))


@_routine(
    "The first match of a `pattern`, or its first group; nothing where there is none.",
    ({"pattern": "[0-9]{4}"}, "c1987.", "1987"),
    pattern=Option("pattern", True),
)
def extract(data: str, memory: Memory, pattern: str) -> str:
    regex = compiled(pattern)
    match = regex.search(data)
    return str(match.group(min(regex.groups, 1)) or "") if match else ""


@_routine(
    "The data without the mark that ISBD puts at its end. An initial keeps its full stop. "
    "`characters` are taken from both ends too.",
    ({"characters": "()"}, "(Pocket books) ;", "Pocket books"),
    characters=Option("text"),
)
def trim_punctuation(data: str, memory: Memory, characters: str = "") -> str:
    trimmed = without_closing_punctuation(data)
    return without_closing_punctuation(trimmed.strip(characters)) if characters else trimmed


@_routine(
    "The data in another case; `first` changes only its first letter, to a capital.",
    ({"to": "title"}, "THE BEE'S YEAR", "The Bee's Year"),
    to=Option(("upper", "lower", "title", "sentence", "first"), True),
)
def case(data: str, memory: Memory, to: str) -> str:
    if to == "upper":
        return data.upper()
    data = data if to == "first" else data.lower()
    if to == "lower":
        return data
    return re.sub(r"\w[\w'’\u0300-\u036f]*", _with_capital, data, count=to != "title")


def _with_capital(word: re.Match[str]) -> str:
    return word[0][0].title() + word[0][1:]


@_routine(
    "A personal name with its surname first (the default), or in `direct` order. "
    "A name that is in that order already stays.",
    ({}, "Jan van den Broek", "van den Broek, Jan"),
    to=Option(("inverted", "direct")),
)
def invert_name(data: str, memory: Memory, to: str = "inverted") -> str:
    name = _CREDIT.sub("", " ".join(data.split()))
    if remark := _REMARK.search(name):
        return f"{invert_name(name[: remark.start()], memory, to)}{remark[0]}"
    suffix = found[0].strip(", ") if (found := _SUFFIX.search(name)) else ""
    name = name[: found.start()] if found else name
    surname, comma, forenames = name.partition(",")
    if bool(comma) == (to == "inverted") or not (comma or " " in name):
        return _CREDIT.sub("", data)
    if comma:
        forenames, comma, rest = forenames.partition(",")
        name = f"{forenames} {surname}".strip() + comma + rest
    else:
        words = name.split()
        first = next((n for n, w in enumerate(words) if n and w.lower() in wordlore.PARTICLES), -1)
        # In "Tolkien J.R.R." the surname comes first, and only the comma is missing.
        if initials := next(
            (n for n in range(1, len(words)) if wordlore.are_initials(words[n:])), 0
        ):
            words, first = words[initials:] + words[:initials], len(words) - initials
        name = f"{' '.join(words[first:])}, {' '.join(words[:first])}"
    return ", ".join(filter(None, (name, suffix)))


@_routine(
    "The pieces between any of the separators `at`. The later actions run for each, and each "
    "starts a subfield, or a field where the rule has `new_field: true`.",
    ({"at": ";"}, "Bees; Honey", ["Bees", "Honey"]),
    at=Option("texts", True),
)
def split(data: str, memory: Memory, at: tuple[str, ...] | str) -> list[str]:
    separators = sorted((at,) if isinstance(at, str) else at, key=len, reverse=True)
    pieces = re.split("|".join(map(re.escape, separators)), data)
    return [piece.strip() for piece in pieces if piece.strip()]


@_routine(
    "Splits as `split` does, into the names of a list: at `;`, `|`, ` / ` and line ends, and "
    "between people at words such as `and`. One comma alone is taken for that of an inverted name, "
    "unless the `order` is `direct`.",
    ({}, "Ann Lee and Bo Chen; Roe, Jo", ["Ann Lee", "Bo Chen", "Roe, Jo"]),
    order=Option(("any", "direct")),
)
def split_names(data: str, memory: Memory, order: str = "any") -> list[str]:
    return wordlore.names_in(data, is_direct=order == "direct")


@_routine(
    "`body` for a name with a word such as Society or Ministerie, and else `person`.",
    ({}, "Royal Society", "body"),
)
def name_kind(data: str, memory: Memory) -> str:
    return "body" if wordlore.is_a_body(data) else "person"


@_routine(
    "The MARC code for a language's code, or its name in English, Dutch, French, German or "
    "itself. Nothing where it is unknown.",
    ({}, "Nederlands", "dut"),
)
def language_code(data: str, memory: Memory) -> str:
    return wordlore.language_code(data)


@_routine(
    "Each ISBN in the data with its hyphens `on` or `off`. Only a valid one can get them.",
    ({"turn": "on"}, "9780306406157 (pbk.)", "978-0-306-40615-7 (pbk.)"),
    turn=Option(("on", "off"), True),
)
def isbn_hyphens(data: str, memory: Memory, turn: str) -> str:
    def written(number: re.Match[str]) -> str:
        if turn == "off":
            return number[0].replace("-", "").upper()
        return str(isbn.format(number[0])) if isbn.is_valid(number[0]) else number[0]

    return _ISBN.sub(written, data)


@_routine(
    "A date, written `to` a form made of YYYY, YY, MM and DD. `given` lists the forms that it may "
    "have; without those it is today. Nothing where none fits. YY is 1969 to 2068.",
    ({"to": "YYYYMMDD", "given": "DD-MM-YYYY"}, "5-11-1987", "19871105"),
    to=Option("date", True),
    given=Option("dates"),
)
def date_format(data: str, memory: Memory, to: str, given: tuple[str, ...] | str = ()) -> str:
    if not given:
        return datetime.now().strftime(date_codes(to))
    for form in (given,) if isinstance(given, str) else given:
        try:
            return datetime.strptime(data.strip(), date_codes(form)).strftime(date_codes(to))
        except ValueError:
            continue
    return ""


@_routine(
    "The data's entry in one of the profile's `tables`, whatever its case. With none, it is "
    "`otherwise`, or else stays as it is.",
    table=Option("name", True),
    otherwise=Option("text"),
)
def lookup(data: str, memory: Memory, table: str, otherwise: str | None = None) -> str:
    return memory.tables[table].get(
        data.strip().casefold(), data if otherwise is None else otherwise
    )


@_routine(
    "The entries of all the data's characters in a `table`, as for a run of codes.",
    table=Option("name", True),
)
def lookup_each(data: str, memory: Memory, table: str) -> str:
    return "".join(memory.tables[table].get(each, "") for each in data.casefold())


@_routine(
    "Keeps the data, or a `text`, as a variable until the record's end. It adds nothing.",
    name=Option("name", True),
    text=Option("text"),
)
def set_variable(data: str, memory: Memory, name: str, text: str | None = None) -> str:
    memory.variables[name] = data if text is None else text
    return data


@_routine(
    "A variable's value. With `equals`, it is `1` where the value is that, and else nothing. "
    "In an export or a global change, `id` is the record's id.",
    name=Option("name", True),
    equals=Option("text"),
)
def check_variable(data: str, memory: Memory, name: str, equals: str | None = None) -> str:
    value = memory.variables.get(name, "")
    return value if equals is None else "1" * (value == equals)


@_routine("The number of characters, as for a non-filing indicator.", ({}, "The ", "4"))
def length(data: str, memory: Memory) -> str:
    return str(len(data))


@_routine(
    "A title's non-filing indicator: the length of what it opens with between non-sort marks, or "
    "else of its article in the language whose code is in the variable `name`.",
    ({}, "<<Der>> Berg", "4"),
    name=Option("name"),
)
def count_nonfiling(data: str, memory: Memory, name: str = "") -> str:
    if marked := _MARKED.match(data):
        rest = data[marked.end() :]
        count = len(marked[1]) + len(rest) - len(rest.lstrip())
    else:
        count = wordlore.article_length(data, memory.variables.get(name, ""))
    return str(count if count < 10 else 0)


@_routine("The data without its non-sort marks.", ({}, "<<Der>> Berg", "Der Berg"))
def unmark_nonfiling(data: str, memory: Memory) -> str:
    return _MARKED.sub(r"\1", data)


@_routine(
    "The data with non-sort marks around as many characters as the variable `name` says.",
    name=Option("name", True),
)
def mark_nonfiling(data: str, memory: Memory, name: str) -> str:
    count = memory.variables.get(name, "")
    if not re.fullmatch("[1-9]", count) or int(count) >= len(data) or NON_FILING_START in data:
        return data
    return f"{NON_FILING_START}{data[: int(count)]}{NON_FILING_END}{data[int(count) :]}"
