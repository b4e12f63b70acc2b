import re

import pytest
from openapi_schema_validator import OAS30Validator
from openapi_spec_validator import validate

from importers import marc_in_json
from tests.support.records import authority, book


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        hidden = {"number": 7, "wording": "Hidden", "format": "marc21", "opac": False}
        library.apply(databases={"hidden": hidden})
        library.add(
            book("Bees & <b>wasps</b>", "100 1_ $aApis, A.", "650 _0 $aInsects."),
            book("More bees", year="19uu"),
            book(None, "500 __ $aBees.", year="    "),
            authority("Bees"),
        )
        library.add(book("Hidden bees", "650 _0 $aSecrets"), database="hidden")
        yield library


@pytest.fixture(scope="module")
def client(stock):
    return stock.client()


def test_a_search(client):
    body = client.get("/api/v1/search?q=bees&sort=-year").json
    assert (body["total"], body["next"]) == (3, None)
    assert [
        (h["id"], h["title"], h["author"], h["year"], h["year_text"]) for h in body["hits"]
    ] == [
        ("2.1", "Bees & <b>wasps</b>", "Apis, A.", 2001, "2001"),
        ("2.2", "More bees", None, None, "19--"),
        ("2.3", None, None, None, None),
    ]
    assert body["hits"][0]["highlights"] == {
        "title": "<mark>Bees</mark> &amp; &lt;b&gt;wasps&lt;/b&gt;"
    }
    assert body["facets"]["subject"] == [{"value": "Insects", "label": "Insects", "count": 1}]


def test_next_leads_to_the_last_hit(client):
    address, ids = "/api/v1/search?q=bees&filter=language%3Deng&sort=title&limit=1&offset=1", []
    while address:
        body = client.get(address).json
        ids += [hit["id"] for hit in body["hits"]]
        address = body["next"]
    assert ids == ["2.2", "2.3"]


def test_a_record(client):
    body = client.get("/api/v1/records/2.1", headers={"Accept-Language": "fr-BE, en;q=0.5"}).json
    assert {"profile": "subjects", "label": "Sujets", "lines": ["Insects"]} in body["display"]
    assert body["record"]["fields"][1] == {
        "100": {"ind1": "1", "ind2": " ", "subfields": [{"a": "Apis, A."}]}
    }


def test_a_hidden_database_leaves_no_trace(client):
    assert "ecret" not in client.get("/api/v1/search").text
    shown = client.get("/api/v1/catalogue").text + client.get("/").text
    assert "idden" not in shown.replace("aria-hidden", "").replace("visually-hidden", "")
    for route in ("/api/v1/records/{}", "/records/{}", "/records/{}/marcxml"):
        hidden, absent = (client.get(route.format(each)) for each in ("7.1", "8.1"))
        assert (hidden.status_code, hidden.text) == (404, absent.text.replace("8.1", "7.1"))
    hidden, absent = (client.get(f"/api/v1/search?database={n}").text for n in "78")
    assert hidden == absent.replace("8", "7")


@pytest.mark.parametrize(
    ("path", "status", "detail"),
    [
        ("/api/v1/search?limit=ten", 400, "'limit': Not a valid integer."),
        ("/api/v1/search?limit=1001", 400, "less than or equal to 1000"),
        ("/api/v1/search?query=bees", 400, "'query': No such argument."),
        ("/api/v1/search?filter=eng", 400, "facet=value"),
        ("/api/v1/search?q=heading:bees", 400, "not available to the public"),
        ("/api/v1/records/2.99", 404, "There is no record 2.99."),
        ("/api/v1/records/x", 404, "An id is like 2.195."),
        ("/api/v1/nothing", 404, "nothing at this address"),
    ],
)
def test_errors_are_problem_documents(client, path, status, detail):
    response = client.get(path)
    assert (response.status_code, response.json["status"]) == (status, status)
    assert response.mimetype == "application/problem+json"
    assert detail in response.json["detail"]


@pytest.mark.parametrize(
    ("call", "body", "detail"),
    [
        ("PATCH /records/2.1/technical-data", r'{"status": "\ud800"}', r"\ud800, half of"),
        ("PATCH /records/2.1/technical-data", r'{"\udfff": "n"}', r"\udfff, half of"),
        ("PATCH /records/2.1/technical-data", r'{"status": "\ud83d\ude00"}', "no status '😀'"),
        ("POST /dictionary/preview", r'{"files": {}, "queries": ["a\ud800"]}', "surrogate"),
        ("PATCH /dictionary", r'{"files": {"sorts.yaml": "\ud800"}, "version": 2}', "surrogate"),
        pytest.param("PATCH /dictionary", "[" * 100_000, "nested too deeply", id="deep"),
    ],
)
def test_json_that_no_route_can_take(stock, client, call, body, detail):
    method, address = call.replace(" ", " /api/v1").split()
    token = stock.token("administrator")
    response = client.open(
        address, method=method, data=body, content_type="application/json", headers=token
    )
    assert response.status_code == 400
    assert detail in response.json["detail"]


def test_a_wrong_method_names_the_right_ones(client):
    response = client.post("/api/v1/search")
    assert (response.status_code, "GET" in response.headers["Allow"]) == (405, True)


STOPWORD = {
    "stopword_lists.yaml": "stopwords: {words: {all: [more]}}\narticles: {words: {all: []}}"
}
CALLS = [
    ("GET /search?q=bees", None),
    ("GET /search?limit=1", None),
    ("GET /search?sort=x", None),
    ("GET /search?syntax=ccl&q=(", None),
    ("GET /browse/title?from=m&limit=1", None),
    ("GET /suggest?q=bee", None),
    ("GET /explain?q=more+wasps&id=2.1", None),
    ("GET /codes", None),
    ("GET /catalogue", None),
    ("GET /records/2.3", None),
    ("GET /records/2.9", None),
    ("PATCH /records/2.3/technical-data", {"opac_from": "2001-02-03"}),
    ("PATCH /records/2.3/technical-data", {"opac_from": 3}),
    ("POST /records", {"record": marc_in_json(book("New", "830 _0 $aBees$w(Panizzi)2.2$v1"))}),
    ("POST /records", {"record": marc_in_json(book(None))}),
    ("PUT /records/2.4", {"record": marc_in_json(book("More bees"))}),
    ("GET /records/2.4/versions", None),
    ("POST /records/2.4/versions/1/restore", None),
    ("GET /records/2.4/profiles/isbd", None),
    ("DELETE /records/2.4", None),
    ("POST /records/2.4/restore", None),
    ("GET /statistics/records_added", None),
    ("POST /records", {"record": marc_in_json(authority("Bees")), "database": "3"}),
    ("POST /records", {"record": marc_in_json(book("Twin", "100 1_ $aBees", "700 1_ $aBees"))}),
    ("GET /authorities/tasks", None),
    ("POST /authorities/tasks/1/resolve", {"authority": "3.2"}),
    ("POST /authorities/tasks/2/dismiss", None),
    ("POST /records/3.2/merge", {"into": "3.1"}),
    ("POST /records/3.1/local-copy", None),
    ("POST /rebuild", None),
    ("POST /authorities/jobs", {"kind": "link"}),
    ("POST /rollback", None),
    ("GET /indexes", None),
    ("GET /jobs/1", None),
    ("POST /jobs/1/cancel", None),
    ("GET /dictionary", None),
    ("POST /dictionary/preview", {"files": STOPWORD, "queries": ["more"]}),
    ("PATCH /dictionary", {"files": {}, "version": 2}),
]


def test_every_route_answers_as_the_openapi_description_says(stock, client):
    description = client.get("/api/v1/openapi.json").json
    validate(description)
    components, token, called = description["components"], stock.token("administrator"), set()
    for schema in components["schemas"].values():
        schema["additionalProperties"] = False
    for call, body in CALLS:
        method, address = call.replace(" ", " /api/v1").split()
        response = client.open(address, method=method, json=body, headers=token | {"If-Match": "*"})
        rule, _ = client.application.url_map.bind("").match(
            address.partition("?")[0], method, return_rule=True
        )
        route = re.sub(r"<(?:int:)?(\w+)>", r"{\1}", rule.rule)
        documented = description["paths"][route][method.lower()]["responses"][
            str(response.status_code)
        ]
        reference = documented["content"][response.mimetype]["schema"]
        OAS30Validator({**reference, "components": components}).validate(response.json)
        called.add((route, method.lower()))
    described = {(route, method) for route, each in description["paths"].items() for method in each}
    assert called == described
