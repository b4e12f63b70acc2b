"""No parameter is lost, none is claimed without effect, and no table crashes the command."""

import random
import re
from collections import defaultdict

import pytest

from importers.alephino.converting import carry_tables
from importers.alephino.folder import Folder
from importers.alephino.problems import TableError
from importers.alephino.syntax import KINDS, TableReader
from importers.alephino.tables import Tables
from importers.alephino.trl import read_translate_table
from importers.alephino.virtual_files import add_virtual_files
from importers.alephino.work import Work
from mappings.dictionary.folders import default_dictionary
from tests.importers.alephino.samples import ADDRESSES, TABLES, converted, folder_with, reasons

TEXTS = {path.name: path.read_text("utf-8") for path in sorted(TABLES.iterdir())}
CONTROL_TABLES = {name: text for name, text in TEXTS.items() if name.endswith((".int", ".ext"))}


@pytest.fixture(scope="module")
def report():
    return converted().report


def test_the_sample_has_every_kind_of_definition_and_code():
    assert set(re.findall(r"(?m)^([A-Z]+)=", "".join(CONTROL_TABLES.values()))) == KINDS
    assert set(re.findall(r"\t00([0-9])\t", TEXTS["words.trl"])) == set("0123456789")


def test_every_parameter_is_listed_once(report):
    written = [
        (name, number, key)
        for name, text in CONTROL_TABLES.items()
        for number, line in enumerate(text.splitlines(), 1)
        for key in re.findall(r"(?:^\s*|, ?)([A-Z0-9]+)=", line)
    ]
    listing = report.as_json()
    listed = [
        (each["file"], each["line"], each["parameter"].partition("=")[0])
        for outcome in ("carried_over", "no_setting_needed", "not_carried_over")
        for each in listing[outcome]
        if each["file"] in CONTROL_TABLES
    ]
    assert sorted(listed) == sorted(written)
    assert all("no such parameter" not in each["reason"] for each in listing["not_carried_over"])


def test_a_parameter_that_no_code_knows_is_reported_on_every_definition(tmp_path):
    files = {name.replace(".", "_"): text for name, text in TEXTS.items()}
    added = 0
    for name, text in CONTROL_TABLES.items():
        files[name.replace(".", "_")], n = re.subn(r"(?m)^([A-Z]+=[^,\s]+)", r"\1,NOVEL=1", text)
        added += n
    left = converted(folder_with(tmp_path, **files)).report.having("left")
    assert sum(each.key == "NOVEL" and bool(each.reason) for each in left) == added


def drafted(folder, parameter=None, **changes):
    work = Work(folder)
    for definition in (*work.structure.definitions, *work.formats.definitions):
        for each in definition.parameters if parameter else ():
            if (each.file, each.line, each.key) == (parameter.file, parameter.line, parameter.key):
                vars(each).update(changes)
    carry_tables(work, ADDRESSES)
    add_virtual_files(work)
    return work.draft.contents


def without_effect(folder, parameters):
    """Those that can be changed or removed, and give the same dictionary."""
    whole = drafted(folder)

    def changes(parameter):
        yield from ({"value": "-"}, {"value": "9"})
        yield from ({"value": each.value} for each in parameters if each.key == parameter.key)
        yield from [{"key": "GONE"}] * (parameter.key not in KINDS)

    return [
        f"{each.file}, line {each.line}: {each}"
        for each in parameters
        if all(drafted(folder, each, **change) == whole for change in changes(each))
    ]


def test_what_is_carried_over_has_an_effect(report):
    by_kind = defaultdict(list)
    for each in report.having("carried"):
        by_kind[each.file, each.key] += [each] * (each.file in CONTROL_TABLES)
    chosen = {each for same in by_kind.values() for each in (*same[:1], *same[-1:])}
    assert len(chosen) > 100
    assert without_effect(Folder(TABLES), chosen) == []
    assert without_effect(Folder(TABLES), report.having("left")[:1]) != []


def test_what_is_missing_is_reported_with_its_fix(tmp_path):
    _, report = converted(
        folder_with(
            tmp_path,
            a_int="POOL=P,FILE=files\nTERM=1,STOP=2:7,TRANSL=W,MAXLEN=many\nTERM=2,TRANSL=GONE\n"
            "TRANSL=W,PATH=w.trl\n(files)\nFILE=11,TAG=absent,INDEX=rules,TAG=twice\n"
            "(rules)\nINDEX=1,SOURCE=700.2$a,TERM=1\nINDEX=2,SOURCE=245,TERM=2",
            a_ext="FILE=TIT,DEFIN=11,INDEX=aspects\n(aspects)\nINDEX=AUT,DEFIN=1,FAM=NONE\n"
            "INDEX=TIT,DEFIN=2,LONG=011TIT\nINDEX=OFF,DEFIN=3",
            w_trl="032 001",
        )
    )
    expected = {
        "TAG=absent": "No table has the label (absent)",
        "TAG=twice": "has TAG= already",
        "STOP=2:7": "put them in stopwords_2_7.txt",
        "MAXLEN=many": "whole number from 1 to 255",
        "TRANSL=GONE": "No TRANSL= defines this table",
        "SOURCE=700.2$a": "cannot single out this occurrence",
        "FAM=NONE": "no other aspect NONE",
        "LONG=011TIT": "No language file has this text",
        "INDEX=OFF": "names no index rule",
        "DEFIN=3": "names no index rule",
    }
    found = reasons(report)
    assert found.keys() == expected.keys()
    assert [key for key, words in expected.items() if words not in found[key]] == []


def test_files_that_the_tables_do_not_speak_of_stay_as_shipped(tmp_path):
    files = converted(folder_with(tmp_path, a_int="FILE=11")).dictionary.files
    shipped = default_dictionary().files
    changed = {name for name in shipped if files[name] != shipped[name]}
    assert changed == {"databases.yaml", "formats.yaml"}
    assert files["formats.yaml"].startswith(shipped["formats.yaml"])


def test_the_manuals_own_examples(shared_data, tmp_path):
    manual = (shared_data.parent / "manuals" / "control-tables.md").read_text("utf-8")
    parts = []
    for half in manual.split("## Format definitions"):
        sections = re.findall(r"(?ms)^#+ Examples?:(.*?)(?=^#+ Definition|^---|\Z)", half)
        blocks = (block for each in sections for block in each.split("```")[1::2])
        lines = (
            line for b in blocks if not re.search("LETPASS|Syntax", b) for line in b.split("\n")
        )
        parts.append("\n".join(line for line in lines if line.strip() != "..."))
    dictionary, report = converted(folder_with(tmp_path, a_int=parts[0], a_ext=parts[1]))
    assert "No table has the label (tit)" in reasons(report)["TAG=tit"]
    assert dictionary.databases["tit"].number == 2
    assert dictionary.formats["alephino_tit"].doublet_checks[7].found == "compare"


PIECES = [
    *",'=()*$.+/;: \t\n\n\0é\u2028",
    "999",
    "000",
    "LDR",
    "TAG=",
    "(page)",
    "\n(books)\n",
    "9" * 5000,
]


def damaged(text, chance):
    for _ in range(chance.randint(1, 6)):
        start = chance.randrange(len(text))
        text = text[:start] + chance.choice(PIECES) + text[start + chance.choice([0, 1, 9]) :]
    return text


def test_damaged_lines_are_read_or_refused_with_their_place():
    chance, refused = random.Random(7), 0
    for _ in range(600):
        name = chance.choice([*CONTROL_TABLES, "words.trl"])
        lines = damaged(TEXTS[name], chance).split("\n")
        reader = TableReader(name, Tables())
        try:
            read_translate_table(name, lines) if name.endswith(".trl") else reader.read(lines)
        except TableError as error:
            reader.errors += error.problems
        assert all(each.file == name and 0 < each.line <= len(lines) for each in reader.errors)
        refused += bool(reader.errors)
    assert 100 < refused < 550


def muddled(chance):
    """Tables that can be read, with values that are misplaced, odd or absent."""
    parameter = re.compile(r"\b([A-Z0-9]+)=('[^']*'|[^\s,]*)")
    pairs = parameter.findall("".join(CONTROL_TABLES.values()))
    odd = ["", "0", "000", "LDR", "001$a", "245.1/1$6.1", "SYSID", "' '", "'a\tb, or [é'", "9" * 50]

    def changed(found):
        if chance.random() > rate:
            return found[0]
        alike = [value for key, value in pairs if key == found[1]]
        value = chance.choice(chance.choice([alike, alike, odd, [v for _, v in pairs]]))
        return chance.choice(
            [f"{found[1]}={value}", f"{found[0]},{'='.join(chance.choice(pairs))}"]
        )

    rate = chance.choice([0.02, 0.05, 0.2])
    tables = {name: parameter.sub(changed, text) for name, text in CONTROL_TABLES.items()}
    entries = (
        f"{chance.randrange(256)} {chance.choice([*range(12), 45, 200])}\n" for _ in range(20)
    )
    tables["words.trl"] = "".join(entries) + TEXTS["words.trl"]
    return {name.replace(".", "_"): text for name, text in (TEXTS | tables).items()}


@pytest.mark.parametrize("seed", range(10))
def test_muddled_tables_still_give_a_valid_dictionary(tmp_path, seed):
    _, report = converted(folder_with(tmp_path, **muddled(random.Random(seed))))
    assert all(each.outcome for each in report.parameters)
