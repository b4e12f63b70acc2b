"""Every route, as every role and as an anonymous caller."""

import re
from datetime import timedelta

import pytest

from app.accounts import credentials
from app.accounts.roles import ROLES
from app.api.access import rule_of
from app.web.application import create_app
from tests.support.library import PASSWORD, submit
from tests.support.records import book

VALUES = {
    "record_id": "2.1",
    "file_format": "json",
    "index": "title",
    "browsed": "title",
    "number": 99,
    "kind": "rollback",
    "file": "sorts.yaml",
    "filename": "icon.svg",
    "list_name": "titles",
    "name": "title",
    "database_name": "catalogue",
    "token": "none",
    "part": "catalogue",
    "profile": "update",
    "action": "undo",
    "section": "conversions",
}
# The first pattern that fits a method and path gives the least role that it needs.
LEAST_ROLES = [
    (r"\w+ /admin/.*", "administrator"),
    (r"\w+ /api/v1/(indexes|rebuild|rollback|jobs|dictionary).*", "administrator"),
    (r"POST /api/v1/authorities/jobs", "administrator"),
    (r"POST .*/(resolve|dismiss|local-copy)", "cataloguer"),
    (r"\w+ .*/(merge|change|harvests/.*)", "manager"),
    (r"\w+ /staff/loads.*", "cataloguer"),
    (r"GET /api/v1/authorities/tasks", "viewer"),
    (r"\w+ .*/(technical-data|versions/99/restore|edit|records/new.*|field)", "cataloguer"),
    (r"POST /api/v1/records|PUT .*", "cataloguer"),
    (r"\w+ .*/(delete|restore|archive|statistics.*)|DELETE .*", "manager"),
    (r"GET /api/v1/records/.*/(versions|profiles/.*)", "viewer"),
    (r"\w+ /staff/sign-in", None),
    (r"\w+ /staff/.*|GET /(api/v1/explain|metrics)", "viewer"),
    (r"GET .*|POST /(sru|oai).*", None),
]


def routes(app):
    for rule in app.url_map.iter_rules():
        path = rule.build({name: VALUES[name] for name in rule.arguments})[1]
        yield from ((rule.endpoint, method, path) for method in rule.methods - {"HEAD", "OPTIONS"})


def is_turned_away(response):
    return response.status_code in (401, 403) or "/sign-in" in response.headers.get("Location", "")


@pytest.mark.parametrize("role", [None, *ROLES])
def test_every_route_admits_just_its_roles(embedded, role):
    embedded.add(book("One"))
    client = embedded.signed_in(role) if role else embedded.client()
    headers = embedded.token(role) if role else {}
    for endpoint, method, path in sorted(
        routes(client.application), key=lambda r: "sign-out" in r[2]
    ):
        with client.application.app_context():
            assert rule_of(endpoint), f"{endpoint} states no rule"
        least = next(r for pattern, r in LEAST_ROLES if re.fullmatch(pattern, f"{method} {path}"))
        if method == "POST" and not path.startswith("/api/"):
            response = submit(client, path)
        else:
            response = client.open(path, method=method, headers=headers)
        is_allowed = not least or (bool(role) and ROLES.index(role) >= ROLES.index(least))
        assert (is_turned_away(response), response.status_code < 500) == (not is_allowed, True), (
            method,
            path,
        )


def test_a_route_with_no_rule_is_closed(embedded):
    app = create_app(embedded.catalogue)
    app.add_url_rule("/forgotten", "forgotten", lambda: "open")
    assert app.test_client().get("/forgotten").status_code == 403


def test_a_form_needs_its_token_and_the_api_takes_no_cookie(embedded):
    client = embedded.signed_in("administrator")
    assert client.post("/admin/rebuild").status_code == 400
    assert client.post("/api/v1/rebuild").status_code == 401
    assert client.get("/admin/", headers=embedded.token("viewer")).status_code == 200
    assert is_turned_away(embedded.client().get("/admin/", headers=embedded.token("administrator")))
    assert embedded.run_json("rebuild", "--status")["jobs"] == []


def test_the_first_password_is_made_and_shown_once(embedded):
    password = re.search(r"with the password (\S+)", embedded.run("init").stdout)[1]
    assert "password" not in embedded.run("init").stdout
    assert password.encode() not in b"".join(
        p.read_bytes() for p in embedded.settings.data.glob("*.sqlite*")
    )
    client = embedded.client()
    response = submit(client, client.get("/admin/").location, name=" Admin", password=password)
    assert response.location == "/admin/"
    assert all(part in response.headers["Set-Cookie"] for part in ("HttpOnly", "SameSite=Lax"))
    assert client.get("/admin/").headers["Cache-Control"] == "no-store"


def test_the_public_gets_no_cookie(embedded):
    embedded.add(book("One"))
    assert not any(
        "Set-Cookie" in embedded.client().get(path).headers
        for path in ("/", "/records/2.1", "/advanced")
    )


@pytest.mark.parametrize(
    "target", ["https://example.org/", "//example.org", "/\\example.org", "/staff/%0Ax"]
)
def test_signing_in_leads_nowhere_else(embedded, target):
    response = submit(
        embedded.client(),
        f"/staff/sign-in?next={target}",
        name=embedded.user("viewer"),
        password=PASSWORD,
    )
    assert response.location == "/staff/"


def test_guessing_is_throttled_alike_for_any_name(embedded):
    client = embedded.client()
    for name in (embedded.user("viewer"), "nobody"):
        statuses = [
            submit(client, "/staff/sign-in", name=name, password=p).status_code
            for p in [*"abcde", PASSWORD]
        ]
        assert statuses == [400] * 5 + [429]
    assert credentials.check_password(embedded.catalogue, "viewer", PASSWORD, "another address")
    assert embedded.run("audit").stdout.count("viewer was refused") == 5


@pytest.mark.parametrize("ending", ["sign-out", "password", "remove", "time"])
def test_a_session_ends_also_for_a_copy_of_its_cookie(embedded, monkeypatch, ending):
    client, copy = embedded.signed_in("viewer"), embedded.client()
    name = client.application.config["SESSION_COOKIE_NAME"]
    copy.set_cookie(name, client.get_cookie(name).value)
    assert copy.get("/staff/account").status_code == 200
    if ending == "sign-out":
        submit(client, "/staff/sign-out")
    elif ending == "time":
        later = credentials.now() + timedelta(hours=13)
        monkeypatch.setattr(credentials.accounts, "now", lambda: later)
    else:
        assert embedded.run("users", ending, "viewer").exit_code == 0
    assert is_turned_away(copy.get("/staff/account"))


def test_changing_your_own_password(embedded):
    client, new = embedded.signed_in("viewer"), "é" * 12
    for form, status in (
        ({"old": "wrong", "new": new, "again": new}, 400),
        ({"old": PASSWORD, "new": "short", "again": "short"}, 400),
        ({"old": PASSWORD, "new": new, "again": new}, 303),
    ):
        assert submit(client, "/staff/account/password", **form).status_code == status
    assert client.get("/staff/account").status_code == 200
    assert credentials.check_password(embedded.catalogue, "viewer", "e\u0301" * 12, "here")


def test_a_token_follows_its_user_s_role_until_it_is_revoked_or_ends(embedded, monkeypatch):
    embedded.user("administrator")
    assert embedded.run("users", "add", "robot", "--ask", typed=f"{PASSWORD}\r\n").exit_code == 0
    assert credentials.check_password(embedded.catalogue, "robot", PASSWORD, "here")
    secrets = [
        embedded.run("tokens", "create", "robot", *more).stdout.strip()
        for more in ([], ["--days", 1])
    ]
    client = embedded.client()

    def statuses():
        return [
            client.get("/api/v1/indexes", headers={"Authorization": f"Bearer {s}"}).status_code
            for s in secrets
        ]

    assert statuses() == [403, 403]
    embedded.run("users", "role", "robot", "administrator")
    assert submit(embedded.signed_in("viewer"), "/staff/account/tokens/1/revoke").status_code == 404
    assert statuses() == [200, 200]
    assert secrets[0] not in embedded.run("tokens", "list").stdout
    embedded.run("tokens", "revoke", 1)
    assert statuses() == [401, 200]
    later = credentials.now() + timedelta(days=2)
    monkeypatch.setattr(credentials.accounts, "now", lambda: later)
    assert statuses() == [401, 401]


def test_the_last_administrator_stays(embedded):
    name = embedded.user("administrator")
    for arguments in (["remove", name], ["role", name, "viewer"]):
        assert "only administrator" in embedded.run("users", *arguments).stderr
