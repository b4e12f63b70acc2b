import pytest

from importers import RecordError
from importers.encodings.iso5426 import decode_iso5426
from importers.encodings.marc8 import decode_marc8
from tests.importers.builders import book, iso, iso_book, read, titles


@pytest.mark.parametrize(
    ("data", "text"),
    [
        (b"caf\xe2e", "café"),
        (b"\xa1\xe2od\xe2z", "Łódź"),
        (b"Vi\xf2\xe3et", "Việt"),
        (b"\xebi\xeca", "i\ufe20a\ufe21"),
        (b"\x88Der \x89Berg", "\x98Der \x9cBerg"),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"\x1b(NMIR MIR\x1b(B!", "мир мир!"),
        (b"\x1b)N\xcd\xc9\xd2\x1b)!E\xe2e", "мирé"),
        (b"\x1b$1!0d !0d\x1b(B.", "人 人."),
        (b"\x1b$)1\xa1\xb0\xe4a", "人a"),
        (b"&#x4EBA; &#x1F600; \xe2&#x03B1; e&#x0301;", "人 😀 ά é"),
        (b"&#x001F; &#xD800; &#x110000;", "&#x001F; &#xD800; &#x110000;"),
        (b"10\x1fa\x1b(NMIR\x1fbMIR", "10\x1faмир\x1fbMIR"),
    ],
)
def test_marc8(data, text):
    warnings = []
    assert (decode_marc8(data, warnings), warnings) == (text, [])


@pytest.mark.parametrize(
    ("data", "text"),
    [
        (b"a\xffb", "a\ufffdb"),
        (b"a\x1bzb", "a\ufffdzb"),
        (b"a\x1b", "a\ufffd"),
        (b"\x1b$1!0\x1b(Bb", "\ufffdb"),
        (b"a\xe2", "a \u0301"),
    ],
)
def test_faulty_marc8_is_marked_and_nothing_is_printed(data, text, capsys):
    warnings = []
    assert (decode_marc8(data, warnings), len(warnings)) == (text, 1)
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("data", "coding", "title", "warning"),
    [
        (b"Tides", " ", "Tides", None),
        (b"Caf\xe2e", " ", "Café", None),
        (b"Espa\xe4na", " ", "España", None),
        (b"Milo\xe9s", " ", "Miloš", None),
        (b"Dvo\xe9r\xe2ak", " ", "Dvořák", None),
        (b"S\xb2ren", " ", "Søren", None),
        (b"\xc31987", " ", "©1987", None),
        (b"Caf&#x00E9;", " ", "Café", None),
        ("Café".encode(), "a", "Café", None),
        ("Café".encode(), " ", "Café", "says MARC-8"),
        (b"Caf\xe2e", "a", "Café", "says UTF-8"),
        (b"H\x1bb2\x1bsO", "a", "H₂O", "says UTF-8"),
        ("мир".encode() + b"\xd0", "a", "мир\ufffd", "U+FFFD"),
        ("CafÃ©".encode(), "a", "CafÃ©", "twice"),
    ],
)
def test_the_bytes_decide_the_encoding(data, coding, title, warning):
    [reading] = read(iso_book(data, coding))
    assert reading.record == book(title)
    assert [warning in text for text in reading.warnings] == ([True] if warning else [])


@pytest.mark.parametrize("coding", [" ", "a"])
@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        ("Café", "cp1252"),
        ("Les années", "cp1252"),
        ("Le présent", "cp1252"),
        ("Poésie", "cp1252"),
        ("Müller", "cp1252"),
        ("Länder", "cp1252"),
        ("Göteborg", "cp1252"),
        ("España", "cp1252"),
        ("São Paulo", "cp1252"),
        ("García", "cp1252"),
        ("français", "cp1252"),
        ("Åland", "cp1252"),
        ("© 1999", "cp1252"),
        ("Don’t look", "cp1252"),
        ("Łódź", "cp1250"),
        ("Война и мир", "cp1251"),
        ("Война и мир", "koi8-r"),
        ("Война и мир", "cp866"),
    ],
)
def test_a_code_page_is_suggested_and_read_only_when_named(title, encoding, coding):
    data = iso_book(title.encode(encoding), coding)
    [error] = read(data)
    assert isinstance(error, RecordError)
    assert encoding in str(error)
    assert "--encoding" in str(error)
    assert read(data, encoding) == [(book(title), [])]


def test_a_doubtful_record_follows_a_marc8_file_with_a_warning():
    doubtful = iso_book(b"M\xe9esto", " ")
    assert titles(doubtful) == [None]
    assert titles(doubtful, "MARC8") == ["Město"]
    last = read(iso_book(b"Caf\xe2e", " ") * 4 + doubtful)[-1]
    assert last.record == book("Město")
    assert "in doubt" in last.warnings[0]


def test_a_record_that_could_pass_as_marc8_follows_a_code_page_file():
    names = ["Müller"] * 4 + ["Sáenz"]
    assert titles(b"".join(iso_book(name.encode("cp1252"), " ") for name in names)) == [None] * 5


def test_a_named_encoding_is_not_second_guessed():
    assert titles(iso_book("é".encode()), "latin-1") == ["Ã©"]
    assert "245 is not valid utf-8" in str(read(iso_book(b"Caf\xe2e"), "utf-8")[0])


def unimarc_book(title: bytes, character_sets: bytes) -> bytes:
    coded = b"  \x1fa20200101d2020    u  y0frey" + character_sets + b"    ba"
    return iso(("100", coded), ("200", b"1 \x1fa" + title), coding=" ")


@pytest.mark.parametrize(("declared", "warned"), [(b"0103", 1), (b"50  ", 0), (b"    ", 0)])
def test_unimarc_declares_its_encoding_in_field_100(declared, warned):
    [reading] = read(unimarc_book("Été".encode(), declared))
    assert reading.record.fields[1].subfields == [("a", "Été")]
    assert reading.record.leader[9] == " "
    assert ["ISO 5426" in text for text in reading.warnings] == [True] * warned


@pytest.mark.parametrize(
    ("data", "text", "warned"),
    [
        (b"\xc2Et\xc2e \xc1a l\xb9h\xc3otel, \xd0ca, No\xc8el", "Été à l’hôtel, ça, Noël", 0),
        (b"\xe8\xc2od\xc2z \xfauvre Stra\xfbe K\xc9oln \xad", "Łódź œuvre Straße Köln ©", 0),
        (b"\x88Le \x89Vi\xd6\xc3et", "\x98Le \x9cViệt", 0),
        (b"\xddi\xdea \xddn\xdfg", "i\ufe20a\ufe21 n\ufe22g\ufe23", 0),
        (b"a\xffb", "a\ufffdb", 1),
        (b"a\xc2\x1fbe", "a \u0301\x1fbe", 1),
    ],
)
def test_iso_5426(data, text, warned):
    warnings = []
    assert (decode_iso5426(data, warnings), len(warnings)) == (text, warned)


@pytest.mark.parametrize(("declared", "warned"), [(b"0103", 0), (b"    ", 1), (b"50  ", 1)])
def test_iso_5426_is_read_on_evidence(declared, warned):
    [reading] = read(unimarc_book(b"pr\xc2eface", declared))
    assert reading.record.fields[1].subfields == [("a", "préface")]
    assert len(reading.warnings) == warned


@pytest.mark.parametrize("title", ["préface", "État", "Âge", "ANNÉE", "SÃO PAULO", "Müller", "Île"])
def test_a_claim_of_iso_5426_does_not_make_latin_1_pass(title):
    assert "--encoding" in str(read(unimarc_book(title.encode("latin-1"), b"0103"))[0])


def test_iso_5426_without_evidence_needs_naming_or_neighbours():
    doubtful = unimarc_book(b"\xe8odz", b"0103")
    assert "--encoding iso5426" in str(read(doubtful)[0])
    assert titles(doubtful, "ISO 5426") == ["Łodz"]
    last = read(unimarc_book(b"pr\xc2eface", b"0103") * 3 + doubtful)[-1]
    assert last.record.fields[1].subfields == [("a", "Łodz")]
    assert "in doubt" in last.warnings[0]


def test_a_unimarc_authority_keeps_its_type_of_entity():
    [reading] = read(iso(("215", b"  \x1faParis"), coding="c", kind="x"))
    assert reading.record.leader[9] == "c"
