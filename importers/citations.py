"""Records of the `dublin_core` format as RIS and BibTeX."""

import re
import unicodedata
from typing import NamedTuple

from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.references import without_closing_punctuation
from importers.errors import RecordError
from importers.writing import Writer, Written
from mappings.record import Record

# With all that follows the first year, in any language; a meeting's year is between brackets.
_LIFE_DATES = re.compile(
    r"[,،]?\s+(?:\(?(?:(?:b|d|ca|fl)\. |approximately |active |-)?[0-9]{3,4}\??(?:-[^,]*)?\)?\.?"
    r"|(?<=[,،]\s)(?:(?:b|d|ca|fl)\. |approximately |active |-)*[0-9]{3,4}[^()]*)\Z"
)
_DIRECTION_MARKS = re.compile("[\u200e\u200f\u202a-\u202e]")
_HOSTS = {"incollection": "booktitle", "article": "journal"}
# By leader/06 and 07, or by 06 alone.
_KINDS = {
    "aa": ("CHAP", "incollection"),
    "ab": ("JOUR", "article"),
    "as": ("JFULL", "misc"),
    "a": ("BOOK", "book"),
    "t": ("MANSCPT", "unpublished"),
    "c": ("MUSIC", "misc"),
    "d": ("MUSIC", "misc"),
    "e": ("MAP", "misc"),
    "f": ("MAP", "misc"),
    "g": ("VIDEO", "misc"),
    "i": ("SOUND", "misc"),
    "j": ("SOUND", "misc"),
    "k": ("ART", "misc"),
    "m": ("COMP", "misc"),
}
_FOR_TEX = str.maketrans(
    {
        **{mark: f"\\{mark}" for mark in "&%$#_"},
        # BibTeX counts an escaped brace as a brace.
        "{": "\\textbraceleft{}",
        "}": "\\textbraceright{}",
        "\\": "\\textbackslash{}",
        "~": "\\textasciitilde{}",
        "^": "\\textasciicircum{}",
    }
)


class _Cited(NamedTuple):
    kinds: tuple[str, str]
    title: str
    authors: list[str]
    contributors: list[str]
    place: str
    publisher: str
    year: str
    isbn: str
    issn: str
    address: str
    host: str
    """The book or journal, for a part of one."""


def _cited(record: Record) -> _Cited:
    def texts(tag: str, qualifier: str = "") -> list[str]:
        fields = (f for f in record.fields if f.tag == tag)
        chosen = (f for f in fields if not qualifier or ("q", qualifier) in f.subfields)
        values = (plain_text(v) for f in chosen for code, v in f.subfields if code == "a")
        return [t for each in values if (t := " ".join(_DIRECTION_MARKS.sub("", each).split()))]

    def identifier(start: str) -> str:
        return next((each for each in texts("IDE") if each.startswith(start)), "")

    if not (titles := texts("TIT")):
        raise RecordError("The record has no title to cite.")
    *places, publishers = next(iter(texts("PUB")), "").split(" : ", 1)
    year = re.search("[0-9]{4}", " ".join(texts("DAT")))
    authors, contributors = (_names(texts(tag), titles) for tag in ("CRE", "CON"))
    kinds = _KINDS.get(record.leader[6:8]) or _KINDS.get(record.leader[6:7], ("GEN", "misc"))
    hosts = texts("REL", "isPartOf") if kinds[1] in _HOSTS else []
    return _Cited(
        kinds,
        without_closing_punctuation(titles[0]).replace(" : ", ": "),
        authors,
        [each for each in contributors if each not in authors],
        "".join(places),
        without_closing_punctuation(re.split(" [:;] ", publishers)[0]),
        year[0] if year else "",
        identifier("urn:isbn:").removeprefix("urn:isbn:").partition(" ")[0],
        identifier("urn:issn:").removeprefix("urn:issn:"),
        identifier("http"),
        without_closing_punctuation(next(iter(hosts), "")),
    )


def _names(headings: list[str], titles: list[str]) -> list[str]:
    """A record in two scripts has its names twice. Those in its first title's script are cited."""
    names = dict.fromkeys(without_closing_punctuation(_LIFE_DATES.sub("", e)) for e in headings)
    alike = [each for each in names if _is_latin(each) == _is_latin(titles[0])]
    return alike if alike and len(set(map(_is_latin, titles))) > 1 else list(filter(None, names))


def _is_latin(text: str) -> bool:
    scripts = [unicodedata.name(each, "").startswith("LATIN") for each in text if each.isalpha()]
    return 2 * sum(scripts) >= len(scripts)


def _ris(record: Record) -> Written:
    cited = _cited(record)
    lines = [
        ("TY", cited.kinds[0]),
        *(("AU", name) for name in cited.authors),
        *(("A2", name) for name in cited.contributors),
        ("TI", cited.title),
        ("T2", cited.host),
        ("CY", cited.place),
        ("PB", cited.publisher),
        ("PY", cited.year),
        ("SN", cited.isbn or cited.issn),
        ("UR", cited.address),
    ]
    text = "".join(f"{tag}  - {value}\r\n" for tag, value in lines if value)
    return Written(f"{text}ER  - \r\n\r\n".encode(), [])


def _bibtex(record: Record) -> Written:
    cited = _cited(record)

    def names(people: list[str]) -> str:
        """Braces keep a body's name, or one with more commas, in one piece."""
        is_personal = (name.count(",") == 1 and " and " not in name.lower() for name in people)
        escaped = (name.translate(_FOR_TEX) for name in people)
        return " and ".join(
            n if p else f"{{{n}}}" for n, p in zip(escaped, is_personal, strict=True)
        )

    plain = {"title": cited.title, _HOSTS.get(cited.kinds[1], ""): cited.host}
    plain |= {"address": cited.place, "publisher": cited.publisher}
    plain |= {"year": cited.year, "isbn": cited.isbn, "issn": cited.issn}
    fields = {
        "author": names(cited.authors or cited.contributors),
        **{name: text.translate(_FOR_TEX) for name, text in plain.items()},
        "url": re.sub(r"[{}\\]", lambda mark: f"%{ord(mark[0]):02X}", cited.address),
    }
    first = next(iter(cited.authors or cited.contributors), "").partition(",")[0]
    parts = first.split()[:1], [cited.year], sorted(cited.title.split()[:4], key=len)[-1:]
    key = re.sub(
        "[^a-z0-9]", "", unicodedata.normalize("NFKD", "".join(w for p in parts for w in p)).lower()
    )
    body = "".join(f",\n  {name} = {{{text}}}" for name, text in fields.items() if text)
    # Editions share a name, year and title, and BibTeX drops an entry whose key it has seen.
    number = next((each.data for each in record.fields if each.tag == "001"), None) or ""
    key = "-".join(filter(None, [key or "record", re.sub("[^0-9A-Za-z.]", "", number)]))
    return Written(f"@{cited.kinds[1]}{{{key}{body}\n}}\n\n".encode(), [])


RIS_WRITER = Writer("application/x-research-info-systems; charset=utf-8", ".ris", _ris)
BIBTEX_WRITER = Writer("application/x-bibtex; charset=utf-8", ".bib", _bibtex)
