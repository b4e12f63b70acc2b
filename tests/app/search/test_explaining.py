"""Explain says why, and agrees with both engines."""

import random

import pytest

from app.catalogue.saving import set_technical_data
from app.search.requests import Row
from tests.support.records import ITEM_FORMAT, book, item

WORDS = [
    "ten",
    "the",
    "it",
    "de",
    "la",
    "water",
    "Océan",
    "anti-war",
    "antiwar",
    "St",
    "Saint",
    "C++",
    "中国文学",
    "oorlog",
    "wind",
    "2001",
]


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        youth = {
            "wording": "Youth",
            "database": "catalogue",
            "locations": ["BIB/B"],
            "material_types": ["Y*"],
        }
        old = {"wording": "Old", "database": "catalogue", "query": "YEA<2000"}
        library.apply(
            formats=ITEM_FORMAT,
            partial_indexes={"youth": youth},
            virtual_files={"old": old},
            indexes={"publisher": {"opac": False}},
        )
        library.add(
            book("Ten oorlog", language="dut"),
            book(
                "L'océan à Saint-Malo",
                "260 __ $bSeuil",
                "541 __ $aDonor",
                "020 __ $a0306406152",
                item("BIB/A", "YF"),
                item("BIB/B", "AF"),
                language="fre",
            ),
            book("Gone with the wind", "942 __ $n1"),
            book("It"),
            book("Zauberberg", "852 __ $hPT2625 .A44", "050 00 $aQA76$b.B45", "264 _4 $c2003"),
        )
        yield library


def sentences(explanation):
    return "\n".join(each.text for top in explanation.findings for _, each in top.flattened())


@pytest.mark.parametrize(
    ("query", "number", "options", "matches", "said"),
    [
        (
            "ten",
            1,
            {},
            False,
            "“ten” is a stopword in Dutch, this record's language (step 10 of the set word, "
            "remove_stopwords)",
        ),
        ("ten", 1, {}, False, "a whole title or heading must equal it, and none does"),
        ("ten oorlog", 1, {}, True, "so it is ignored"),
        ("title:ten AND oorlog", 1, {}, True, "ignored, as the query has other words"),
        ("it", 4, {}, True, "“it” is in Title, as a whole title or heading"),
        ("ocean", 2, {}, True, "245 has “L'océan”, indexed as OCEAN"),
        ("MALO", 2, {}, True, "“MALO” is in Title: 245 has “Saint-Malo”"),
        ("Wind", 3, {}, True, "alike from step 7 of the set word, uppercase"),
        ("st malo", 2, {}, True, "a reference list makes them equivalent"),
        ("978-0-306-40615-7", 2, {}, True, "is in ISBN: 020 has “0306406152”"),
        ("title:seuil", 2, {}, False, "It is in Publisher, which was not searched"),
        (
            "seuil",
            2,
            {"audience": "opac"},
            False,
            "It is in Publisher, which is closed to this caller",
        ),
        ("donor", 2, {}, False, "It stands in 541 $a, which is no source of the index"),
        (
            "shelfmark:PT2625",
            5,
            {},
            False,
            "an item's shelfmark has “PT2625 .A44”, which is one whole term in Shelfmark. "
            "Search for all of it, or for PT2625*.",
        ),
        ("shelfmark:PT2625*", 5, {}, True, "is in Shelfmark"),
        (
            "B45",
            5,
            {},
            False,
            "one whole term in Classification. Search for all of it, or for *B45*",
        ),
        ("classification:*B45*", 5, {}, True, "is in Classification"),
        ("title:A44", 5, {}, False, "It stands in 852 $h, which is no source"),
        ("year:2003", 5, {}, False, "264 has “2003”, but Year takes only its first value"),
        ("isbn:12", 2, {}, False, "“12” is dropped by step 2 of the set standard_number"),
        ("year:x2001", 2, {}, False, "is dropped by step 2 of the set date, year"),
        ("YEA<>2001", 1, {"syntax": "ccl"}, False, "rules out “Year: 2001”. It has: 2001."),
        ("LNG=fre", 1, {"syntax": "ccl"}, False, "Language code: French. It has: Dutch."),
        ("", 1, {"filters": [("language", "fre")]}, False, "“Language: French”. It has: Dutch."),
        ("oorlag", 1, {}, False, "The nearest term in Title is OORLOG"),
        ("x*", 1, {}, False, "No term in All fields fits “x*”"),
        ('"wind gone"', 3, {}, False, "its words are there, but not side by side"),
        ("wind NOT gone", 3, {}, False, "It has what NOT rules out"),
        ("YEA=1990 < 1995", 1, {"syntax": "ccl"}, False, "Year: 1990..1995. It has: 2001."),
        (
            "",
            1,
            {"restrictions": [("language", "eng")]},
            False,
            "does not meet the restriction “Language: English”. It has: Dutch.",
        ),
        (
            "",
            2,
            {"partial": "youth"},
            False,
            "not in the partial index Youth, which takes Y* items at BIB/B. "
            "Its items: YF at BIB/A; AF at BIB/B.",
        ),
        (
            "",
            1,
            {"database": "old"},
            False,
            "not in the virtual file Old, whose query is: YEA<2000",
        ),
        ("", 1, {"database": "authorities"}, False, "and the search covers Authorities"),
        ("wind", 3, {"audience": "opac"}, False, "cannot see it: it is hidden from the OPAC"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_it_says(stock, query, number, options, matches, said):
    explanation = stock.explain(query, f"2.{number}", **options)
    assert said in sentences(explanation)
    assert (explanation.matches, explanation.found_by_engine) == (matches, matches)


def test_a_subfield_of_an_item_is_a_source(stock):
    for query in ("shelfmark:PT2625", "shelfmark:A44", "PT2625"):
        assert "no source" not in sentences(stock.explain(query, "2.5"))


def test_it_names_a_missing_step_and_a_stale_index(library):
    library.change(mechanism_sets={"word": {"steps": ["split_words", "uppercase"]}})
    library.add(book("Böll"))
    said = "indexed as BÖLL, while the query gives BOLL: no step of the set word makes them alike"
    assert said in sentences(library.explain("boll", "2.1"))
    library.apply(
        mechanism_sets={"word": {"steps": ["split_words", "fold_diacritics", "uppercase"]}}
    )
    explanation = library.explain("boll", "2.1")
    assert not explanation.matches
    assert "the steps gain fold_diacritics" in explanation.notes[0]


def test_from_the_command_line_the_api_and_the_page(stock):
    assert "2.1 “Ten oorlog” does not match." in stock.run("explain", "ten", "2.1").stdout
    assert not stock.run_json("explain", "wind", "2.3", "--public")["matches"]
    answer = stock.client().get("/api/v1/explain?q=wind&id=2.3", headers=stock.token("viewer"))
    assert answer.json["matches"]
    assert (
        "is a stopword in Dutch"
        in stock.signed_in("viewer").get("/staff/explain?q=ten&id=2.1").text
    )


def generated_record(chance):
    def text():
        return " ".join(chance.choices(WORDS, k=chance.randint(1, 6)))

    lines = [
        f"100 1_ $a{text()}",
        f"650 _0 $a{text()}$x{text()}",
        f"500 __ $a{text()}",
        "020 __ $a0306406152",
        item(chance.choice(["BIB/A", "BIB/B"]), chance.choice(["YF", "AF"])),
        "852 __ $hDVD 8",
    ]
    language, year = (
        chance.choice(["eng", "dut", "fre", "chi"]),
        chance.choice(["2001", "19uu", "    "]),
    )
    return book(text(), *chance.sample(lines, chance.randint(2, 6)), language=language, year=year)


def generated_search(chance):
    def words():
        return " ".join(
            chance.choices(
                [*WORDS, "wat*", "w?nd", "文学", "-", "0 306 40615 2", "dvd 8"],
                k=chance.choice([1, 1, 1, 2, 3]),
            )
        )

    def clause(depth):
        index = chance.choice(["", "", "title:", "author:", "subject:"])
        if depth and chance.random() < 0.6:
            operator = chance.choice(["AND", "OR", "OR", "NOT"])
            return f"({clause(depth - 1)} {operator} {clause(depth - 1)})"
        return index + chance.choice(['"{}"', "({})", "({})"]).format(words())

    word, operator = chance.choice(WORDS), chance.choice(["AND", "OR", "NOT"])
    query = chance.choice(
        [
            *[{"query": clause(2)}] * 4,
            {"query": f"TIT={word} {operator} YEA=1950 < 1960", "syntax": "ccl"},
            {"query": f'title == "{word}*" or subject adj "{word} water"', "syntax": "cql"},
            {
                "query": "",
                "rows": [Row(words(), "title", chance.choice(["any", "start", "exact"]))],
            },
        ]
    )
    selections = [
        {},
        {},
        {},
        {"audience": "opac"},
        {"partial": "youth"},
        {"restrictions": [("published_to", "1999")]},
        {"filters": [("language", "eng")]},
    ]
    return query | chance.choice(selections)


def test_it_agrees_with_search_on_every_pair(library):
    chance = random.Random(7)
    youth = {"wording": "Youth", "database": "catalogue", "material_types": ["Y*"]}
    library.apply(formats=ITEM_FORMAT, partial_indexes={"youth": youth})
    library.add(*(generated_record(chance) for _ in range(14)))
    set_technical_data(library.catalogue, "2.1", {"opac_visible": False})
    every, verdicts = library.ids(), []
    for _ in range(70):
        options = generated_search(chance)
        query = options.pop("query")
        hits = library.ids(query, **options)
        for record_id in every:
            explanation = library.explain(query, record_id, **options)
            by_findings = all(each.holds is not False for each in explanation.findings)
            verdicts.append(record_id in hits)
            assert (explanation.matches, by_findings) == (verdicts[-1],) * 2, (
                query,
                options,
                record_id,
            )
    assert 0.1 < sum(verdicts) / len(verdicts) < 0.9
