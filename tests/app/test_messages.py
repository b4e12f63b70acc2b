"""The services' messages follow the page's language; what is stored or cached does not."""

import re
from gettext import NullTranslations

import pytest
import sqlalchemy as sa

from analyzers.phrasing import Phrasebook, speaking
from app.authorities.linking import Linking
from app.authorities.task_details import DETAILS, translated_detail
from app.authorities.tasks import list_tasks
from app.catalogue.checking import RecordRefused
from app.catalogue.deleting import delete_record
from app.errors import InvalidRequest
from app.jobs import rebuilds
from app.jobs.linking import failed_records
from app.store.tables import metadata
from app.web.languages import phrasebook
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.problems import DictionaryError
from tests.support.library import edited
from tests.support.records import book, record_of, term

MARK = "\N{SNOWMAN}"


class _Marking(NullTranslations):
    """Shows what has been translated, and leaves no message with its English words."""

    def gettext(self, message):
        return MARK + re.sub(r"%\(\w+\)s|(\w+)", lambda m: (m[1] or "").upper() or m[0], message)

    def ngettext(self, singular, plural, count):
        return self.gettext(singular if count == 1 else plural)


MARKED = Phrasebook("nl", _Marking())


@pytest.fixture(scope="module")
def stock(open_library):
    with open_library() as library:
        library.add(book("The bee book of Saint Ambrose"))
        yield library


def sentences(explanation):
    return [each.text for finding in explanation.findings for _, each in finding.flattened()]


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("nl", "Op positie 1 van de zoekvraag: Er is geen index ‘titl’. Bedoelt u ‘title’?"),
        (
            "fr",
            "À la position 1 de la requête : Il n’y a pas d’index « titl ». "
            "Vouliez-vous dire « title » ?",
        ),
    ],
)
def test_a_page_words_a_query_error(stock, language, expected):
    client, asked = stock.client(), {"q": "titl=bee", "syntax": "ccl"}
    page = client.get("/search", query_string={**asked, "lang": language})
    assert expected in " ".join(page.text.split())
    assert "There is no index" in client.get("/api/v1/search", query_string=asked).text


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("nl", "“the” geldt als stopwoord in het Engels, de taal van dit record (stap "),
        ("fr", "« the » est un mot vide dans la langue de cette notice (Anglais ; l’étape "),
    ],
)
def test_an_explanation_is_translated(stock, language, expected):
    with speaking(phrasebook(language)):
        said = sentences(stock.explain("title:(the bee)", "2.1", language=language))
    assert any(" ".join(each.split()).startswith(expected) for each in said), said


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "nl",
            ["020 $a (ISBN): ‘123’ is geen geldig ISBN.", "245 (Titelvermelding) is verplicht."],
        ),
        (
            "fr",
            [
                "020 $a (ISBN) : « 123 » n’est pas un ISBN valide.",
                "245 (Mention de titre) est obligatoire.",
            ],
        ),
    ],
)
def test_a_fault_is_translated_with_the_name_of_its_field(stock, language, expected):
    with speaking(phrasebook(language)), pytest.raises(RecordRefused) as refused:
        stock.create(book("", "020 __ $a123"))
    assert [" ".join(fault.text.split()) for fault in refused.value.faults] == expected


def test_every_sentence_of_an_explanation_is_translated(stock):
    query, restrictions = '(bee OR "book bee") the boko NOT wasp', [("language", "dut")]
    with speaking(MARKED):
        said = sentences(stock.explain(query, "2.1", restrictions=restrictions))
    assert len(said) > 8
    assert [each for each in said if MARK not in each] == []


def test_an_explanation_does_not_read_its_own_english(stock):
    with speaking(MARKED):
        said = sentences(stock.explain("title:st", "2.1"))
    assert any("A REFERENCE LIST MAKES THEM EQUIVALENT" in each for each in said), said


@pytest.mark.parametrize(
    "fail",
    [
        lambda stock: stock.search("bee adj book", syntax="ccl"),
        lambda stock: stock.search(sort="nothing"),
        lambda stock: stock.create(book("Bees", "005 noon", "100 5_ $aLee", "100 1_ $aChen")),
        lambda stock: parse_dictionary(edited(mechanism_sets={"mine": {"steps": ["nothing"]}})),
        lambda stock: parse_dictionary(edited(formats={"marc21": {"tag_pattern": "?"}})),
    ],
)
def test_no_message_keeps_the_language_of_an_earlier_request(stock, fail):
    def message():
        with pytest.raises((InvalidRequest, DictionaryError)) as error:
            fail(stock)
        return str(error.value)

    for _ in range(2):
        with speaking(MARKED):
            assert MARK in message()
        assert MARK not in message()


def test_what_is_stored_is_english_whatever_the_page_speaks(embedded, monkeypatch):
    def fail(catalogue, progress):
        embedded.search(sort="nothing")

    seals = (term(f"150 __ $aSeals ({each})", "450 __ $aSeals") for each in ("Animals", "Stamps"))
    with speaking(MARKED):
        embedded.add(*seals, book("Bees", "100 5_ $aLee"), record_of("200 1_ $aAbeilles"))
        record_id = embedded.create(book("Seals", "650 _0 $aSeals"))
        delete_record(embedded.catalogue, "2.1")
        monkeypatch.setattr(rebuilds, "build_new_index", fail)
        with pytest.raises(InvalidRequest):
            rebuilds.rebuild(embedded.catalogue)
        [task] = list_tasks(embedded.catalogue).tasks
    assert (task.record, task.detail) == (record_id, f"{MARK}IT FITS 3.1, 3.2.")
    with embedded.catalogue.store.reading() as connection:
        tables = (table for table in metadata.sorted_tables if "dictionar" not in table.name)
        stored = str([connection.execute(sa.select(table)).all() for table in tables])
    assert MARK not in stored
    for text in (
        "100: the first indicator is '5'",
        "It looks like a UNIMARC",
        "It fits 3.1, 3.2.",
        "There is no sort 'nothing'",
        "deleted record 2.1",
    ):
        assert text in stored.replace("\\", "")


def test_why_linking_failed_is_stored_in_english(embedded, monkeypatch):
    embedded.add(term("150 __ $aSeals"))
    monkeypatch.setattr(Linking, "_plan", lambda *_, **__: embedded.found("2.99"))
    with speaking(MARKED):
        record_id = embedded.create(book("Seals", "650 _0 $aSeals"))
    assert "There is no record 2.99." in failed_records(embedded.catalogue)[record_id]


@pytest.mark.parametrize("detail", DETAILS)
def test_a_stored_detail_of_a_task_is_translated(detail):
    values = {name: f"({name}) 3.1, 5%" for name in re.findall(r"%\((\w+)\)s", detail)}
    with speaking(MARKED):
        assert translated_detail(detail % values) == _Marking().gettext(detail) % values
        assert translated_detail("Something else.") == "Something else."


@pytest.mark.parametrize("name", ["marc21", "marc21_authority", "unimarc", "unimarc_authority"])
def test_every_field_has_a_dutch_and_a_french_name(name):
    fields = default_dictionary().formats[name].definitions.by_tag
    wordings = [each.wording for each in (*fields.values(), *fields["LDR"].positions.values())]
    assert len(wordings) > 100
    assert [w.en for w in wordings if not (w.nl and w.fr) and not w.en.isupper()] == []
