"""The syntax of control tables and translate tables, and files as people have them."""

import pytest

from importers.alephino.folder import LARGEST_FILE
from importers.alephino.notation import parse_field
from importers.alephino.problems import TableError
from importers.alephino.syntax import TableReader
from importers.alephino.tables import Tables
from importers.alephino.trl import read_translate_table
from tests.importers.alephino.samples import TABLES, converted, folder_with


def read(text):
    reader = TableReader("x.int", tables := Tables())
    reader.read(text.split("\n"))
    found = [[(p.key, p.value) for p in each.parameters] for each in tables.definitions]
    return found, reader, tables


ONE = [[("TERM", "1"), ("MAXLEN", "9")]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("TERM=1,MAXLEN=9", ONE),
        ("term=1,  maxlen=9  ", ONE),
        ("* TERM=2\n\nTERM=1,MAXLEN=9 it's short, really", ONE),
        ("TERM=1,\n MAXLEN=9", ONE),
        ("TERM=1,  * why\n* more\n\n\tMAXLEN=9,", ONE),
        ("TERM=1, \nMAXLEN=9", ONE),
        ("TERM=1,\nTERM=2", [[("TERM", "1")], [("TERM", "2")]]),
        ("TAG=a(*),TEXT=' x, *y' z", [[("TAG", "a(*)"), ("TEXT", " x, *y")]]),
        ("TAG=a,TEXT='l''eau',FILL=", [[("TAG", "a"), ("TEXT", "l'eau"), ("FILL", "")]]),
        ("COUNT=1,INCREM=+=1", [[("COUNT", "1"), ("INCREM", "+=1")]]),
        ("COLUMN=1,LAYOUT=4; 5, HEAD=x", [[("COLUMN", "1"), ("LAYOUT", "4; 5"), ("HEAD", "x")]]),
    ],
)
def test_definitions(text, expected):
    found, reader, _ = read(text)
    assert (found, reader.errors) == (expected, [])


def test_a_label_holds_the_definitions_up_to_the_next():
    *_, tables = read("TAG=x\n(One) a comment\nTAG=a\nTAG=b,\n MAX=1\n(two)\nTAG=c\n(one)\nTAG=d")
    labels = {name: [each.head.value for each in table] for name, table in tables.labels.items()}
    assert labels == {"one": ["a", "b"], "two": ["c"]}
    assert [p.line for p in tables.labels["one"][1].parameters] == [4, 5]
    assert "earlier table has the label (one)" in tables.definitions[-1].reason


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("TAG=a,TEXT='open", "not closed. Close it"),
        ("TERM = 1", "Write NAME=value with no blank"),
        ("TERM=1, and so on", "'and so on' is not a parameter"),
        ("TAG=a,TEXT='x'y", "Put the whole value in single quotes"),
        ("(no end", "a label as (name)"),
    ],
)
def test_an_error_names_file_line_cause_and_fix(line, words):
    found, reader, _ = read(f"* fine\n{line}\nTERM=1,MAXLEN=9")
    [error] = map(str, reader.errors)
    assert error.startswith("x.int, line 2: ")
    assert words in error
    assert found[-1:] == ONE


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("TERM=1,MAXLEN=9 ,MINLEN=2", "',MINLEN=2' follows a blank, and so is a comment"),
        ("TERM=1,MAXLEN=9\n MINLEN=2", "'MINLEN=2' follows a blank, and so is a comment"),
        (f"TERM=1,{' ' * 85}MAXLEN=9", "allows 99 characters"),
    ],
)
def test_what_may_be_a_slip_gets_a_notice(text, words):
    found, reader, _ = read(text)
    [notice] = reader.notices
    assert (found, words in notice.text) == (ONE, True)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("245", ("245", None, None)),
        ("700$L", ("700$L", None, None)),
        ("246/_1$a", ("246|_1|a", None, None)),
        ("650.999/1$x.2", ("650|1*|x", 999, 2)),
        *((wrong, None) for wrong in ("24", "245$", "245$ab", "6XX", "LDR$a", "245/123")),
    ],
)
def test_field_notation(text, expected):
    field = parse_field(text)
    assert (field and (field.selector, field.order, field.code_order)) == expected


def test_translate_entries():
    table = read_translate_table("x.trl", ["* x", "letpass=all * y", "195+164\t97 + 101* ä", "9 1"])
    assert table.letpass.value == "ALL"
    assert [each[:2] for each in table.entries] == [("ä".encode(), b"ae"), (b"\t", b"\1")]


def test_every_wrong_translate_line_is_named():
    with pytest.raises(TableError) as raised:
        read_translate_table("x.trl", ["065", "065 300", "LETPASS=SOME", "0x41 001", "065 066+"])
    assert [each.line for each in raised.value.problems] == [1, 2, 3, 4, 5]
    assert "x.trl, line 2: 300 is no byte" in str(raised.value)


def latin(text):
    """The comments and texts only: the entries of a translate table are numbers."""
    return text.encode("cp1252", "replace")


@pytest.fixture(scope="module")
def clean():
    return converted().dictionary.files


@pytest.mark.parametrize(
    ("encode", "place"),
    [
        (lambda text: text.replace("\n", "\r\n").encode("utf-8-sig") + b"\x1a", str.upper),
        (lambda text: text.replace("\n", "\r\n").encode("utf-16"), "alephino/etc/{}".format),
        (lambda text: text.replace("\n", "\r").encode("utf-16-be"), str),
        (latin, lambda name: f"tables/{name}" if name.endswith(".trl") else name),
    ],
)
def test_files_as_people_have_them(tmp_path, clean, encode, place):
    for path in TABLES.iterdir():
        copy = tmp_path / place(path.name)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(encode(path.read_text("utf-8")))
    assert converted(tmp_path).dictionary.files == clean


def test_a_guess_an_empty_file_and_a_copy_get_notices(tmp_path):
    folder_with(tmp_path / "old", a_int="FILE=12")
    names = "* Ä\nFILE=TIT,DEFIN=11,LONG=Bücher".encode("latin-1") + "—É".encode()
    dictionary, report = converted(folder_with(tmp_path, a_int="FILE=11", a_ext=names, b_ext=""))
    assert dictionary.databases["tit"].wording.en == "Bücher—É"
    assert [(each.file, each.line, each.text[:17]) for each in report.notices[:3]] == [
        ("old/a.int", None, "It is not beside "),
        ("a.ext", 2, "This is not UTF-8"),
        ("b.ext", None, "It is empty."),
    ]


INDEXED = {
    "a_int": "FILE=11,INDEX=r\nTERM=1,TRANSL=T\nTRANSL=T,PATH=../out.trl\n"
    "(r)\nINDEX=1,SOURCE=245,TERM=1",
    "a_ext": "FILE=TIT,DEFIN=11,INDEX=a\n(a)\nINDEX=TIT,DEFIN=1",
}


def test_nothing_outside_the_folder_is_read(tmp_path):
    folder = folder_with(folder_with(tmp_path, out_trl="065 066") / "etc", **INDEXED)
    dictionary, report = converted(folder)
    assert dictionary.mechanism_sets["term_1"].analyzer().terms("A") == ["A"]
    assert "does not have the file in PATH=" in report.text()
    (folder / "out.trl").symlink_to(tmp_path / "out.trl")
    with pytest.raises(TableError, match=r"out\.trl: It is no file inside the folder"):
        converted(folder)


def test_a_folder_with_no_table_or_a_huge_one_is_refused(tmp_path):
    with pytest.raises(TableError, match=r"no file that ends in \.int or \.ext"):
        converted(tmp_path)
    with pytest.raises(TableError, match="at most 5,000,000 bytes"):
        converted(folder_with(tmp_path, a_int=b"*" * (LARGEST_FILE + 1)))
