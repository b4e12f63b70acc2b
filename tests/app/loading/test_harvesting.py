from datetime import timedelta

import pytest

from app.errors import NotAllowed
from app.jobs import loads
from app.jobs.loads import plan_loads, run_waiting_load
from app.loading import harvesting
from app.loading.service import carry_out, harvest_order
from app.loading.undoing import undo_load
from app.store.tables import now
from tests.support.loads import counted, said, with_profile
from tests.support.records import book, term
from tests.support.repository import Repository

TERMS = {
    name: term(f"001 {name}", f"150 __ $a{name.title()}") for name in ("bees", "ants", "wasps")
}


@pytest.fixture
def repository(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Repository() as started:
        started.publish(**TERMS)
        yield started


def set_up(library, repository, **more):
    harvest = {"address": repository.address, "metadata_prefix": "marc21", **more}
    with_profile(library, vocabulary="lcsh", shared=True, harvest=harvest)


def harvest(library):
    return carry_out(library.catalogue, harvest_order(library.catalogue, "mine"))


def test_harvests_keep_a_shared_vocabulary_current(library, repository):
    set_up(library, repository, set="topics")
    library.apply(authority_control={"correction": True})
    library.add(book("One", "650 _0 $aBees."), book("Two", "650 _0 $aAnts."))
    assert counted(harvest(library)) == {"created": 3}
    assert repository.asked[0] == {
        "verb": "ListRecords",
        "metadataPrefix": "marc21",
        "set": "topics",
    }
    with pytest.raises(NotAllowed, match="shared"):
        library.replace("3.1", TERMS["ants"])
    assert counted(harvest(library)) == {}
    before = library.exported()
    repository.publish(bees=term("001 bees", "150 __ $aApoidea"), ants=None, unknown=None)
    assert library.run_json("harvest", "mine", "--dry-run")["deleted"] == 1
    report = harvest(library)
    assert counted(report) == {"updated": 1, "deleted": 1}
    assert library.headings("subject")[:2] == [("Ants", 1), ("Apoidea", 1)]
    assert library.tasks() == [("deleted_authority", "2.2")]
    undo_load(library.catalogue, report.load.number)
    assert (library.exported(), library.tasks()) == (before, [])
    assert counted(harvest(library)) == {"updated": 1, "deleted": 1}


def test_the_worker_harvests_on_schedule_by_the_repositorys_granularity(
    stored, repository, monkeypatch
):
    repository.granularity = "YYYY-MM-DD"
    set_up(stored, repository, every=24)
    for hours, is_due in ((0, True), (23, False), (25, True)):
        monkeypatch.setattr(loads, "now", lambda hours=hours: now() + timedelta(hours=hours))
        assert plan_loads(stored.catalogue) is is_due
        run_waiting_load(stored.catalogue)
    assert [each["from"] for each in repository.asked if "from" in each] == ["2026-01-02"]
    assert stored.search(database="authorities").total == 3


def _page(text):
    return 200, {}, f"<OAI-PMH>{text}</OAI-PMH>"


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((500, {}, ""), "answers 500"),
        ((503, {"Retry-After": "0"}, ""), "answers 503"),
        ((200, {}, "<html>Sign in</html>"), "not OAI-PMH"),
        ((200, {}, "<OAI-PMH><ListRec"), "not well-formed"),
        ((200, {}, " " * 5000), "larger than the limit"),
        (
            _page('<error code="badResumptionToken">Expired</error>'),
            "says badResumptionToken: Expired",
        ),
        (
            _page("<ListRecords><resumptionToken>&amp;2</resumptionToken></ListRecords>"),
            "repeats a resumption",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failed_harvest_keeps_what_came_and_is_asked_for_again(
    embedded, repository, monkeypatch, answer, cause
):
    monkeypatch.setattr(harvesting, "LARGEST_PAGE", 4000)
    set_up(embedded, repository)
    repository.interfere = lambda arguments: answer if "resumptionToken" in arguments else None
    report = harvest(embedded)
    assert (counted(report), cause in said(report, "unreadable")[0]) == ({"created": 2}, True)
    repository.interfere = lambda arguments: None
    assert counted(harvest(embedded)) == {"created": 1, "skipped": 2}


def test_a_busy_repository_is_asked_again_and_another_is_never_called(embedded, repository):
    set_up(embedded, repository)
    with Repository() as other:
        answers = [(302, {"Location": other.address}, ""), (503, {"Retry-After": "0"}, "")]
        repository.interfere = lambda arguments: answers.pop(0) if answers else None
        assert f"has moved to {other.address}" in said(harvest(embedded), "unreadable")[0]
        assert (counted(harvest(embedded)), other.asked) == ({"created": 3}, [])


def test_a_record_that_cannot_be_read_is_rejected_alone(embedded, repository):
    set_up(embedded, repository)
    repository.publish(bees="<mods><title>Bees</title></mods>")
    assert counted(harvest(embedded)) == {"created": 2, "rejected": 1}


def test_a_deletion_does_not_cost_the_library_its_items(embedded, repository):
    repository.records.clear()
    repository.publish(one=book("Bees", "952 __ $bA$p1"))
    set_up(embedded, repository)
    harvest(embedded)
    repository.publish(one=None)
    assert said(harvest(embedded)) == ["The repository has deleted 2.1, which stays. It has items."]


def test_a_record_that_gets_another_identifier_stays(embedded, repository):
    set_up(embedded, repository)
    harvest(embedded)
    repository.publish(bees=None, apoidea=TERMS["bees"])
    assert counted(harvest(embedded)) == {"skipped": 1}
    repository.publish(apoidea=None)
    assert counted(harvest(embedded)) == {"deleted": 1}


def test_the_librarys_own_record_is_not_deleted_with_its_twin(embedded, repository):
    embedded.add(twin := book("Bees", "001 1"))
    repository.publish(one=twin)
    set_up(embedded, repository)
    harvest(embedded)
    repository.publish(one=None)
    assert "The library had it before" in said(harvest(embedded))[0]


def test_what_was_all_rejected_or_undone_is_asked_for_again(embedded, repository):
    set_up(embedded, repository)
    embedded.apply(databases={"authorities": {"creation_allowed": False}})
    assert counted(harvest(embedded)) == {"rejected": 3}
    embedded.apply(databases={"authorities": {"creation_allowed": True}})
    first = harvest(embedded)
    assert counted(harvest(embedded)) == {}
    undo_load(embedded.catalogue, first.load.number)
    assert counted(harvest(embedded)) == {"created": 3}
    assert embedded.run_json("harvest", "mine", "--all")["skipped"] == 3
