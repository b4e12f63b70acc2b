"""A preview foretells what applying and rebuilding do, on both engines."""

import pytest

from app.jobs.rebuilds import rebuild
from app.previewing.service import preview
from mappings.dictionary.folders import write_dictionary
from mappings.dictionary.parsing import parse_dictionary
from tests.support.library import edited
from tests.support.records import book, item


@pytest.fixture
def stocked(library):
    library.add(
        book("Annual report", "650 _0 $aBees$zPeru", item("BIB/A")),
        book("Colour report", "260 __ $aGent", item("BIB/B")),
        book("Bees at home"),
    )
    return library


def previewed(library, queries=(), sample=1000, **changes):
    proposed = parse_dictionary(edited(library.catalogue.dictionary(), **changes))
    return preview(library.catalogue, proposed, queries, sample=sample)


def terms(result):
    return {
        f"{part.kind} {part.name}": [
            [(t.term, t.records) for t in each] for each in (part.appear, part.vanish)
        ]
        for part in result.terms
    }


def test_terms_headings_and_hits_that_come_and_go(stocked):
    changes = {
        "stopword_lists": {"stopwords": {"words": {"all": ["report"]}}},
        "browse_indexes": {"subject": {"sources": {"marc21": ["650a"]}}},
        "indexes": {
            "place": {"wording": "Place", "mechanism_set": "word", "sources": {"marc21": ["260a"]}}
        },
    }
    queries, version = ["report", "place:gent"], stocked.catalogue.dictionary_version()
    result = previewed(stocked, queries, **changes)
    assert (result.needs_rebuild, result.sample, result.records) == (True, 3, 3)
    assert terms(result) == {
        "index title": [[], [("REPORT", 2)]],
        "index place": [[("GENT", 1)], []],
        "browse index subject": [[("Bees", 1)], [("Bees -- Peru", 1)]],
    }
    report, place = result.results
    assert ([each.title for each in report.lost], place.gained_count) == (
        ["Annual report", "Colour report"],
        1,
    )
    assert (stocked.catalogue.dictionary_version(), stocked.search("report").total) == (version, 2)
    stocked.apply(**changes)
    rebuild(stocked.catalogue)
    assert [stocked.search(query).total for query in queries] == [
        each.after.total for each in result.results
    ]


def test_a_small_sample_still_has_the_queries_hits(stocked):
    result = previewed(
        stocked, ["report"], sample=1, stopword_lists={"stopwords": {"words": {"all": ["report"]}}}
    )
    assert result.results[0].lost_count == 2


def test_a_change_that_needs_no_rebuild_is_tried_on_the_whole_catalogue(stocked):
    result = previewed(
        stocked,
        ["bees", "color"],
        sample=1,
        indexes={"subject": {"weight": 500}},
        reference_lists={"equivalences": {"equivalences": {"eng": ["colour = color"]}}},
        partial_indexes={"a": {"wording": "A", "database": "catalogue", "locations": ["BIB/*"]}},
    )
    assert (result.needs_rebuild, result.sample, result.terms) == (False, 0, [])
    bees, color, partial = result.results
    assert (bees.is_reordered, bees.gained_count, bees.after.first[0].title) == (
        True,
        0,
        "Annual report",
    )
    assert (color.before.total, color.after.total) == (0, 1)
    assert (partial.before.refusal, partial.after.total) == ("There is no partial index 'a'.", 2)


def test_from_the_command_line_and_the_api(stocked, tmp_path):
    files = edited(
        stocked.catalogue.dictionary(), stopword_lists={"stopwords": {"words": {"all": ["report"]}}}
    )
    write_dictionary(files, tmp_path)
    said = stocked.run("dictionary", "preview", tmp_path, "--query", "report").stdout
    assert all(each in said for each in ("It needs a rebuild", "vanish: REPORT (2)", "loses 2"))
    client, token = stocked.client(), stocked.token("administrator")
    changed = {"files": {"stopword_lists.yaml": files["stopword_lists.yaml"]}}
    answer = client.post(
        "/api/v1/dictionary/preview", json=changed | {"queries": ["report"]}, headers=token
    )
    assert answer.json == stocked.run_json("dictionary", "preview", tmp_path, "--query", "report")
    wrong = client.post(
        "/api/v1/dictionary/preview", json={"files": {"sorts.yaml": "a: b"}}, headers=token
    )
    assert (wrong.status_code, "sorts.yaml, line 1" in wrong.json["detail"]) == (400, True)
    change = changed | {"version": client.get("/api/v1/dictionary", headers=token).json["version"]}
    assert (
        client.patch("/api/v1/dictionary", json=change, headers=token).json["stale"][0]["name"]
        == "title"
    )
    assert client.patch("/api/v1/dictionary", json=change, headers=token).status_code == 409
