"""analyze."""

import re
from dataclasses import asdict
from pathlib import Path

import click

from analyzers.options import suggest
from analyzers.trace import trace
from app.cli.dictionary import FOLDER
from app.cli.terminal import json_option, open_catalogue, say, say_json
from app.errors import InvalidRequest
from mappings.dictionary.folders import read_dictionary


@click.command()
@click.argument("set_name", metavar="SET")
@click.argument("text")
@click.option("--language", help="The record's MARC language code, such as eng, dut or fre.")
@click.option("--dictionary", "folder", type=FOLDER, help="Use this folder's dictionary.")
@json_option
def analyze(
    set_name: str, text: str, language: str | None, folder: Path | None, as_json: bool
) -> None:
    """Show TEXT after each step of a mechanism set."""
    sets = (read_dictionary(folder) if folder else open_catalogue().dictionary()).mechanism_sets
    if set_name not in sets:
        raise InvalidRequest(f"There is no mechanism set '{set_name}'. {suggest(set_name, sets)}")
    own = sorted(sets[set_name].languages)
    if language and not re.fullmatch("[a-z]{3}", language):
        raise InvalidRequest(
            f"'{language}' is not a MARC language code. Use three lower-case letters, "
            f"such as {', '.join(own or ['eng'])}."
        )
    analyzer = sets[set_name].analyzer(language)
    steps = trace(analyzer, text)
    if as_json:
        say_json({"steps": list(map(asdict, steps)), "terms": analyzer.terms(text)})
        return
    for number, step in enumerate(steps, 1):
        terms = " ".join(f"[{term}]" for term in step.terms) or "(nothing)"
        say(f"{number:>2}  {step.mechanism:<21} {terms}")
        if step.note:
            say(f"{'':<25} {step.note}")
    if own and language not in own:
        say(f"\nThis set has lists of its own for --language {', '.join(own)}.")
