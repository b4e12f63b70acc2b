"""Virtual files: stored queries that act as databases."""

from collections.abc import Iterator

from analyzers.phrasing import gettext
from app.errors import InvalidRequest
from app.search.conditions import Condition
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import SearchRequest
from app.search.scope import Scope
from app.search.syntax import parse_request
from mappings.dictionary.model import Dictionary, VirtualFile
from mappings.dictionary.problems import Problem
from mappings.dictionary.yaml_text import read_yaml
from mappings.layout import Layout

_FILE = "virtual_files.yaml"


def virtual_file_condition(scope: Scope, virtual: VirtualFile) -> Condition:
    """Its query is read as staff's, so that it holds the same records for everyone."""
    request = _request(virtual)
    return _condition(Scope(scope.built, scope.newest, request, scope.holdings), request)


def virtual_file_problems(dictionary: Dictionary) -> Iterator[Problem]:
    layout = Layout(dictionary)
    for name, virtual in dictionary.virtual_files.items():
        if not dictionary.databases[virtual.database].in_use:
            continue
        request = _request(virtual)
        try:
            _condition(Scope(layout, layout, request), request)
        except InvalidRequest as error:
            yield read_yaml(_FILE, dictionary.files[_FILE]).problem((name, "query"), str(error))


def _request(virtual: VirtualFile) -> SearchRequest:
    return SearchRequest(
        audience="staff", database=virtual.database, query=virtual.query, syntax=virtual.syntax
    )


def _condition(scope: Scope, request: SearchRequest) -> Condition:
    query, sort = parse_request(scope, request)
    if sort != request.sort:
        raise InvalidRequest(gettext("A virtual file has no order of its own. Leave out sortBy."))
    return plan(QueryReader(scope, query), ranked=False)
