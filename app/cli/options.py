"""Options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from app.search.requests import parse_pairs
from mappings.dictionary.model import SYNTAXES

Command = TypeVar("Command", bound=Callable[..., Any])


def _pairs(flag: str, kind: str, metavar: str, help: str) -> Callable[[Command], Command]:
    return click.option(
        flag,
        f"{kind}s",
        multiple=True,
        metavar=metavar,
        callback=lambda _, __, values: parse_pairs(kind, values),
        help=f"{help} Can be repeated.",
    )


syntax_option = click.option(
    "--syntax",
    type=click.Choice(SYNTAXES, case_sensitive=False),
    default="simple",
    help="The language of the query.",
)


def selection_options(command: Command) -> Command:
    """They give the arguments of a Selection."""
    options: list[Callable[[Command], Command]] = [
        click.option(
            "--database", help="A name or number, or a virtual file. Default: all bibliographic."
        ),
        click.option("--partial", help="A partial index."),
        _pairs(
            "--restrict", "restriction", "NAME=VALUE", "Such as language=eng or pages=100..300."
        ),
        _pairs("--filter", "filter", "FACET=VALUE", "A facet's value, such as type=a."),
        _pairs("--heading", "heading", "INDEX=HEADING", "A heading of a browse index."),
        click.option(
            "--public",
            "audience",
            is_flag=True,
            callback=lambda _, __, is_public: "opac" if is_public else "staff",
            help="See only what the public catalogue shows.",
        ),
    ]
    for option in reversed(options):
        command = option(command)
    return command
