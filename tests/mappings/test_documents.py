from datetime import datetime

import pytest

from mappings.dictionary.folders import default_dictionary
from mappings.display import summarize
from mappings.documents import DocumentBuilder
from mappings.layout import Layout
from mappings.record_ids import format_id, parse_id, record_key
from mappings.record_view import RecordView
from mappings.technical_data import TechnicalData
from tests.support.records import book

SHIPPED = default_dictionary()


def test_a_document_carries_source_text():
    lines = (
        "245 14 $aThe zoo :$ba guide /$cJ. Öz.",
        "100 1_ $aÖz, J.,$eauthor.",
        "020 __ $a0306406152",
    )
    record = book(None, *lines, "650 _0 $aZoos$zPeru.", language="dut", year="19uu")
    document = DocumentBuilder(Layout(SHIPPED)).build(
        record_key(2, 1), record, TechnicalData(datetime(2026, 1, 2))
    )
    assert document.language == "dut"
    assert document.search == {
        "search-title": ["The zoo : a guide /"],
        "search-notes": ["J. Öz."],
        "search-author": ["Öz, J.,"],
        "search-subject": ["Zoos Peru."],
        "search-isbn": ["9780306406157", "0306406152"],
        "search-year": ["19--"],
        "search-language": ["dut"],
    }
    assert document.whole["whole-title"] == [
        "The zoo :",
        "zoo :",
        "The zoo : a guide /",
        "zoo : a guide /",
    ]
    assert document.sort == {
        "sort-added": "2026-01-02T00:00:00.000000",
        "sort-title": "zoo : a guide /",
        "sort-author": "Öz, J.,",
        "sort-year": "19--",
    }
    assert document.facets["facet-author"] == ["Öz, J."]
    assert document.facets["facet-subject"] == ["Zoos"]


@pytest.mark.parametrize(
    ("fixed", "lines", "year"),
    [
        ("1987", ["260 __ $c1990."], "1987"),
        ("19uu", [], "19--"),
        ("    ", ["260 __ $cc1987."], "1987"),
        ("9999", ["260 __ $c[1987?]"], "1987"),
        ("uuuu", ["264 _4 $c©1980", "264 _1 $c1987"], "1987"),
        ("    ", ["260 __ $c[n.d.]"], None),
    ],
)
def test_the_year_shown(fixed, lines, year):
    assert (
        summarize(RecordView(book("T", *lines, year=fixed), SHIPPED.formats["marc21"])).year == year
    )


def test_ids():
    assert format_id(parse_id("2.195")) == "2.195"
    assert parse_id("2.10") > parse_id("2.9")
    assert {
        parse_id(each) for each in ("2", "2.0", "02.1", "2.1.1", "2.1\n", "٢.١", "2." + "9" * 11)
    } == {None}
