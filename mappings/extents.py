"""The number of pages in a statement of extent, such as "xii, 345 p., 8 leaves of plates"."""

import re
import unicodedata
from collections.abc import Iterator

_NUMBER = r"(?:[0-9]{1,3}(?:[,.][0-9]{3}){1,3}(?![0-9])|[0-9]{1,12})"
_LETTER = r"[^\W\d_]"
_UNITS = (
    "pp?|pages?|pags?|pges|pagina's|paginas|páginas|págs?|pagine|blz|bl|s|seiten|blätter|"
    "l|leaf|leaves|f|ff|feuillets|sidor|sider|str|ṣ|ص|с|стр|л|σ|σελ|עמ|頁|页|in various pagings"
)
_QUALIFIERS = (
    "(?:un)?numb[a-z]*|various(?:ly)?|fold(?:ed)?|unbound|pdf|typewritten|printed|prelim(?:inary)?|"
    "col|colou?r(?:ed)?|double|blank|additional|approximately|ca"
)
_CORRECTED = re.compile(rf"(?<![0-9]){_NUMBER}[ ,(]*(?:i\. ?e\b\.?|that is)[ ,]*(?=[0-9])")
_CHAPTER = re.compile(r"\b([0-9]{1,3})-([0-9]+) through \1-")
_RANGE = rf"(?P<first>{_NUMBER})(?: ?[-–] ?(?P<last>{_NUMBER}))?"
_TOKEN = re.compile(
    rf"{_RANGE}"
    # Pages with letters, as in "200, a-d pages", and the letter of an appendix, as in A-62.
    rf"|(?P<lettered>(?:{_LETTER}{{1,2}}|[ivx]{{3,4}})-(?:{_LETTER}{{1,2}}(?!{_LETTER})|(?=[0-9])))"
    rf"|(?P<unit>{_UNITS})(?!{_LETTER})\.?(?P<plates> (?:of plates?|de pl(?:anches)?)\b)?"
    rf"|(?P<qualifier>{_QUALIFIERS})(?!{_LETTER})"
    rf"|(?<=,) ?(?P<numeral>[ivxlcdm]+|{_LETTER})(?=[ ,)]|[0-9])(?<![ ,][psfсص])"
    rf"|{_LETTER}+"
)
_RANGE_AFTER_UNIT = re.compile(rf" ?{_RANGE}")
_ALONE = re.compile(r"([0-9]{1,12})[ .:;]*")
_MOST_PAGES = 999_999


def page_count(text: str) -> int | None:
    """The longest sequence of pages or leaves, or a number that stands alone. Not plates."""
    text = " ".join(re.sub(r"[\[\]]", " ", unicodedata.normalize("NFC", text)).lower().split())
    text = _CHAPTER.sub(r"\2-", _CORRECTED.sub("", text))
    lengths = [int(alone[1])] if (alone := _ALONE.fullmatch(text)) else _lengths(text)
    return max((each for each in lengths if each <= _MOST_PAGES), default=None)


def _lengths(text: str) -> Iterator[int]:
    """Several sequences may wait for one unit, as in 345, [3] p."""
    waiting: list[int] = []
    for token in _TOKEN.finditer(text):
        if token["first"]:
            waiting.append(_length(token))
        elif token["unit"]:
            yield from waiting[:-1] if token["plates"] else waiting
            waiting = []
            if (following := _RANGE_AFTER_UNIT.match(text, token.end())) and following["last"]:
                yield _length(following)
        elif not token.lastgroup:
            # Any other word: the numbers counted volumes, maps or minutes.
            waiting = []


def _length(sequence: re.Match[str]) -> int:
    first, last = (re.sub("[,.]", "", sequence[end] or "") for end in ("first", "last"))
    if not last:
        return int(first)
    # 123-45 ends at 145.
    end = int(first[: -len(last)] + last) if last[1:] else int(last)
    return end - int(first) + 1 if end >= int(first) else int(last)
