"""What every page is rendered with."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from flask import Flask, render_template

from analyzers.phrasing import current_language
from app.api.access import current_account, current_audience, current_groups
from app.api.current import current_catalogue
from app.catalogue.databases import refusal, visible_databases
from app.catalogue.printing import print_lists
from app.jobs.status import job_in_words
from app.search.choices import Choices, choices_of
from app.search.facets import value_label
from app.search.labels import code_label
from app.search.live import current_scope
from app.search.restrictions import restriction_wording
from app.search.scope import Scope
from app.web import links
from app.web.describing import narrowing_in_words, query_in_words
from mappings.definitions.validation import value_wording
from mappings.dictionary.model import Dictionary
from mappings.display import brief_description


@dataclass(frozen=True)
class SearchForm:
    scope: Scope
    dictionary: Dictionary
    choices: Choices


def search_form() -> SearchForm:
    scope = current_scope(current_catalogue(), current_audience(), current_groups())
    scope.language = current_language()
    return SearchForm(scope, scope.dictionary, choices_of(scope))


def database_name(given: str | None) -> str | None:
    """An address may have its number."""
    if not given:
        return given
    dictionary = current_catalogue().dictionary()
    databases = visible_databases(dictionary, current_audience(), current_groups())
    return next((name for name, each in databases.items() if str(each.number) == given), given)


def page(template: str, **values: Any) -> str:
    return render_template(template, form=search_form(), **values)


def _in_the_page_s_language(function: Callable[..., Any]) -> Callable[..., Any]:
    """For a function whose fourth argument is a language."""
    return lambda a, b, c, language=None: function(a, b, c, language or current_language())


def add_template_helpers(app: Flask) -> None:
    for helper in (
        links.page_url,
        links.part_of_catalogue,
        links.heading_url,
        links.page_numbers,
        links.current_partial,
        links.partial_index_url,
        links.shelf_url,
        links.whole_catalogue_url,
        query_in_words,
        narrowing_in_words,
        database_name,
        print_lists,
        refusal,
        value_wording,
        current_account,
        job_in_words,
        restriction_wording,
    ):
        app.add_template_global(helper)
    for worded in (brief_description, code_label, value_label):
        app.add_template_global(_in_the_page_s_language(worded), worded.__name__)
    app.add_template_test(links.is_web_address, "web_address")
    app.add_template_filter("{:%Y-%m-%d %H:%M} UTC".format, "moment")
