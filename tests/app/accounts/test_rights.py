"""Group rights to a database."""

import pytest

from importers import marc_in_json
from tests.support.records import book

RECORD = {"record": marc_in_json(book("Other")), "database": "closed"}
CALLS = {
    "display": ("GET", "/api/v1/records/10.1", None),
    "add": ("POST", "/api/v1/records", RECORD),
    "update": ("PUT", "/api/v1/records/10.1", {"record": RECORD["record"]}),
    "delete": ("DELETE", "/api/v1/records/10.1", None),
}


@pytest.mark.parametrize("right", CALLS)
def test_a_right_needs_its_group(embedded, right):
    embedded.with_shelves({"closed": [book("Secret")]})
    embedded.apply(databases={"closed": {"opac": False, "rights": {right: ["archive"]}}})
    headers = embedded.token("manager") | {"If-Match": "*"}

    def status(name):
        method, address, body = CALLS[name]
        return (
            embedded.client().open(address, method=method, json=body, headers=headers).status_code
        )

    assert status(right) == (404 if right == "display" else 403)
    assert embedded.run("users", "groups", "manager", "archive").exit_code == 0
    assert [status(name) for name in CALLS] == [200, 201, 200, 200]


def test_a_database_that_staff_may_not_display_leaves_no_trace(library):
    library.with_shelves({"closed": [book("Secret", "650 _0 $aSecret"), book("Secret too")]})
    library.run("records", "delete", "10.2")
    library.apply(databases={"closed": {"opac": False, "rights": {"display": ["archive"]}}})
    addresses = [
        *("/staff/search", "/staff/search?q=secrey", "/staff/browse/title", "/staff/archive"),
        *("/staff/suggestions?q=sec", "/staff/print/titles", "/staff/explain?q=x&id=10.1"),
        *(
            f"/staff/records/10.1{end}"
            for end in ("", "/versions", "/profiles", "/edit", "/delete", "/json")
        ),
        *("/staff/records/new/catalogue?copy=10.1", "/api/v1/search", "/api/v1/browse/subject"),
        *("/api/v1/suggest?q=sec", "/api/v1/explain?q=x&id=10.1", "/api/v1/records/10.1/versions"),
    ]
    for role, sees in (("manager", False), ("administrator", True)):
        client, token = library.signed_in(role), library.token(role)
        for address in addresses:
            text = client.get(address, headers=token).text
            assert ("secret" in text.lower()) == sees, (role, address)


def test_statistics_and_barcodes_do_not_tell_of_such_a_database(embedded):
    item = "952 __ $bVAULT$p31"
    embedded.with_shelves({"closed": [book("Secret", item)]})
    embedded.apply(databases={"closed": {"rights": {"display": ["archive"]}}})
    for role, counts, owner in (("manager", 0, "another record"), ("administrator", 1, "10.1")):
        client, token = embedded.client(), embedded.token(role)
        assert (
            len(client.get("/api/v1/statistics/items_added", headers=token).json["counts"])
            == counts
        )
        refusal = client.post(
            "/api/v1/records", json=marc_in_json(book("Twin", item)), headers=token
        )
        assert f"of {owner}, has" in refusal.json["detail"]
