import json
import os
import pty
import socket
import subprocess
from contextlib import suppress
from dataclasses import replace

import pytest

from mappings.dictionary.folders import default_dictionary
from tests.support.records import book, file_bytes
from tests.support.serving import PANIZZI, clean_environment


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


@pytest.fixture
def folder(embedded, tmp_path):
    embedded.add(book("Annual report"))
    assert embedded.run("dictionary", "export", tmp_path / "mine").exit_code == 0
    return tmp_path / "mine"


def test_init(embedded, tmp_path):
    embedded.settings = replace(embedded.settings, data=tmp_path / "new", database_url=None)
    assert "Started a MARC 21" in embedded.run("init").stdout
    assert "already" in embedded.run("init").stdout


def test_the_dictionary_round_trips_with_its_comments_and_versions(embedded, folder, tmp_path):
    assert embedded.run("dictionary", "apply", folder).stdout == "Nothing has changed.\n"
    edit(folder / "indexes.yaml", "weight: 6", "weight: 7  # mine")
    assert "is valid" in embedded.run("dictionary", "check", folder).stdout
    assert "no rebuild is needed" in embedded.run("dictionary", "apply", folder).stdout
    assert embedded.run("dictionary", "versions").stdout.splitlines()[1].endswith("  indexes.yaml")
    embedded.run("dictionary", "export", tmp_path / "again")
    for path in folder.iterdir():
        assert (tmp_path / "again" / path.name).read_text() == path.read_text()
    embedded.run("dictionary", "export", folder, "--version", 1)
    assert (folder / "indexes.yaml").read_text() == default_dictionary().files["indexes.yaml"]


def test_export_keeps_edits_that_were_never_applied(embedded, folder):
    edit(folder / "sorts.yaml", "Oldest", "Earliest")
    assert "never applied, in sorts.yaml" in embedded.run("dictionary", "export", folder).stderr
    assert "Earliest" in (folder / "sorts.yaml").read_text()
    embedded.run("dictionary", "export", folder, "--force")
    assert "Earliest" not in (folder / "sorts.yaml").read_text()


def test_a_new_stopword_is_tried_applied_and_rebuilt(embedded, folder):
    edit(folder / "stopword_lists.yaml", "eng: [a, an, and", "eng: [report, a, an, and")
    tried = embedded.run_json(
        "analyze", "word", "Annual report", "--language=eng", "--dictionary", folder
    )
    assert tried["terms"] == ["ANNUAL"]
    assert "index title is changed" in embedded.run("dictionary", "check", folder).stdout
    assert "Run 'panizzi rebuild'" in embedded.run("dictionary", "apply", folder).stdout
    assert embedded.titles("report") == ["Annual report"]
    assert (
        "is live, with 1 record." in embedded.run("dictionary", "apply", folder, "--rebuild").stdout
    )
    assert embedded.titles("report") == []


@pytest.mark.parametrize("command", ["check", "apply"])
@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("mechanism_sets.yaml", "- display_form", "- uppercase", "word: Step 11 (uppercase)"),
        ("databases.yaml", "number: 2", "number: 5", "catalogue: Database 2 holds records"),
    ],
)
def test_a_wrong_dictionary_is_refused(embedded, folder, command, file, old, new, message):
    edit(folder / file, old, new)
    result = embedded.run("dictionary", command, folder)
    assert (result.exit_code, embedded.catalogue.dictionary_version()) == (1, 1)
    assert result.stderr.startswith(f"Error: {file}")
    assert message in result.stderr


def test_analyze_shows_each_step(embedded):
    assert embedded.run("analyze", "name_heading", "van Gögh.").stdout.splitlines() == [
        " 1  collect               [van Gögh.]",
        " 2  replace_punctuation   [van Gögh ]",
        " 3  fold_diacritics       [van GOgh ]",
        " 4  uppercase             [VAN GOGH ]",
        " 5  trim_blanks           [VAN GOGH]",
        " 6  display_form          [VAN GOGH]",
        "                          shown as: van Gögh",
        " 7  make_references       [VAN GOGH] [GOGH]",
    ]


def test_the_mapping_makes_an_index_that_is_strict(embedded, node):
    node.client.indices.create(
        index="from-mapping", body=json.loads(embedded.run("mapping").stdout)
    )
    lenient = node.client.options(ignore_status=400)
    refusal = lenient.index(index="from-mapping", document={"unknown": 1})
    node.client.indices.delete(index="from-mapping")
    assert refusal["error"]["type"] == "strict_dynamic_mapping_exception"


def test_search_as_text_and_page_by_page(embedded):
    embedded.add(book("Bees \x1b[2Jone", "100 1_ $aApis"), book("Bees two"))
    text = embedded.run("search", "bees", "--limit", 1, "--sort", "-year").stdout
    assert text.startswith("2 records, 1 to 1\n\n2.2  Bees two\n     2001\n")
    assert "--offset 1" in text
    first = embedded.run_json("search", "--limit", 1)
    assert embedded.run_json("search", "--cursor", first["next"])["hits"][0]["id"] == "2.2"
    assert "Bees [2Jone" in embedded.run("search", "apis").stdout


@pytest.mark.parametrize(
    ("settings", "arguments", "message"),
    [
        ({}, ["analyze", "wrd", "x"], "Did you mean 'word'?"),
        ({}, ["analyze", "word", "x", "--language", "nl"], "such as dut, eng"),
        ({}, ["search", "--filter", "eng"], "facet=value"),
        ({}, ["loads", "report", "99999999999999999999"], "no load"),
        ({}, ["dictionary", "export", "x", "--version", "7"], "no version 7"),
        ({"search_url": "localhost:9200"}, ["search"], "PANIZZI_SEARCH_URL is not an address"),
        ({"database_url": "mysql://x/y"}, ["init"], "does not run on mysql"),
        ({"data": "/dev/null/x"}, ["init"], "Set PANIZZI_DATA"),
    ],
)
def test_mistakes_get_a_message(embedded, settings, arguments, message):
    embedded.settings = replace(embedded.settings, **settings)
    result = embedded.run(*arguments)
    assert (result.exit_code, message in result.stderr) == (1, True), result.stderr


def test_a_port_in_use_is_named(embedded):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = embedded.run("serve", "--port", taken.getsockname()[1])
    assert "Address already in use. Choose another with --port" in result.stderr


def test_a_terminal_shows_progress_and_a_pipe_can_be_imported(embedded):
    screen, terminal = pty.openpty()
    result = subprocess.run(
        [PANIZZI, "import", "/dev/stdin", "--json"],
        input=file_bytes([book("One")]),
        env=clean_environment(**embedded.settings.as_environment(), TERM="xterm"),
        stdout=subprocess.PIPE,
        stderr=terminal,
    )
    os.close(terminal)
    shown = b""
    with suppress(OSError):
        while chunk := os.read(screen, 4096):
            shown += chunk
    os.close(screen)
    assert json.loads(result.stdout)["created"] == 1
    assert b"Indexing" in shown
    assert b"100%" in shown
