"""Queries drawn from a catalogue's own records, with a fixed seed."""

import random
import re
import unicodedata
from collections.abc import Iterator
from itertools import islice

from app.catalogue.reading import find_record
from app.context import Catalogue
from app.search.requests import SearchRequest
from app.search.service import search
from app.store.records import count_records
from mappings.record_view import RecordView
from mappings.selectors import parse_selector

_DATABASE = 2


def _sampled(catalogue: Catalogue, chance: random.Random) -> Iterator[RecordView]:
    with catalogue.store.reading() as connection:
        count = count_records(connection, _DATABASE)
    for number in chance.sample(range(1, count + 1), count):
        yield find_record(catalogue, f"{_DATABASE}.{number}", "staff").view


def _text(view: RecordView, *selectors: str) -> str:
    return view.first(list(map(parse_selector, selectors)))


def drawn_queries(catalogue: Catalogue, count: int, seed: int = 1) -> list[str]:
    """Words, phrases, truncation, wildcards, indexes, operators and pasted titles, in turn."""
    chance = random.Random(seed)
    queries: list[str] = []
    for view in _sampled(catalogue, chance):
        title = [word for word in _text(view, "245ab").replace('"', " ").split() if word[1:]]
        if not title:
            continue
        start = chance.randrange(len(title))
        word, longest = chance.choice(title), max(title, key=len)
        author = _text(view, "100a", "110a", "700a", "710a") or longest
        kinds = [
            word,
            " ".join(title[start : start + 3]),
            f'"{" ".join(title[start : start + 4])}"',
            f"{longest[:5]}*",
            f"{longest[:2]}?{longest[3:]}",
            f"author:({author})",
            f'subject:"{_text(view, "650ax", "651a") or longest}"',
            f"title:{longest} AND ({word} OR author:({author}))",
            f"{longest} NOT subject:({_text(view, '655a', '651a') or 'maps'})",
            _text(view, "245abc")[:600],
            next(view.script_texts([parse_selector("245a")]), "") or " ".join(title[:2]),
            _text(view, "020a", "022a", "086a", "035a") or longest,
        ]
        queries.append(kinds[len(queries) % len(kinds)])
        if len(queries) == count:
            break
    return queries


def known_item_misses(
    catalogue: Catalogue, count: int, seed: int = 1, title_source: str = "245abnp"
) -> list[str]:
    """The queries of title and surname whose top 3 has no record with that title.

    A body's name stands for a surname where a record has no person; a record may have neither.
    """
    misses = []
    for view in islice(_sampled(catalogue, random.Random(seed)), count):
        title = _text(view, title_source)
        surname = _text(view, "100a", "700a").partition(",")[0] or _text(view, "110a", "710a")
        query = f"{title} {surname}"
        hits = search(catalogue, SearchRequest(query=query, limit=3, with_facets=False)).hits
        found = [find_record(catalogue, hit.id, "staff").view for hit in hits]
        if _letters(title) not in [_letters(_text(each, title_source)) for each in found]:
            misses.append(query)
    return misses


def _letters(title: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", title)).casefold()
