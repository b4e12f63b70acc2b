"""Both engines give the same hits, order and facets for generated records and queries."""

import random

import pytest

from tests.analyzers import generated
from tests.support.records import book

WORDS = [
    *("the", "of", "de", "la", "ten", "in", "van", "a"),
    *("war", "anti", "anti-war", "antiwar", "l'océan", "ocean", "st", "saint"),
    *("den", "haag", "中文", "文学史", "文", "c++", "1987", "woman"),
    *("women", "don't", "-", "/", "0306406152"),
]


def words(chance, most):
    return " ".join(chance.choices(WORDS, k=chance.randint(1, most)))


def record(chance):
    lines = [f"{tag} __ $a{words(chance, 5)}$b{words(chance, 2)}" for tag in ("100", "246", "650")]
    lines += [f"500 __ $a{words(chance, 12)}", f"952 __ $o{words(chance, 2)}"]
    return book(
        words(chance, 5),
        *chance.sample(lines, chance.randint(0, 4)),
        language=chance.choice(["eng", "eng", "dut", "fre", "chi", "   "]),
        year=chance.choice(["1987", "19uu", "2001", "    "]),
    )


def query(chance, depth=2):
    if depth and chance.random() < 0.4:
        operator = chance.choice(["AND", "OR", "NOT", ""])
        return f"({query(chance, depth - 1)} {operator} {query(chance, depth - 1)})"
    index = chance.choice(["", "", "title:", "author:", "notes:", "shelfmark:"])
    word = chance.choice(WORDS)
    return index + chance.choice(
        [
            word,
            f"({words(chance, 3)})",
            f'"{words(chance, 4)}"',
            f"{word[:2]}*",
            f"{word[0]}?{word[2:]}",
        ]
    )


@pytest.fixture(scope="module")
def both(open_library):
    chance = random.Random(7)
    records = [record(chance) for _ in range(400)]
    with open_library("embedded") as embedded, open_library("elasticsearch") as elasticsearch:
        for library in (embedded, elasticsearch):
            library.add(*records)
        yield embedded, elasticsearch


def outcome(library, text, sort):
    result = library.search(text, sort=sort, limit=40, offset=3)
    return result.total, [hit.id for hit in result.hits], result.facets


def test_generated_queries(both):
    chance, with_hits = random.Random(8), 0
    for _ in range(400):
        text = query(chance)
        sort = chance.choice(["", "-"]) + chance.choice(["title", "author", "year", "shelfmark"])
        ours, theirs = (outcome(library, text, sort) for library in both)
        assert ours == theirs, (text, sort)
        with_hits += 0 < ours[0] < 390
    assert with_hits > 200


def test_ranking_never_changes_the_hits(both):
    chance = random.Random(9)
    for text in [query(chance) for _ in range(100)] + [
        generated.text(chance)[:300] for _ in range(60)
    ]:
        sorts = ("relevance", "added")
        totals = {each.search(text, sort=s, limit=0).total for each in both for s in sorts}
        assert len(totals) == 1, text
