import pytest
from openapi_schema_validator import OAS30Validator
from openapi_spec_validator import validate

from tests.support.records import authority, book


@pytest.fixture(scope="module")
def client(open_library, engine):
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
        yield library.client()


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
    assert {"label": "Sujets", "lines": ["Insects"]} in body["display"]
    assert body["record"]["fields"][1] == {
        "100": {"ind1": "1", "ind2": " ", "subfields": [{"a": "Apis, A."}]}
    }


def test_a_hidden_database_leaves_no_trace(client):
    assert "ecret" not in client.get("/api/v1/search").text
    assert "idden" not in client.get("/api/v1/catalogue").text + client.get("/").text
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
        ("/api/v1/nothing", 404, "not found"),
    ],
)
def test_errors_are_problem_documents(client, path, status, detail):
    response = client.get(path)
    assert (response.status_code, response.json["status"]) == (status, status)
    assert response.mimetype == "application/problem+json"
    assert detail in response.json["detail"]


def test_a_wrong_method_names_the_right_ones(client):
    response = client.post("/api/v1/search")
    assert (response.status_code, "GET" in response.headers["Allow"]) == (405, True)


@pytest.mark.parametrize(
    ("route", "path"),
    [
        ("/api/v1/search", "/api/v1/search?q=bees"),
        ("/api/v1/search", "/api/v1/search?limit=1"),
        ("/api/v1/search", "/api/v1/search?sort=x"),
        ("/api/v1/records/{record_id}", "/api/v1/records/2.3"),
        ("/api/v1/records/{record_id}", "/api/v1/records/2.9"),
        ("/api/v1/catalogue", "/api/v1/catalogue"),
    ],
)
def test_responses_agree_with_the_openapi_description(client, route, path):
    description = client.get("/api/v1/openapi.json").json
    validate(description)
    response = client.get(path)
    documented = description["paths"][route]["get"]["responses"][str(response.status_code)]
    reference = documented["content"][response.mimetype]["schema"]
    OAS30Validator({**reference, "components": description["components"]}).validate(response.json)
    schema = description["components"]["schemas"][reference["$ref"].rpartition("/")[2]]
    assert set(response.json) == set(schema["properties"])
