"""The OpenAPI description is complete, and its examples are what the API really answers."""

import re
import shlex
from types import SimpleNamespace
from urllib.parse import parse_qsl

import pytest
from openapi_schema_validator import OAS30Validator

from app.api.description import examples
from app.authorities.tasks import list_tasks
from app.errors import Unavailable
from app.operations import allowances
from app.settings import Settings
from app.store.connection import Store
from tests.support import api_sample
from tests.support.records import book

OF_THE_CLOCK = re.compile(r"\d{4}-\d\d(-\d\dT.*)?|\d{14}-[0-9a-f]{6}")
SHARED_HEADERS = {"ETag", "Location", "Retry-After", "WWW-Authenticate"}


@pytest.fixture(scope="module")
def api(open_library):
    with open_library() as library:
        yield opened(library)


def opened(library):
    client, token = api_sample.fill(library).client(), library.token("administrator")
    description = client.get("/api/v1/openapi.json", headers=token).json
    operations = {
        operation["operationId"]: operation | {"method": method, "path": path}
        for path, methods in description["paths"].items()
        for method, operation in methods.items()
    }
    return SimpleNamespace(**locals())


def send(api, name, address=None, headers=(), **body):
    """The operation's example, but for what is given. Its status and headers must be described."""
    operation, example = api.operations[name], examples()[name]
    sent = dict(api.token) if {} not in operation["security"] else {}
    sent |= {"If-Match": "*", **dict(headers)}
    response = api.client.open(
        f"/api/v1{address or example['address']}",
        method=operation["method"],
        headers={header: value for header, value in sent.items() if value},
        **(body or {"json": example.get("body")}),
    )
    described = operation["responses"].get(str(response.status_code))
    assert described, (name, response.status_code, response.text)
    assert set(described.get("headers", ())) == SHARED_HEADERS & set(response.headers.keys()), name
    return response


def used_up(patch):
    """The usual rate, for the test client's address, while time stands still."""
    patch.setattr(allowances, "time", SimpleNamespace(monotonic_ns=lambda: 0))
    table = allowances.Allowances(Settings())
    for _ in range(allowances.REQUESTS_PER_MINUTE):
        table.take("127.0.0.1")
    return table


def is_within(example, real):
    if isinstance(example, dict) and isinstance(real, dict):
        return all(key in real and is_within(each, real[key]) for key, each in example.items())
    if isinstance(example, list) and isinstance(real, list):
        rest = iter(real)
        return all(any(is_within(each, other) for other in rest) for each in example)
    is_a_time = all(isinstance(e, str) and OF_THE_CLOCK.fullmatch(e) for e in (example, real))
    return is_a_time or (type(example), example) == (type(real), real)


def test_everything_is_described_and_has_an_example_that_fits_its_schema(api):
    assert api.operations.keys() == examples().keys()
    components = {"schemas": {}}
    for name, schema in api.description["components"]["schemas"].items():
        components["schemas"][name] = schema | {"additionalProperties": False}
    for name, operation in api.operations.items():
        responses = operation["responses"]
        assert operation["summary"], name
        assert all(each["description"] for each in responses.values()), name
        assert {status for status, e in responses.items() if "content" not in e} <= {"304", "414"}
        headers = [each for e in responses.values() for each in e.get("headers", {}).values()]
        bodies = (
            e.get("content", {}) for e in (operation.get("requestBody", {}), *responses.values())
        )
        assert all(each.get("description") for each in (*operation["parameters"], *headers)), name
        for each in (*operation["parameters"], *headers, *(m for e in bodies for m in e.values())):
            assert "example" in each, (name, each)
            OAS30Validator(each["schema"] | {"components": components}).validate(each["example"])


def test_the_example_of_each_argument_is_accepted(api):
    for name, operation in api.operations.items():
        path, _, query = examples()[name]["address"].partition("?")
        for each in (each for each in operation["parameters"] if each["in"] == "query"):
            value = each["example"]
            value = str(value).lower() if isinstance(value, bool) else value
            arguments = dict(parse_qsl(query)) | {each["name"]: value}
            response = api.client.get(f"/api/v1{path}", query_string=arguments, headers=api.token)
            assert response.status_code == 200, (name, each["name"], response.text)


def test_the_examples_are_what_the_api_answers(embedded):
    api = opened(embedded)
    for name, example in examples().items():
        operation, response = api.operations[name], send(api, name)
        assert response.status_code < 300, (name, response.text)
        shown = operation["responses"][str(response.status_code)]["content"]["application/json"]
        assert is_within(shown["example"], response.json), (name, response.json)
        command = shlex.split(operation["x-codeSamples"][0]["source"])
        assert f"http://localhost/api/v1{example['address']}" in command
        if operation["method"] == "get":
            again = send(api, name, headers={"If-None-Match": response.headers["ETag"]})
            assert again.status_code == 304


def test_each_problem_is_described_and_each_of_their_examples_is_real(embedded, monkeypatch):
    api, viewer = opened(embedded), embedded.token("viewer")
    as_json = {"content_type": "application/json"}
    given = [
        send(api, "search_records", "/search?syntax=cql&q=title%20near%20bees"),
        send(api, "browse_index", "/browse/a/b"),
        send(api, "show_statistics", "/statistics/record_added"),
        send(api, "show_job", "/jobs/99"),
        send(api, "stop_job", "/jobs/1/cancel"),
        send(api, "dismiss", "/authorities/tasks/99/dismiss"),
        send(api, "local_copy", "/records/3.1/local-copy"),
        send(api, "replace", "/records/2.1", {"If-Match": '"1"'}),
        send(api, "replace", "/records/2.1", {"If-Match": None}),
        send(api, "create", json={"leader": book("").leader, "fields": [{"008": " " * 40}]}),
    ]
    for name, operation in api.operations.items():
        address = examples()[name]["address"]
        given.append(send(api, name, headers={"Authorization": "Bearer old"}))
        if "403" in operation["responses"]:
            given.append(send(api, name, headers=viewer))
        if "{record_id}" in operation["path"]:
            given.append(send(api, name, re.sub(r"\d\.\d", "2.99", address)))
        if operation["method"] != "get":
            given.append(send(api, name, data="[" * 100_000, **as_json))
            given.append(send(api, name, data=bytes(10_000_001), **as_json))
            given.append(send(api, name, data="a=b"))
        elif "400" in operation["responses"]:
            given.append(send(api, name, f"{address}{'&' if '?' in address else '?'}colour=red"))
    given += conflicts(api, embedded)
    with monkeypatch.context() as patch:
        patch.setattr(Store, "reading", lambda _: raise_unavailable())
        given += [send(api, name) for name in api.operations]
    with monkeypatch.context() as patch:
        patch.setitem(api.client.application.extensions, "panizzi-allowances", used_up(patch))
        given.append(send(api, "search_records"))
    real = [each.json for each in given]
    for name, operation in api.operations.items():
        for status, response in operation["responses"].items():
            if problem := response.get("content", {}).get("application/problem+json"):
                alike = [each for each in real if str(each["status"]) == status]
                assert problem["example"] in alike, (name, {each["detail"] for each in alike})


def raise_unavailable():
    raise Unavailable("The catalogue's database cannot be used.")


def conflicts(api, library):
    later = send(api, "search_records").json["next"].removeprefix("/api/v1")
    assert send(api, "change_dictionary").status_code == 200
    yield send(api, "change_dictionary")
    library.change(stopword_lists={"stopwords": {"words": {"all": ["town"]}}})
    yield send(api, "search_records", later)
    library.create(book("New hives", "952 __ $p1003"))
    yield send(api, "restore")
    library.replace("2.1", api_sample.bee_year())
    library.create(book("Newer hives", "952 __ $p1001"))
    yield send(api, "restore_version")
    assert send(api, "merge").status_code == 200
    library.create(book("Late", "100 1_ $aLee, Ann$0(Panizzi)3.2"))
    [task] = list_tasks(library.catalogue, "changed_id").tasks
    yield send(
        api, "resolve", f"/authorities/tasks/{task.number}/resolve", json={"authority": "3.1"}
    )
    for name in ("local_copy", "start_rebuild", "start_linking"):
        assert send(api, name).status_code < 300
        yield send(api, name)
