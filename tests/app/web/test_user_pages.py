"""The administrator's pages for users, and the audit log."""

import pytest

from app.accounts import credentials, users
from app.accounts.audit import recent_actions
from app.store.audit import log_action
from tests.support.library import PASSWORD, submit
from tests.support.responses import main_of, rows_of, text_of


@pytest.fixture(scope="module")
def stock(open_library):
    with open_library() as library:
        library.apply(databases={"catalogue": {"rights": {"delete": ["archive", "music"]}}})
        yield library


@pytest.fixture(scope="module")
def admin(stock):
    return stock.signed_in("administrator")


def logged(library, count):
    entries = recent_actions(library.catalogue, count)
    return [f"{each.actor} {each.action}" for each in reversed(entries)]


def signed_in(admin, name, password=PASSWORD):
    client = admin.application.test_client()
    assert submit(client, "/staff/sign-in", name=name, password=password).status_code == 303
    return client


def test_a_user_is_added_with_a_password_that_is_shown_once(stock, admin):
    added = submit(admin, "/admin/users", name=" Desk ", role="cataloguer", group=["music"])
    assert logged(stock, 2) == [
        "administrator added the user desk as cataloguer",
        "administrator put desk in the groups: music",
    ]
    password = main_of(added).find_class("secret")[0].text
    assert signed_in(admin, "desk", password).get("/staff/loads").status_code == 200
    assert password not in admin.get("/admin/users/desk").text
    assert ["desk", "Cataloguer", "music", "1", "0"] in rows_of(admin.get("/admin/users"))


@pytest.mark.parametrize(
    ("wrong", "status", "cause"),
    [
        ({"name": '"><b>Ann'}, 400, "letters from a to z"),
        ({"name": "Administrator"}, 409, "There is a user 'administrator' already"),
        ({"password": "short", "again": "short"}, 400, "12 to 200 characters"),
        ({"password": PASSWORD, "again": "another one"}, 400, "passwords differ"),
        ({"group": ["archive", "musik"]}, 400, "Did you mean 'music'?"),
    ],
)
def test_a_refusal_adds_nobody_and_keeps_what_was_typed(stock, admin, wrong, status, cause):
    before, form = logged(stock, 1), {"name": "ann", "role": "manager", "group": "archive"} | wrong
    response = submit(admin, "/admin/users", **form)
    assert (response.status_code, cause in text_of(response)) == (status, True)
    kept = dict(main_of(response).find(".//form").form_values())
    assert (kept["name"], kept["role"], kept["group"]) == (form["name"], "manager", "archive")
    assert PASSWORD not in response.text
    assert logged(stock, 1) == before
    assert admin.get("/admin/users/ann").status_code == 404


def test_role_and_groups_change_together_and_at_once(stock, admin):
    own = signed_in(admin, stock.user("viewer"))
    refused = submit(admin, "/admin/users/viewer", role="manager", group="none")
    assert refused.status_code == 400
    assert main_of(refused).find(".//form").fields["role"] == "manager"
    assert own.get("/staff/archive").status_code == 403
    for _ in range(2):
        submit(admin, "/admin/users/viewer", role="manager", group=["music", "archive"])
    assert own.get("/staff/archive").status_code == 200
    assert logged(stock, 3)[1:] == [
        "administrator made viewer manager",
        "administrator put viewer in the groups: archive, music",
    ]
    assert "signed in" in logged(stock, 3)[0]


def test_a_password_sessions_tokens_and_removal(stock, admin):
    address, new = f"/admin/users/{stock.user('manager')}", "another long password"
    own, token = signed_in(admin, "manager"), stock.token("manager")
    submit(admin, f"{address}/sessions/end")
    assert own.get("/staff/account").status_code == 302
    submit(admin, f"{address}/password", password=new, again=new)
    own = signed_in(admin, "manager", new)
    revoking = f"tokens/{credentials.list_tokens(stock.catalogue, 'manager')[0].number}/revoke"
    assert f"{address}/{revoking}" in admin.get(address).text
    assert submit(admin, f"/admin/users/administrator/{revoking}").status_code == 404
    assert own.get("/api/v1/authorities/tasks", headers=token).status_code == 200
    submit(admin, f"{address}/{revoking}")
    assert own.get("/api/v1/authorities/tasks", headers=token).status_code == 401
    assert "Remove the user manager?" in text_of(admin.get(f"{address}/remove"))
    assert own.get("/staff/account").status_code == 200
    submit(admin, f"{address}/remove")
    assert own.get("/staff/account").status_code == 302
    assert [each.split()[1] for each in logged(stock, 5) if each.startswith("administrator")] == [
        "ended",
        "set",
        "revoked",
        "removed",
    ]


def test_your_own_new_password_leaves_you_signed_in(admin):
    page = submit(admin, "/admin/users/administrator/password")
    form = main_of(page).find(".//form")
    assert admin.post(form.action, data=dict(form.form_values())).location == form.action


def test_the_last_administrator_stays_until_there_is_another(embedded):
    client, address = embedded.signed_in("administrator"), "/admin/users/administrator"
    for page in (client.get(address), client.get(f"{address}/remove")):
        assert "nobody else could manage the users" in text_of(page)
    for refused in (submit(client, address, role="viewer"), submit(client, f"{address}/remove")):
        assert refused.status_code == 409
        assert "administrator is the only administrator" in text_of(refused)
    users.add_user(embedded.catalogue, "second", "administrator", PASSWORD)
    assert "only administrator" not in text_of(client.get(address))
    assert submit(client, address, role="viewer").location == "/staff/"
    assert client.get("/admin/users").status_code == 403


def test_a_group_that_the_dictionary_has_dropped_can_be_kept_or_left(stock, admin):
    stock.apply(databases={"catalogue": {"rights": {"add": ["old"]}}})
    users.add_user(stock.catalogue, "early", "viewer", PASSWORD, ["old"])
    stock.apply(databases={"catalogue": {"rights": {"add": None}}})
    assert "No database names this group any longer" in text_of(admin.get("/admin/users/early"))
    for groups in (["old"], []):
        submit(admin, "/admin/users/early", role="cataloguer", group=groups)
        assert users.find_account(stock.catalogue, "early") == ("early", "cataloguer", set(groups))


def test_the_audit_log_is_paged_and_filtered(stock, admin):
    with stock.catalogue.store.writing() as connection:
        for number in range(60):
            log_action(connection, "robot", f"did {number}{'%' * (number == 7)}")
            log_action(connection, "other", "did too")
    first = admin.get("/admin/audit?actor=Robot")
    second = admin.get(main_of(first).find(".//a[@rel='next']").get("href"))
    shown = [row[2].rstrip("%") for page in (first, second) for row in rows_of(page)]
    assert shown == [f"did {number}" for number in reversed(range(60))]
    assert main_of(second).find(".//a[@rel='next']") is None
    assert [row[1:] for row in rows_of(admin.get("/admin/audit?text=%25"))] == [["robot", "did 7%"]]
    assert "No such entry" in text_of(admin.get(f"/admin/audit?offset={10**30}"))
    assert admin.get("/admin/audit?text=%00").status_code == 400
