import pytest

from importers import marc_in_json
from tests.support.records import book


def body(*arguments):
    return {"record": marc_in_json(book(*arguments))}


def test_create_replace_and_delete_with_etags(embedded):
    client, token = embedded.client(), embedded.token("manager")
    created = client.post("/api/v1/records", json=body("Bees"), headers=token)
    assert (created.status_code, created.location, created.json["indexed"]) == (
        201,
        "/api/v1/records/2.1",
        True,
    )
    address, first = created.location, token | {"If-Match": created.headers["ETag"]}
    for method in (client.put, client.delete):
        assert method(address, json=body("Wasps"), headers=token).status_code == 428
    replaced = client.put(address, json=body("Wasps"), headers=first)
    assert (replaced.status_code, replaced.json["title"]) == (200, "Wasps")
    assert client.get(address, headers=token).headers["ETag"] == replaced.headers["ETag"]
    for method in (client.put, client.delete):
        assert method(address, json=body("Ants"), headers=first).status_code == 412
    second = token | {"If-Match": replaced.headers["ETag"]}
    assert client.delete(address, headers=second).status_code == 200
    assert client.get(address).status_code == 404
    assert client.post(f"{address}/restore", headers=token).json["title"] == "Wasps"
    assert client.put(address, json=body("Ants"), headers=second).status_code == 412
    log = embedded.run("audit").stdout
    assert all(
        f"manager {done} record 2.1" in log
        for done in ("created", "changed", "deleted", "restored")
    )


def test_a_doublet_is_saved_and_named(embedded):
    embedded.add(book("Bees"))
    saved = embedded.client().post(
        "/api/v1/records", json=body("Bees"), headers=embedded.token("cataloguer")
    )
    assert [each["id"] for each in saved.json["doublets"]] == ["2.1"]


LEADER = book("").leader


@pytest.mark.parametrize(
    ("record", "status", "detail"),
    [
        (body(None)["record"], 422, "245 (Title statement) is mandatory"),
        (body("A\x1fb")["record"], 422, "control character"),
        (body("Bees", *["500 __ $ax"] * 5000)["record"], 422, "at most 5,000 fields"),
        ({"leader": "short", "fields": []}, 422, "24 characters"),
        ({"leader": LEADER, "fields": [{"24": "x"}]}, 422, "needs a tag"),
        ({"leader": LEADER, "fields": [{"245": "x"}]}, 422, "needs subfields"),
        (
            {"leader": LEADER, "fields": [{"245": {"subfields": [{"a": 1}]}}]},
            400,
            "Field 1 has a subfield",
        ),
        ({"leader": LEADER, "fields": 3}, 400, "fields"),
    ],
)
def test_a_faulty_record_is_refused_with_its_cause(embedded, record, status, detail):
    response = embedded.client().post(
        "/api/v1/records", json={"record": record}, headers=embedded.token("cataloguer")
    )
    assert (response.status_code, embedded.run("export").stdout) == (status, "")
    assert detail in response.json["detail"]


def test_if_match_goes_by_the_version_in_any_form_of_an_etag(embedded):
    embedded.add(book("Bees"))
    client, token = embedded.client(), embedded.token("cataloguer")
    public = client.get("/api/v1/records/2.1", headers={"Accept-Language": "fr"}).headers["ETag"]
    for sent, status in {
        public: 200,
        f'"7-abc", W/{public}': 200,
        '"1"': 200,
        "*": 200,
        '"11"': 412,
        '"2-1"': 412,
        '"1': 412,
        '""': 412,
        "": 412,
    }.items():
        headers = token | {"If-Match": sent}
        response = client.patch("/api/v1/records/2.1/technical-data", json={}, headers=headers)
        assert response.status_code == status, sent
