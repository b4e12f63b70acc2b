import re
from xml.sax.saxutils import escape

import pytest
from lxml import etree

from importers import WRITERS, RecordError
from importers.dublin_core.terms import ELEMENT_OF_TAG
from mappings.dictionary.folders import default_dictionary
from mappings.record import Field, Record, control_field
from tests.importers.builders import book, dc_book, read, titles

DC = "http://purl.org/dc/elements/1.1/"
ELEMENTS = '<dc:identifier>1</dc:identifier><dc:title xml:lang="en">\n Tides </dc:title><dc:type/>'
BARE = ELEMENTS.replace("dc:", "")
FIELDS = [Field("IDE", "  ", [("a", "1")]), Field("TIT", "  ", [("a", "Tides"), ("l", "en")])]
LEADER = "00000nam a22000003  4500"


def sru(payload: str) -> str:
    record = f"<s:record><s:recordData>{payload}</s:recordData><s:recordPosition/></s:record>"
    return f'<s:searchRetrieveResponse xmlns:s="urn:x">{record * 2}</s:searchRetrieveResponse>'


@pytest.mark.parametrize(
    "text",
    [
        f'<oai_dc:dc xmlns:oai_dc="urn:o" xmlns:dc="{DC}">{ELEMENTS}</oai_dc:dc>' * 2,
        f'<all xmlns:dc="{DC}">' + f"<dc>{ELEMENTS}</dc>" * 2 + "</all>",
        f"<dc>{BARE}</dc>" * 2,
        f"<record>{BARE}</record>" * 2,
        f"<metadata>{ELEMENTS}</metadata>" * 2,
        "<rdf:RDF>" + f"<rdf:Description>{ELEMENTS}</rdf:Description>" * 2 + "</rdf:RDF>",
        f'<dc xmlns:d="{DC}">{ELEMENTS.replace("dc:", "d:")}</dc>' * 2,
        sru(f"<srw_dc:dc>{ELEMENTS}</srw_dc:dc>"),
        sru(escape(f"<srw_dc:dc>{ELEMENTS}</srw_dc:dc>")),
    ],
)
def test_every_wrapping_gives_the_same_record(text):
    assert read(text) == [(Record(LEADER, FIELDS), [])] * 2


def test_a_harvest_gives_identifiers_and_passes_over_deletions():
    header = "<header><identifier>oai:x:1</identifier></header>"
    deleted = header.replace("<header", '<header status="deleted"')
    payload = f"<metadata><dc>{BARE}</dc></metadata><about><dc><rights>R</rights></dc></about>"
    text = f"<OAI-PMH><record>{deleted}</record><record>{header}{payload}</record></OAI-PMH>"
    assert read(text) == [(Record(LEADER, [control_field("001", "oai:x:1"), *FIELDS]), [])]


def test_refinements_are_qualifiers_and_other_vocabularies_are_left_out():
    elements = "<dcterms:isPartOf>Seas</dcterms:isPartOf><e:rights>R</e:rights><shelf>4</shelf>"
    [reading] = read(f'<all xmlns:e="urn:other"><dc>{elements}</dc></all>')
    assert reading.record.fields == [Field("REL", "  ", [("a", "Seas"), ("q", "isPartOf")])]
    assert reading.warnings[0].endswith("left out: rights, shelf.")


def test_the_tags_are_those_of_the_shipped_format():
    text = default_dictionary().files["fields_dublin_core.yaml"]
    assert re.findall(r"(?m)^([A-Z]{3}):", text) == list(ELEMENT_OF_TAG)


def test_entities_are_never_expanded(tmp_path):
    (tmp_path / "note").write_text("private")
    doctype = f'<!DOCTYPE c [<!ENTITY f SYSTEM "{tmp_path.as_uri()}/note"><!ENTITY w "word">]>'
    assert titles(doctype + dc_book("&f;") + dc_book("&w;") + dc_book()) == [None, None, "Tides"]


def test_a_written_record_stands_alone_and_holds_only_dublin_core():
    qualified = Field("DAT", "  ", [("a", "1860"), ("q", "issued")])
    element = etree.fromstring(WRITERS["dc"].write(Record("", [*book().fields, qualified])).data)
    assert element.tag == "{http://www.openarchives.org/OAI/2.0/oai_dc/}dc"
    assert [(each.tag, each.text) for each in element] == [(f"{{{DC}}}date", "1860")]
    with pytest.raises(RecordError, match="no Dublin Core"):
        WRITERS["dc"].write(book())
