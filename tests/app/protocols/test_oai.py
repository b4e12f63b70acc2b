from datetime import date, datetime, timedelta

import pytest
from lxml import etree
from oaipmh_scythe import Scythe

from app.catalogue.deleting import delete_record, restore_record
from app.catalogue.saving import set_technical_data
from app.protocols import oai
from app.store import publications, records
from app.store.tables import now
from tests.support.records import book, record_of
from tests.support.serving import PANIZZI, clean_environment, serving


def ask(library, **arguments):
    return etree.fromstring(library.client().get("/oai", query_string=arguments).data)


def listed(library, **arguments):
    """Each id, with a minus sign where it is deleted."""
    root, found = ask(library, verb="ListIdentifiers", metadataPrefix="oai_dc", **arguments), []
    while True:
        for each in root.iterfind(".//{*}header"):
            found.append(
                "-" * bool(each.get("status")) + each[0].text.removeprefix("oai:library.example:")
            )
        if not (token := root.findtext(".//{*}resumptionToken")):
            return found
        root = ask(library, verb="ListIdentifiers", resumptionToken=token)


@pytest.fixture
def last_week(monkeypatch, fill):
    def fill_then(library):
        with monkeypatch.context() as patch:
            patch.setattr(records, "now", lambda: now() - timedelta(days=7))
            return fill(library)

    monkeypatch.setattr(oai, "PAGE_SIZE", 2)
    return fill_then


def test_only_what_was_public_is_reported_as_deleted(stored, last_week):
    catalogue, today = last_week(stored).catalogue, {"from": str(now().date())}
    assert (listed(stored), listed(stored, **today)) == (["2.1", "2.2", "2.3", "2.5"], [])
    for each in ("2.3", "2.4"):
        delete_record(catalogue, each)
    set_technical_data(catalogue, "2.2", {"opac_visible": False})
    stored.create(book("Never shown"), hidden=True)
    assert listed(stored, **today) == ["-2.2", "-2.3"]
    assert listed(stored, until=str(now().date() - timedelta(days=1))) == ["2.1", "2.5"]
    restore_record(catalogue, "2.3")
    assert listed(stored, **today) == ["-2.2", "2.3"]
    hidden = ask(
        stored, verb="GetRecord", metadataPrefix="marc21", identifier="oai:library.example:2.2"
    )
    assert b"Bees" not in etree.tostring(hidden)


def test_opac_dates_are_changes_with_no_write(embedded, last_week, monkeypatch):
    catalogue, today = last_week(embedded).catalogue, date.today()
    with monkeypatch.context() as patch:
        patch.setattr(records, "now", lambda: now() - timedelta(days=7))
        patch.setattr(publications, "now", lambda: now() - timedelta(days=7))
        set_technical_data(catalogue, "2.1", {"opac_from": today - timedelta(days=2)})
        set_technical_data(catalogue, "2.2", {"opac_until": today - timedelta(days=3)})
        set_technical_data(
            catalogue, "2.4", {"opac_visible": True, "opac_from": today + timedelta(days=9)}
        )
    assert listed(embedded, **{"from": str(today - timedelta(days=4))}) == ["2.1", "-2.2"]
    assert listed(embedded, **{"from": str(today)}) == []


def test_sets_are_the_partial_indexes(embedded, last_week):
    last_week(embedded)
    assert ask(embedded, verb="ListSets").findtext(".//{*}setName") == "Youth"
    assert listed(embedded, set="youth") == embedded.ids(partial="youth") == ["2.1"]
    delete_record(embedded.catalogue, "2.1")
    assert listed(embedded, set="youth") == ["-2.1"]


def test_marc_21_comes_from_another_format_by_conversion(open_library):
    with open_library(family="unimarc") as library:
        library.add(record_of("200 1_ $aBees"))
        for prefix, tag in (("marc21", "245"), ("marcxml", "200")):
            assert ask(library, verb="ListRecords", metadataPrefix=prefix).xpath(
                f"//*[@tag='{tag}']"
            )


def test_errors(embedded, fill):
    client, listing = fill(embedded).client(), "verb=ListRecords&metadataPrefix=oai_dc"
    getting = "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:library.example"
    for query, code in {
        "": "badVerb",
        "verb=Identify&verb=Identify": "badVerb",
        "verb=Identify&a<b=1": "badArgument",
        "verb=ListRecords": "badArgument",
        f"{listing}&resumptionToken=x": "badArgument",
        f"{listing}&from=2026-02-30": "badArgument",
        f"{listing}&from=2020-01-01&until=2030-01-01T00:00:00Z": "badArgument",
        f"{listing}&from=2030-01-01&until=2020-01-01": "badArgument",
        f"{listing}&from=9999-12-31&until=9999-12-31": "noRecordsMatch",
        f"{listing}&from=0001-01-01&until=0001-01-01": "noRecordsMatch",
        f"{listing}&set=%00": "noRecordsMatch",
        "verb=ListRecords&metadataPrefix=mods": "cannotDisseminateFormat",
        "verb=ListRecords&resumptionToken=W3t9LDAsMF0": "badResumptionToken",
        "verb=ListSets&resumptionToken=x": "badResumptionToken",
        f"{getting}:2.4": "idDoesNotExist",
        f"{getting}:3.1": "idDoesNotExist",
    }.items():
        assert etree.fromstring(client.get(f"/oai?{query}").data).xpath("//@code") == [code], query


def test_a_real_harvester_gets_everything_and_then_the_changes(
    embedded, last_week, open_library, monkeypatch
):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with monkeypatch.context() as patch:
        patch.setattr(records, "now", lambda: now() - timedelta(days=7))
        last_week(embedded).add(*(book(f"T{n}") for n in range(120)))
    environment = clean_environment(**embedded.settings.as_environment())
    with (
        serving([PANIZZI, "serve", "--port", "0", "--no-worker"], env=environment) as address,
        Scythe(f"{address}/oai") as scythe,
    ):
        assert (
            len({each.header.identifier for each in scythe.list_records(metadata_prefix="oai_dc")})
            == 124
        )
        since = f"{datetime.combine(now(), now().time()):%Y-%m-%dT%H:%M:%SZ}"
        embedded.replace("2.3", book("Ants, anew"))
        delete_record(embedded.catalogue, "2.5")
        changed, gone = scythe.list_records(metadata_prefix="oai_dc", from_=since)
        assert (changed.metadata["title"], gone.deleted) == (["Ants, anew"], True)
        with open_library() as other:
            harvest = {"address": f"{address}/oai", "metadata_prefix": "marc21"}
            other.apply(load_profiles={"theirs": {"wording": "Theirs", "harvest": harvest}})
            assert other.run_json("harvest", "theirs")["created"] == 123
