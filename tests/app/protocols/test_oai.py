import base64
from datetime import date, datetime, timedelta

import pytest
from lxml import etree
from oaipmh_scythe import Scythe

from app.catalogue.deleting import delete_record, restore_record
from app.catalogue.publishing import Publication
from app.catalogue.saving import set_technical_data
from app.protocols import oai
from app.store import publications, records
from app.store.tables import now
from mappings.record import Field, Record, control_field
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
    embedded.replace("2.1", book("Bees", "952 __ $bBIB/A$yAF"))
    embedded.replace("2.2", book("Bees at work", "952 __ $bBIB/A$yYF"))
    changes = ask(
        embedded, verb="ListIdentifiers", metadataPrefix="oai_dc", **{"from": str(now().date())}
    )
    assert [each.findtext("{*}setSpec") for each in changes.iterfind(".//{*}header")] == [
        None,
        "youth",
    ]
    assert listed(embedded, set="youth") == ["2.2"]
    set_technical_data(embedded.catalogue, "2.2", {"opac_visible": False})
    assert listed(embedded, set="youth") == ["-2.2"]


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
    deep = base64.urlsafe_b64encode(b"[{},0,0," + b"[" * 5000).decode()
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
        f"{listing}&set=adults": "noRecordsMatch",
        f"{listing}&set=youth&set=youth": "badArgument",
        f"{listing}&set=%00": "badArgument",
        f"{listing}&set=": "badArgument",
        "verb=ListRecords&metadataPrefix=a+b": "badArgument",
        "verb=ListRecords&metadataPrefix=mods&from=soon": "badArgument",
        f"{getting}:%25zz": "badArgument",
        f"verb=ListRecords&resumptionToken={deep}": "badResumptionToken",
        "verb=ListRecords&metadataPrefix=mods": "cannotDisseminateFormat",
        "verb=ListRecords&resumptionToken=W3t9LDAsMF0": "badResumptionToken",
        "verb=ListSets&resumptionToken=x": "badResumptionToken",
        f"{getting}:2.4": "idDoesNotExist",
        f"{getting}:3.1": "idDoesNotExist",
    }.items():
        form = {"data": query, "content_type": "application/x-www-form-urlencoded"}
        for response in (client.get(f"/oai?{query}"), client.post("/oai", **form)):
            root = etree.fromstring(response.data)
            assert root.xpath("//@code") == [code], query
            assert bool(root.find("{*}request").attrib) == (code not in ("badVerb", "badArgument"))


def test_errors_of_a_catalogue_with_nothing_to_offer(embedded):
    assert ask(embedded, verb="ListSets").xpath("//@code") == ["noSetHierarchy"]
    embedded.apply(databases={"catalogue": {"opac": False}})
    assert ask(embedded, verb="ListMetadataFormats").xpath("//@code") == ["noMetadataFormats"]


def test_a_token_outlasts_changes_and_its_server(embedded, last_week):
    catalogue = last_week(embedded).catalogue
    first = ask(embedded, verb="ListIdentifiers", metadataPrefix="oai_dc")
    delete_record(catalogue, "2.1")
    delete_record(catalogue, "2.3")
    embedded.add(book("Moths"))
    second, again = (
        ask(
            embedded,
            verb="ListIdentifiers",
            resumptionToken=first.findtext(".//{*}resumptionToken"),
        )
        for _ in range(2)
    )
    last = ask(
        embedded, verb="ListIdentifiers", resumptionToken=second.findtext(".//{*}resumptionToken")
    )
    pages = first, second, again, last
    assert [[e.text[-3:] for e in each.iterfind(".//{*}identifier")] for each in pages] == [
        ["2.1", "2.2"],
        ["2.3", "2.5"],
        ["2.3", "2.5"],
        ["2.6"],
    ]
    ending = last.find(".//{*}resumptionToken")
    assert (ending.text, ending.get("cursor")) == (None, "4")


def test_both_ends_of_a_period_are_in_it(embedded, last_week):
    moment = last_week(embedded).found("2.1").stored.changed_at
    second, before = (f"{moment - timedelta(seconds=n):%Y-%m-%dT%H:%M:%SZ}" for n in (0, 1))
    for end in (second, second[:10]):
        assert "2.1" in listed(embedded, **{"from": end, "until": end})
    assert listed(embedded, until=before) == []


def test_marcxml_keeps_to_its_schema_whatever_was_loaded(embedded):
    embedded.add(book("Bees"))
    stored = embedded.found("2.1").stored._replace(
        record=Record(
            "00000n m-a2200000-a-450 ",
            [
                control_field("FMT", "BK"),
                Field("245", "#E", [("a", "Be\x1bes"), (" ", "x")]),
                control_field("008", "late"),
                Field("50%", "  ", [("a", "x")]),
                Field("CAT", "  ", [("a", "x")]),
                Field("500", "  ", []),
            ],
        )
    )
    root = etree.fromstring(Publication(embedded.catalogue).metadata(stored, "marc21"))
    assert [
        (*each.attrib.values(), "".join(each.xpath("*/text()")) or each.text) for each in root
    ] == [
        ("00000nam a2200000 a 4500",),
        ("008", "late"),
        ("245", " ", "e", "Bees"),
        ("CAT", " ", " ", "x"),
    ]
    for address in ("/oai?verb=ListRecords&metadataPrefix=marcxml", "/sru?query=bees"):
        assert "MARC21slim.xsd" in embedded.client().get(address).text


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
