"""Catalogues in each shipped format, and formats and profiles that users make."""

from importlib.resources import files

import pytest

from app.catalogue.relations import relations_of
from app.jobs.rebuilds import rebuild
from app.loading.service import import_files
from app.web.editor_form import EditorForm
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.problems import DictionaryError
from tests.support.records import book, record_of

UNIMARC_FILES = [
    *("bnf-manifestations.xml", "bnf-sru.xml", "bsg-nordic.xml", "koha-bibs-995.mrc"),
    *("marcjs-995.mrc", "pymarc-unimarc.mrc", "romania-books.mrc", "romania-serials.mrc"),
    *("sciencespo-books-995.mrc", "sciencespo-serials.mrc.gz"),
]


def described(library, query):
    shown = library.run_json("records", "show", library.ids(query)[0])
    return {row["profile"]: row["lines"] for row in shown["display"]}


@pytest.fixture
def library(open_library, engine, family):
    with open_library(engine, family) as opened:
        yield opened


@pytest.mark.parametrize("family", ["unimarc"])
def test_a_unimarc_catalogue_of_public_records(library, shared_data):
    report = import_files(library.catalogue, [shared_data / "unimarc" / f for f in UNIMARC_FILES])
    # In place of one record, the SRU response has a diagnostic.
    assert (report.load.counts.read, report.load.counts.rejected) == (3419, 1)
    assert library.search().total == report.load.counts.created
    assert described(library, "isbn:9780395673461") == {
        "full_title": ["The sweetest fig / Chris Van Allsburg"],
        "authors": ["Van Allsburg, Chris"],
        "imprint": ["Boston : Houghton Mifflin Company, 1993"],
        "collation": ["31 p. : il."],
        "isbn": ["0-395-67346-1"],
    }
    assert described(library, "barcode:00000001364257")["authors"] == [
        "Juglar, Clément (1819-1905)"
    ]
    found = library.titles(
        "juglar ble", restrictions=[("language", "fre"), ("published_to", "1900")]
    )
    assert "Les importations de blé et les exportations d'or" in found
    assert (
        library.headings("title", "importations de ble")[0][0]
        == "Les importations de blé et les exportations d'or"
    )
    assert library.headings("subject", "France 1789 1799 Revolution Periodiques")[0] == (
        "France -- 1789-1799 (Révolution) -- Périodiques",
        2,
    )
    assert described(library, "author:stoker title:dracula")["authors"] == [
        "Stoker, Bram (1847-1912)"
    ]
    client = library.client()
    for record_id in library.ids(limit=1000)[::20]:
        page = client.get(f"/records/{record_id}")
        assert (page.status_code, "[No title]" in page.text) == (200, False)


@pytest.mark.parametrize("family", ["smart"])
def test_a_smart_catalogue(library):
    report = import_files(library.catalogue, [files("app.cli") / "sample-smart.xml"])
    assert (report.load.counts.created, report.messages) == (14, [])
    shown = described(library, "author:zola curee")
    assert [shown[name] for name in ("full_title", "imprint", "language", "subjects")] == [
        ["La curée / Émile Zola"],
        ["Paris : Lacroix, 1872"],
        ["French"],
        ["Spéculation -- Paris", "Roman"],
    ]
    assert library.titles("series:macquart", sort="title") == [
        "La curée",
        "La fortune des Rougon",
        "Pot-Bouille",
    ]
    assert library.headings("title")[0][0].startswith("Het achterhuis")
    assert library.headings("author", "zola") == [("Zola, Émile, 1840-1902", 6)]
    tree = relations_of(library.catalogue, library.found("2.5"), "opac").tree
    assert [each.relation.volume for each in tree.parts] == ["vol. 1", "vol. 2", "vol. 10"]
    assert [each.relation.id for each in tree.parts[2].parts] == ["2.6", "2.5"]


FORMATS = {name: each for name, each in default_dictionary().formats.items() if each.templates}


def test_every_template_of_every_format_can_be_filled_in_saved_and_found(embedded):
    assert len(FORMATS) == 11
    embedded.change(
        databases={n: {"number": i, "wording": n, "format": n} for i, n in enumerate(FORMATS, 10)}
    )
    coded = {"010", "011", "020", "022", "101", "LAN"}
    for name, record_format in FORMATS.items():
        for word, template in record_format.templates.items():
            form = EditorForm.of_template(template, record_format)
            for row in form.rows:
                text = (
                    "eng" if row.tag in ("101", "LAN") else "" if row.tag in coded else f"zz{word}"
                )
                row.text = row.text.replace("$a ", f"$a {text} ")
            record_id = embedded.create(form.record(record_format, []), name)
            assert embedded.ids(f"zz{word}", database=name) == [record_id], name
            assert f"zz{word}" in embedded.titles(f"zz{word}", database=name)[0]


def test_a_copied_format_has_its_own_rules(embedded):
    assert embedded.run("formats", "copy", "marc21", "strict").exit_code == 0
    embedded.apply(
        fields_strict={"520": {"wording": "Blurb", "mandatory": True, "subfields": {"a": "Text"}}},
        databases={"strict": {"number": 9, "wording": "Strict", "format": "strict"}},
    )
    rebuild(embedded.catalogue)
    assert embedded.add(book("Bees")).messages == []
    assert (
        embedded.add(book("Bees"), database="strict").messages[0].text
        == "520 (Blurb) is mandatory."
    )
    assert embedded.ids("title:bees", database="strict") == ["9.1"]
    assert "[strict]" in embedded.run("formats", "list").stdout


def test_a_new_format(embedded):
    own = {
        "wording": "Seeds",
        "kind": "community",
        "identification": ["SEE"],
        "summary": {"title": "name"},
        "display": ["name"],
    }
    embedded.change(
        formats={"seeds": own},
        fields_seeds={"SEE": {"wording": "Name", "subfields": {"a": "Text"}}},
        profiles={"seeds": {"name": {"wording": "Name", "parts": ["SEEa"]}}},
        databases={"seeds": {"number": 9, "wording": "Seeds", "format": "seeds"}},
        indexes={"title": {"sources": {"seeds": ["SEEa"]}}},
    )
    assert embedded.add(record_of("SEE __ $aRunner bean", leader=" " * 24)).messages == []
    assert embedded.titles("bean", database="seeds") == ["Runner bean"]
    assert "Runner bean" in embedded.client().get("/records/9.1").text


def test_copy_change_and_test_a_profile_and_map_it(embedded):
    embedded.add(book("Bees", "100 1_ $aApis, Ann."))
    assert embedded.run("profiles", "copy", "marc21", "!Author", "spoken").exit_code == 0
    assert embedded.run_json("profiles", "test", "spoken", "2.1") == {"lines": ["Apis, Ann"]}
    embedded.apply(
        profiles={"marc21": {"spoken": {"parts": [{"source": "100a", "invert": True}]}}},
        databases={"catalogue": {"display_mapping": ["spoken", "title"]}},
    )
    client = embedded.signed_in("viewer")
    for address in ("/staff/records/2.1/profiles", "/staff/search?q=bees&view=list"):
        assert "Ann Apis" in client.get(address).text, address
    assert "!author" in embedded.run("profiles", "list", "marc21").stdout


@pytest.mark.parametrize(
    "change",
    [
        {"databases": {"catalogue": {"format": "unimarc"}}},
        {"formats": {"marc21": {"in_use": False}}},
    ],
)
def test_records_keep_a_format(embedded, change):
    embedded.add(book("Bees"))
    with pytest.raises(DictionaryError, match=r"holds records|not in use"):
        embedded.apply(**change)
