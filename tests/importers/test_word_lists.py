"""Lists of words and pairs, as people paste and save them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from importers.errors import FileError
from importers.word_lists import (
    decode_list,
    read_equivalences,
    read_rows,
    read_words,
    written_words,
)

WORDS = ["à", "van der", "l'"]


@pytest.mark.parametrize(
    "data",
    [
        "à\nvan der\nl'\n".encode(),
        "\ufeffà\r\nvan der\r\n\r\nl'\x1a".encode(),
        "a\u0300\rvan der\rl'".encode(),
        "à, van der; l', à".encode("utf-16"),
        "à\tvan der\tl'".encode("utf-16-be"),
        'sep=;\nà;;\n"van der";;\n;;\nl\';;'.encode("cp1252"),
        "# Mine, all of it\n | Snowball's comment\nà   | at, to\nvan der\nl'".encode(),
    ],
)
def test_a_list_is_the_same_however_it_is_saved(data):
    assert read_words(decode_list(data)[0]) == WORDS


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04\x14\x00", "no text file"),
        (b"{\\rtf1 the}", "no text file"),
        ("или\nчто\nкак".encode("cp1251"), "Save it as UTF-8"),
        ("été\n".encode() + "où".encode("cp1252"), "Save it as UTF-8"),
        (b"a\n" * 500_001, "at most 1,000,000 bytes"),
    ],
    ids=range(5),
)
def test_what_cannot_be_read_is_refused(data, cause):
    with pytest.raises(FileError, match=cause):
        decode_list(data)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.lists(st.text('a ,;|#"', min_size=1).map(str.strip).filter(bool), unique=True))
def test_words_come_back_from_their_box(words):
    assert read_words(written_words(words)) == words


@pytest.mark.parametrize("text", ["St = Saint", "St\tSaint\t", "St;Saint;", '"St","Saint"'])
def test_equivalences_may_be_cells(text):
    assert read_equivalences(f"# Mine\n{text}") == ["St = Saint"]


@pytest.mark.parametrize(
    "text",
    ["A = Main, east\n# = No.", "A\tMain, east\t\n#\tNo.", 'A,"Main, east"\n# Mine\n#,No.'],
)
def test_pairs(text):
    assert read_rows(text, 2) == [["A", "Main, east"], ["#", "No."]]


@pytest.mark.parametrize(
    ("read", "text"),
    [
        (read_equivalences, "a = b\nc => d"),
        (lambda text: read_rows(text, 2), "a,b\nc,d,e"),
        (lambda text: read_rows(text, 2), "a=b\nc"),
        (lambda text: read_rows(text, 4), '",quote\nc,"Youth,\nfiction",Jeugd'),
    ],
)
def test_a_line_that_is_unclear_is_named(read, text):
    with pytest.raises(FileError, match="Line 2: "):
        read(text)
