"""Partial indexes and virtual files, on both engines. Neither needs a rebuild."""

import pytest

from app.errors import InvalidRequest
from app.search.rebuilding import reasons_to_rebuild
from mappings.dictionary.problems import DictionaryError
from tests.support.records import ITEM_FORMAT, book, item


def partial(locations, material_types):
    return {
        "wording": "Part",
        "database": "catalogue",
        "locations": locations,
        "material_types": material_types,
    }


def virtual(query, **settings):
    return {"wording": "File", "database": "catalogue", "query": query, **settings}


@pytest.fixture
def branches(library):
    library.apply(formats=ITEM_FORMAT)
    held = {
        "P": ("BIB/A", "AF"),
        "Q": ("BIB/B", "YNF"),
        "R": ("BIB/B", "ANF"),
        "S": ("BIB/C", "YF"),
    }
    library.add(
        *(book(t, item(*each), f"650 _0 $aTopic {t}") for t, each in held.items()), book("T")
    )
    return library


def test_which_records_they_hold_and_the_general_switch(branches):
    parts = {
        "a": partial(["BIB/A"], ["*"]),
        "youth": partial(["BIB/B"], ["YF", "YNF"]),
        "adult": partial(["BIB/*"], ["AF", "ANF"]),
    }
    branches.apply(partial_indexes=parts)
    assert ["".join(branches.titles(partial=name)) for name in parts] == ["P", "Q", "PR"]
    branches.apply(catalogue={"partial_indexes": False})
    assert ["".join(branches.titles(partial=name)) for name in parts] == ["PQRST"] * 3
    assert reasons_to_rebuild(branches.catalogue) == []


def test_both_patterns_hold_on_one_item(library):
    parts = {"b": partial(["BIB/B"], ["Y*"]), "any": partial(["BIB/*"], ["Y*"])}
    library.apply(formats=ITEM_FORMAT, partial_indexes=parts)
    library.add(book("Both", item("BIB/A", "YF"), item("BIB/B", "AF")))
    assert (library.titles(partial="b"), library.titles(partial="ANY")) == ([], ["Both"])
    library.add(book("Later, at a new place", item("BIB/Z", "YX")))
    assert library.search(partial="any").total == 2


@pytest.mark.parametrize("argument", ["partial=adult", "database=p_or_r"])
def test_they_narrow_search_browse_facets_suggestions_and_exports(branches, argument):
    branches.apply(
        partial_indexes={"adult": partial(["BIB/*"], ["A*"])},
        virtual_files={"p_or_r": virtual("TIT=p OR material_type=ANF")},
    )
    client = branches.client()
    found = client.get(f"/api/v1/search?q=topic&{argument}").json
    lists = [
        [each["value"] for each in found["facets"]["subject"]],
        [
            each["heading"]
            for each in client.get(f"/api/v1/browse/subject?{argument}").json["entries"]
        ],
        [
            each["heading"]
            for each in client.get(f"/api/v1/suggest?q=top&{argument}").json["suggestions"]
        ],
    ]
    assert (found["total"], lists) == (2, [["Topic P", "Topic R"]] * 3)
    assert branches.run("export", f"--{argument}").stdout_bytes.count(b"\x1d") == 2
    assert "Search 2 records" in client.get(f"/?{argument}").text


def test_a_partial_index_belongs_to_its_database(library):
    archive = {"number": 7, "wording": "Archive", "format": "marc21", "opac": False}
    parts = {
        "own": partial(["*"], ["*"]),
        "secret": {**partial(["*"], ["*"]), "database": "archive"},
    }
    library.apply(databases={"archive": archive}, partial_indexes=parts)
    library.add(book("Here", item("A")), book("No items"))
    library.add(book("There", item("A")), database="archive")
    assert library.titles(partial="own") == ["Here"]
    with pytest.raises(InvalidRequest, match="part of the database 'catalogue'"):
        library.search(partial="own", database="archive")
    with pytest.raises(InvalidRequest, match="There is no partial index 'secret'"):
        library.search(partial="secret", audience="opac")


def test_a_virtual_file_follows_the_records_and_may_use_what_only_staff_can(library):
    files = {
        "new": virtual("status=n AND YEA>2000"),
        "closed": virtual("bees", syntax="simple", opac=False),
    }
    library.apply(virtual_files=files)
    library.add(book("Old", year="1990"), book("New"))
    assert library.titles(database="new", audience="opac") == ["New"]
    with pytest.raises(InvalidRequest, match="There is no database 'closed'"):
        library.search(database="closed", audience="opac")
    with pytest.raises(InvalidRequest, match="Name its database"):
        library.add(book("More"), database="new")


@pytest.mark.parametrize(
    ("file", "message"),
    [
        (virtual("TIT=a AND"), r"virtual_files.yaml, line \d+: v > query: At position 10"),
        (virtual("XYZ=a"), "There is no index 'XYZ'"),
        (virtual("a sortBy title", syntax="cql"), "Leave out sortBy"),
    ],
)
def test_a_wrong_stored_query_is_refused(embedded, file, message):
    with pytest.raises(DictionaryError, match=message):
        embedded.apply(virtual_files={"v": file})
