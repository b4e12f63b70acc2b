import io
import re
from xml.sax.saxutils import escape

import pytest

from importers import FileError, RecordError, open_source
from importers.limits import MAX_RECORD_BYTES
from tests.importers.builders import LEADER, book, collection, read, titles, xml_book

GOOD = xml_book()
PREFIXED = re.sub(r"<(/?)", r"<\1m:", GOOD)
DELETED = '<record><header status="deleted"><identifier>x</identifier></header></record>'


def oai(*records: str) -> str:
    wrapped = (f"<record><header/><metadata>{each}</metadata><about/></record>" for each in records)
    return f"<OAI-PMH><ListRecords>{DELETED}{''.join(wrapped)}</ListRecords></OAI-PMH>"


def sru(*records: str) -> str:
    wrapped = "".join(
        f"<s:record><s:recordData>{each}</s:recordData></s:record>" for each in records
    )
    return f'<s:searchRetrieveResponse xmlns:s="urn:s">{wrapped}</s:searchRetrieveResponse>'


@pytest.mark.parametrize(
    "text",
    [
        GOOD,
        collection(GOOD),
        f"<collection>\n{GOOD}\n</collection>\n\x1a",
        f'<m:collection xmlns:m="info:lc/xmlns/marcxchange-v1">{PREFIXED}</m:collection>',
        collection(GOOD.replace("<subfield", '<subfield xsi:type="x"')),
        oai(GOOD),
        sru(GOOD),
        sru(escape('<?xml version="1.0"?>' + GOOD)),
        f"<!-- {xml_book('Old')} -->" + collection(GOOD),
        collection(xml_book("Ti<!-- </record> -->des")),
        collection(xml_book("<![CDATA[Tides]]>")),
        collection(GOOD.replace(LEADER, "\n  01234nam  2200099 a 4500\n")),
        '<!DOCTYPE collection SYSTEM "absent.dtd">' + collection(GOOD),
    ],
)
def test_every_wrapping_gives_the_same_record(text):
    assert read(text) == [(book(), [])]


def test_rootless_and_joined_files():
    assert titles(GOOD + "\n" + GOOD) == ["Tides"] * 2
    assert titles(('<?xml version="1.0"?>' + collection(GOOD)) * 2) == ["Tides"] * 2


@pytest.mark.parametrize("text", [collection(), "<collection/>", oai(), sru()])
def test_a_result_without_records(text):
    assert read(text) == []


def test_text_is_kept_as_given():
    assert titles(xml_book(" e\u0301 &amp; <![CDATA[</record>]]> ")) == [" e\u0301 & </record> "]


@pytest.mark.parametrize("wrap", [collection, oai, sru])
@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (xml_book("Q & A"), "not well-formed"),
        (xml_book("a\x1bb"), "not well-formed"),
        (xml_book("a <!-- b"), "not well-formed"),
        (xml_book("a <![CDATA[ b"), "not well-formed"),
        (xml_book("a <? b"), "not well-formed"),
        (GOOD.removesuffix("</record>"), "not well-formed"),
        (GOOD.removeprefix("<record>"), "not well-formed"),
        (GOOD[:-40], "not well-formed"),
        (GOOD.replace(' tag="245"', ""), "no tag"),
        (GOOD.replace("</record>", GOOD.removeprefix("<record>")), "two leaders"),
        ("<record></record>", "no MARC fields"),
    ],
)
def test_a_bad_record_is_rejected_alone(wrap, bad, cause):
    later = xml_book("<!-- c --><![CDATA[After]]>")
    before, error, after = read(wrap(GOOD, bad, later))
    assert (before.record, after.record) == (book(), book("After"))
    assert cause in str(error)


def test_an_sru_diagnostic_is_reported():
    results = read(sru(GOOD, "<diagnostic><message>Busy</message></diagnostic>"))
    assert str(results[1]).endswith("Busy")


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        (' ind1="1" ind2="0"', "", "lacks indicators"),
        ('ind1="1"', 'ind1="12"', "more than two"),
        (' code="a"', "", "without a code"),
        ("Tides", "<i>Ti</i>des", "Markup"),
        ('<subfield code="a">Tides</subfield>', "Tides", "outside any subfield"),
        ("</leader>", "</leader>note", "outside any field"),
        ("</leader>", "</leader><note/>", "<note>"),
        (f"<leader>{LEADER}</leader>", "", "no leader"),
        (LEADER, "00000nam", "not 24 characters"),
    ],
)
def test_repairs_are_reported(old, new, warning):
    [reading] = read(GOOD.replace(old, new))
    assert reading.record.fields[1].subfields == [("a", "Tides")]
    assert [warning in text for text in reading.warnings] == [True]


@pytest.mark.parametrize(
    ("declared", "actual", "title", "warned"),
    [
        ("UTF-8", "utf-8-sig", "Été", False),
        ("UTF-16", "utf-16", "Été 😀", False),
        ("UTF-16", "utf-16-be", "Été", False),
        ("UTF-8", "utf-32", "Été", False),
        ("UTF-16", "utf-8", "Été", False),
        ("ISO-8859-1", "latin-1", "Été", False),
        ("windows-1251", "cp1251", "мир", False),
        ("Shift_JIS", "shift_jis", "表", False),
        ("ISO-8859-1", "utf-8", "Été", True),
        ("ISO-8859-1", "cp1252", "L’été", True),
    ],
)
def test_encodings_and_offsets(declared, actual, title, warned):
    text = f'<?xml version="1.0" encoding="{declared}"?>' + collection(*[xml_book(title)] * 2)
    source = open_source(io.BytesIO(text.encode(actual)))
    _, second = source.frames
    assert second.offset == len(text[: text.rindex("<record>")].encode(actual))
    reading = source.parse(second.data)
    assert (reading.record, bool(reading.warnings)) == (book(title), warned)
    assert titles(b"".join(source.reject_file([second.data]))) == [title]


def test_an_undeclared_code_page_needs_naming():
    data = xml_book("Война и мир").encode("cp1251")
    assert re.search("cp1251.*--encoding", str(read(data)[0]))
    assert titles(data, "cp1251") == ["Война и мир"]


def test_a_stray_byte_in_utf8_is_marked():
    [reading] = read(xml_book("мир?").encode().replace(b"?", b"\xe9"))
    assert (reading.record, len(reading.warnings)) == (book("мир\ufffd"), 1)


def test_entities_are_never_expanded(tmp_path):
    (tmp_path / "note").write_text("private")
    doctype = f'<!DOCTYPE c [<!ENTITY f SYSTEM "{tmp_path.as_uri()}/note"><!ENTITY w "word">]>'
    text = doctype + collection(xml_book("&f;"), xml_book("&w;"), GOOD)
    assert titles(text) == [None, None, "Tides"]


def test_a_file_cut_between_records_says_so():
    frames = open_source(io.BytesIO(f"<collection>{GOOD}".encode())).frames
    assert next(frames).data == GOOD.encode()
    with pytest.raises(FileError, match="cut short"):
        next(frames)


def test_a_record_over_the_limit_is_refused_and_not_held_whole():
    data = collection(xml_book("x" * (MAX_RECORD_BYTES + 1_000_000)), GOOD).encode()
    source = open_source(io.BytesIO(data))
    huge, after = source.frames
    assert len(huge.data) == MAX_RECORD_BYTES + 1
    assert after == (2, data.rindex(b"<record>"), GOOD.encode())
    with pytest.raises(RecordError, match="16 MiB"):
        source.parse(huge.data)
