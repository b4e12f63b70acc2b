"""The queries that every system gets, drawn from the records with a fixed seed."""

import random
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from benchmarks.records import read_records
from mappings.dictionary.folders import default_dictionary
from mappings.record_view import RecordView
from mappings.selectors import parse_selector

KINDS = ("known item", "author", "subject", "phrase", "truncation", "common words")

_COMMON_WORDS, _ONE_RECORD_IN = 30, 20


class Query(NamedTuple):
    kind: str
    simple: str
    cql: str
    """Ranked by relevance, in both systems' SRU."""
    start: str
    """A place to browse from."""


def drawn_queries(file: Path, count: int, seed: int = 1) -> list[Query]:
    """As many of each kind. Their words are ASCII, which Zebra's stock character map has."""
    dictionary, chance = default_dictionary(), random.Random(seed)
    stopwords = set(dictionary.lists.stopword_lists["stopwords"].words["eng"])
    views = [
        RecordView(record, dictionary.formats["marc21"])
        for record in read_records(file)
        if chance.randrange(_ONE_RECORD_IN) == 0
    ]
    counts = Counter(word for view in views for word in set(_words(view, "245ab", "6XX", "710")))
    common = [word for word, _ in sorted(counts.items(), key=lambda each: (-each[1], each[0]))]
    common = [word for word in common if word[2:] and word not in stopwords][:_COMMON_WORDS]
    queries: list[Query] = []
    while len(queries) < count:
        kind, view = KINDS[len(queries) % len(KINDS)], chance.choice(views)
        title, name = _words(view, "245a"), _words(view, "100a", "700a", "110a", "710a")
        if not (title[1:] and name):
            continue
        start = chance.randrange(max(1, len(title) - 2))
        index, relation, words = {
            "known item": ("any", "all", [*title[:6], name[0]]),
            "author": ("author", "all", name[:3]),
            "subject": ("subject", "all", _words(view, "650a", "651a")[:3]),
            "phrase": ("any", "adj", title[start : start + 3]),
            "truncation": ("any", "all", [max(title, key=len)[:5] + "*"]),
            "common words": ("any", "all", chance.sample(common, chance.randint(1, 2))),
        }[kind]
        if not stopwords.issuperset(words):
            queries.append(_query(kind, index, relation, " ".join(words), title[0]))
    return queries


def _query(kind: str, index: str, relation: str, text: str, start: str) -> Query:
    simple = f'"{text}"' if relation == "adj" else text if index == "any" else f"{index}:({text})"
    name = {"any": "cql.serverChoice", "author": "dc.creator", "subject": "dc.subject"}[index]
    return Query(kind, simple, f'{name} {relation}/relevant "{text}"', start)


def _words(view: RecordView, *selectors: str) -> list[str]:
    text = view.first(list(map(parse_selector, selectors))).lower()
    return re.findall("[a-z0-9]+", text) if text.isascii() else []
