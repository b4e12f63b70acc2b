import pytest

from app.catalogue.doublets import find_doublets
from tests.support.records import book

AUTHOR = "100 1_ $aApis, A."


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.add(
            book("Bees", AUTHOR, "020 __ $a0306406152 (pbk.)", "035 __ $a(X)12"),
            book("Bees of Europe", AUTHOR),
            book("It", AUTHOR),
        )
        yield library


def doublets(library, record, own_id=None):
    database = library.catalogue.dictionary().databases["catalogue"]
    return [
        (d.found.id, d.reason) for d in find_doublets(library.catalogue, database, record, own_id)
    ]


@pytest.mark.parametrize(
    ("record", "found"),
    [
        (book("Other", "020 __ $a978-0-306-40615-7"), [("2.1", "the same 020a")]),
        (book("Other", "035 __ $a(X)12"), [("2.1", "the same 035a")]),
        (book("Other", "035 __ $a(Y)12"), []),
        (book("BEES.", "100 1_ $aApis, A"), [("2.1", "the same 245anp, 100a, 008[7-10]")]),
        (book("It", AUTHOR), [("2.3", "the same 245anp, 100a, 008[7-10]")]),
        (book("Bees", AUTHOR, year="2002"), []),
        (book("Bees", AUTHOR, "250 __ $a2nd ed."), []),
        (book("Bees " * 900), []),
    ],
)
def test_the_shipped_checks(stock, record, found):
    assert doublets(stock, record) == found


def test_a_record_is_not_its_own_doublet(stock):
    assert doublets(stock, stock.found("2.1").stored.record, "2.1") == []


@pytest.mark.parametrize(
    ("number", "title", "count"),
    [({}, {}, 1), ({"not_found": "stop"}, {}, 0), ({}, {"indicators": True}, 0)],
)
def test_a_chain_of_checks(embedded, number, title, count):
    checks = [
        {"source": "020a", "index": "isbn", **number},
        {"source": "245a", "index": "title", **title},
    ]
    embedded.apply(formats={"marc21": {"doublet_checks": checks}})
    embedded.add(book("Bees"))
    assert len(doublets(embedded, book(None, "020 __ $a0306406152", "245 10 $aBees"))) == count
