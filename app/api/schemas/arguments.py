"""The arguments of searching and browsing."""

from typing import Any

from marshmallow import Schema, fields, post_load, validate

from app.api.schemas.common import about
from app.search.limits import LARGEST_BROWSE_PAGE, LARGEST_PAGE, LONGEST_QUERY
from app.search.paging import LARGEST_OFFSET
from app.search.requests import parse_pairs
from app.search.suggestions import MOST_SUGGESTIONS
from mappings.dictionary.model import RESTRICTIONS, SYNTAXES

_CODES = "Codes, with commas between; see /codes."
_PATTERNS = f"{_CODES} * stands for anything. The restrictions on items hold on one item."
_DATES = "A year, month or day, or a range such as 2020..2024-05 or >=2024-05-17."
_CURSOR = (
    "FMbkp-xuWzEsImVtYmVkZGVkLjMiLFsiMjAyMVx1MDAwMTAwMDIwMDAwMDAwMDAxIiwyMDAwMDAwMDAwMV0sMjAwMDAw"
    "MDAwMDJd"
)
_RESTRICTIONS = {
    "language": (_CODES, "eng,dut"),
    "published_from": ("A year.", "1990"),
    "published_to": ("A year.", "2024"),
    "location": (_PATTERNS, "BIB/*"),
    "sublocation": (_PATTERNS, "*"),
    "material_type": (_PATTERNS, "Y*"),
    "added": (_DATES, ">=2020"),
    "pages": ("A number, or a range such as 100..300 or <50.", "100..300"),
    "bibliographic_type": (_CODES, "m"),
    "price": ("An amount, or a range such as 10..24.95.", "10..24.95"),
    "calendar_date": (_DATES, "2020..2024-05"),
    "opac_visible": ("yes or no.", "yes"),
    "status": (_CODES, "n"),
}


def _repeated(description: str, example: str, name: str | None = None) -> fields.List[str]:
    return fields.List(fields.Str(), data_key=name, metadata=about(description, [example]))


def _limit(usual: int, least: int, most: int) -> fields.Int:
    about_it = about("The most to give.", 10)
    return fields.Int(load_default=usual, validate=validate.Range(least, most), metadata=about_it)


_Restrictions: Any = Schema.from_dict(
    {name: _repeated(*_RESTRICTIONS[name]) for name in RESTRICTIONS}
)


class SelectionSchema(_Restrictions):  # type: ignore[misc]
    database = fields.Str(
        metadata=about(
            "A name or number, or a virtual file. Default: every bibliographic one.", "catalogue"
        )
    )
    partial = fields.Str(metadata=about("A partial index.", "youth"))
    restrictions = _repeated(
        "name=value: another way to give a restriction.", "published_from=1990", "restrict"
    )
    filters = _repeated("facet=value; all of them must hold.", "language=eng", "filter")
    headings = _repeated(
        "index=heading, of a browse index; all of them must hold.", "subject=Bees", "heading"
    )
    public = fields.Bool(
        metadata=about("With a token: whether to see only what the public sees.", True)
    )

    @post_load
    def _as_pairs(self, data: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
        named = [(name, value) for name in RESTRICTIONS for value in data.pop(name, ()) if value]
        for kind in ("restriction", "filter", "heading"):
            data[f"{kind}s"] = parse_pairs(kind, data.get(f"{kind}s", ()))
        return data | {"restrictions": (*named, *data["restrictions"])}


class QueryArgumentsSchema(SelectionSchema):
    query = fields.Str(
        data_key="q",
        validate=validate.Length(max=LONGEST_QUERY),
        metadata=about("Empty matches everything.", "subject:bees"),
    )
    syntax = fields.Str(
        validate=validate.OneOf(SYNTAXES), metadata=about("Default: simple.", "simple")
    )
    index = fields.Str(metadata=about("The index for words that name none.", "title"))


class SearchArgumentsSchema(QueryArgumentsSchema):
    sort = fields.Str(metadata=about("A sort's name; a leading - reverses it.", "-year"))
    limit = _limit(20, 0, LARGEST_PAGE)
    offset = fields.Int(
        validate=validate.Range(0, LARGEST_OFFSET), metadata=about("Hits to skip.", 0)
    )
    cursor = fields.Str(metadata=about("The `cursor` of the same search's page before.", _CURSOR))
    with_facets = fields.Bool(
        data_key="facets", load_default=True, metadata=about("Whether to count facets.", False)
    )


class ExplainArgumentsSchema(QueryArgumentsSchema):
    id = fields.Str(required=True, metadata=about("The record.", "2.1"))


class BrowseArgumentsSchema(SelectionSchema):
    start = fields.Str(data_key="from", metadata=about("A heading or its beginning.", "Lee"))
    limit = _limit(20, 1, LARGEST_BROWSE_PAGE)
    before = fields.Int(metadata=about("How many of the entries are to come before it.", 0))


class SuggestArgumentsSchema(SelectionSchema):
    text = fields.Str(data_key="q", metadata=about("What has been typed so far.", "bees i"))
    index = fields.Str(metadata=about("The index that will be searched.", "title"))
    limit = _limit(8, 1, MOST_SUGGESTIONS)
