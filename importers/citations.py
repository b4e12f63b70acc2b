"""Records of the `dublin_core` format as RIS and BibTeX."""

import re
import unicodedata
from typing import NamedTuple

from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.references import without_closing_punctuation
from importers.errors import RecordError
from importers.writing import Writer, Written
from mappings.record import Record

_LIFE_DATES = re.compile(
    r",? \(?(?:(?:b|d|ca|fl)\. |approximately |active |-)?[0-9]{3,4}\??(?:-[^,]*)?\)?\.?\Z"
)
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


def _cited(record: Record) -> _Cited:
    def texts(tag: str) -> list[str]:
        values = (
            v for f in record.fields if f.tag == tag for code, v in f.subfields if code == "a"
        )
        return [text for each in values if (text := " ".join(plain_text(each).split()))]

    def identifier(start: str) -> str:
        return next((each for each in texts("IDE") if each.startswith(start)), "")

    if not (titles := texts("TIT")):
        raise RecordError("The record has no title to cite.")
    place, _, publisher = next(iter(texts("PUB")), "").rpartition(" : ")
    year = re.search("[0-9]{4}", " ".join(texts("DAT")))
    authors, contributors = (
        [without_closing_punctuation(_LIFE_DATES.sub("", each)) for each in texts(tag)]
        for tag in ("CRE", "CON")
    )
    return _Cited(
        _KINDS.get(record.leader[6:8]) or _KINDS.get(record.leader[6:7], ("GEN", "misc")),
        without_closing_punctuation(titles[0]).replace(" : ", ": "),
        authors,
        contributors,
        place,
        without_closing_punctuation(publisher),
        year[0] if year else "",
        identifier("urn:isbn:").removeprefix("urn:isbn:").partition(" ")[0],
        identifier("urn:issn:").removeprefix("urn:issn:"),
        identifier("http"),
    )


def _ris(record: Record) -> Written:
    cited = _cited(record)
    lines = [
        ("TY", cited.kinds[0]),
        *(("AU", name) for name in cited.authors),
        *(("A2", name) for name in cited.contributors),
        ("TI", cited.title),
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
        is_personal = (name.count(",") == 1 and " and " not in name for name in people)
        escaped = (name.translate(_FOR_TEX) for name in people)
        return " and ".join(
            n if p else f"{{{n}}}" for n, p in zip(escaped, is_personal, strict=True)
        )

    plain = {"title": cited.title, "address": cited.place, "publisher": cited.publisher}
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
    return Written(f"@{cited.kinds[1]}{{{key or 'record'}{body}\n}}\n\n".encode(), [])


RIS_WRITER = Writer("application/x-research-info-systems; charset=utf-8", ".ris", _ris)
BIBTEX_WRITER = Writer("application/x-bibtex; charset=utf-8", ".bib", _bibtex)
