"""Links from a record to other services, such as an OpenURL resolver."""

from collections.abc import Iterator, Mapping
from urllib.parse import urlencode

from mappings.dictionary.cataloguing import OutboundLink
from mappings.dictionary.model import Audience, Dictionary
from mappings.display import shown_lines, summarize
from mappings.record_view import RecordView
from mappings.wording import Wording

_OPENURL_VERSION = "Z39.88-2004"
# By bibliographic type: the metadata format, its genre, and the key of the title.
_BOOK = "book", "book", "rft.btitle"
_KINDS = {
    "s": ("journal", "journal", "rft.jtitle"),
    "b": ("journal", "article", "rft.atitle"),
    "a": ("book", "bookitem", "rft.atitle"),
}


def outbound_links(
    dictionary: Dictionary, view: RecordView, bibliographic_type: str, audience: Audience
) -> Iterator[tuple[Wording, str]]:
    for link in dictionary.outbound_links.values() if view.format.kind == "bibliographic" else ():
        if (audience == "staff" or link.opac) and (
            not link.criterion or link.criterion.holds(view)
        ):
            values = _openurl(view, bibliographic_type) if link.openurl else {}
            values |= {key: _first(view, profile) for key, profile in link.parameters.items()}
            if filled := {key: value for key, value in values.items() if value}:
                yield link.wording, _address(link, filled)


def _openurl(view: RecordView, bibliographic_type: str) -> dict[str, str | None]:
    metadata, genre, title = _KINDS.get(bibliographic_type, _BOOK)
    summary = summarize(view)
    numbers = {
        f"rft.{name}": (_first(view, name) or "").partition(" ")[0] for name in ("isbn", "issn")
    }
    return {
        "url_ver": _OPENURL_VERSION,
        "ctx_ver": _OPENURL_VERSION,
        "rft_val_fmt": f"info:ofi/fmt:kev:mtx:{metadata}",
        "rft.genre": genre,
        title: summary.title,
        "rft.au": summary.author,
        "rft.date": summary.year if (summary.year or "").isdigit() else None,
        **numbers,
    }


def _first(view: RecordView, name: str) -> str | None:
    profile = view.format.profiles.get(name)
    return next(iter(shown_lines(view, profile)), None) if profile else None


def _address(link: OutboundLink, values: Mapping[str, str]) -> str:
    return (
        link.address
        + ("&" if "?" in link.address else "?")
        + urlencode({**values, **link.constants})
    )
