import io

import pytest

from app.accounts.users import set_groups
from app.jobs.loads import run_waiting_load
from app.loading import uploads
from app.web import load_pages
from importers import open_source
from tests.support.conversions import add_conversion
from tests.support.library import submit
from tests.support.records import book, file_bytes

BEES = file_bytes([book("<b>Bees</b>", "001 1")])


def send(client, data=BEES, name="bees.mrc"):
    return submit(client, "/staff/loads/uploads", file=(io.BytesIO(data), name))


def load(library, client, data=BEES, **form):
    address = submit(client, send(client, data).location, **form).location
    run_waiting_load(library.catalogue)
    return address


def test_a_file_name_and_a_record_stay_text(embedded):
    client = embedded.signed_in("cataloguer")
    text = client.get(send(client, name="../../<i>x.mrc").location).text
    assert "&lt;b&gt;Bees" in text
    assert [each.name for each in embedded.settings.data.glob("uploads/*/*")] == ["_i_x.mrc"]
    assert "&lt;b&gt;Bees" in client.get(load(embedded, client, test="")).text


def test_an_upload_may_be_larger_than_other_requests_up_to_its_own_limit(embedded, monkeypatch):
    client = embedded.signed_in("cataloguer")
    assert send(client, BEES + b" " * 11_000_000).status_code == 303
    monkeypatch.setattr(load_pages.upload, "largest_body", 1000)
    refused = send(client, b" " * 70_000)
    assert (refused.status_code, "larger than the limit" in refused.text) == (413, True)


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({"first": "x"}, "is not the number of a record"),
        ({"stop_at": "noon"}, "Write a time like 06:30"),
        ({"profile": "updat"}, "Did you mean"),
        ({"encoding": "klingon"}, "is unknown"),
        ({"encoding": "idna"}, "is unknown"),
        ({"shared": "on"}, "Only a manager may load shared"),
    ],
)
def test_a_wrong_setting_is_named_and_starts_nothing(embedded, form, cause):
    client = embedded.signed_in("cataloguer")
    response = submit(client, send(client).location, load="", **form)
    assert (response.status_code, cause in response.text) == (400, True)
    assert "Nothing has been loaded yet" in client.get("/staff/loads").text


def test_a_cataloguer_has_only_their_own_files_and_loads(embedded):
    own, manager = embedded.signed_in("cataloguer"), embedded.signed_in("manager")
    theirs = load(embedded, manager)
    assert own.get(send(manager).location).status_code == 404
    assert [own.get(theirs + end).status_code for end in ("", "/messages")] == [404, 404]
    assert submit(own, f"{theirs}/undo").status_code == 404
    assert own.get("/staff/change").status_code == 403
    assert manager.get(load(embedded, own)).status_code == 200
    assert embedded.signed_in("viewer").get("/staff/loads").status_code == 403


def test_group_rights_bind_a_load_and_its_undoing(embedded):
    rights = {"add": ["adders"], "update": ["editors"]}
    embedded.apply(databases={"catalogue": {"rights": rights}})
    set_groups(embedded.catalogue, embedded.user("cataloguer"), ["adders"])
    client = embedded.signed_in("cataloguer")
    first = load(embedded, client)
    again = load(embedded, client, file_bytes([book("<b>Bees</b>", "001 1", "500 __ $aNew")]))
    assert "You are in no group that may update" in client.get(f"{again}/messages").text
    assert b"New" in client.get(f"{again}/rejects/load-2-file-1.mrc").data
    assert submit(client, f"{first}/undo").status_code == 403
    assert embedded.found("2.1").stored.version == 1


def test_old_uploads_go_unless_a_load_still_needs_them(embedded, monkeypatch):
    client = embedded.signed_in("cataloguer")
    submit(client, send(client, name="needed").location)
    send(client, name="old")
    monkeypatch.setattr(uploads, "DAYS_KEPT", 0)
    send(client, name="new")
    assert sorted(each.name for each in embedded.settings.data.glob("uploads/*/*")) == [
        "needed",
        "new",
    ]


def test_a_result_is_exported_and_a_record_that_does_not_fit_is_named_first(library):
    huge = book("Huge bees", *[f"500 __ $a{n} {'x' * 9000}" for n in range(12)])
    import_path = library.write(file_bytes([book("Bees"), book("Ants"), huge], "marcxml"))
    library.run("import", import_path)
    client, address = library.signed_in("viewer"), "/staff/export?q=bees"

    def count(response):
        return len(list(open_source(io.BytesIO(response.data)).frames))

    refusal = submit(client, address, **{"as": "iso2709"}).text
    assert "1 would be left out" in refusal
    assert ">2.3</a>: " in refusal
    assert count(submit(client, address, **{"as": "iso2709", "anyway": ""})) == 1
    for file_format in ("marcxml", "json", "mrk", "dc", "csv"):
        assert count(submit(client, address, **{"as": file_format})) == 2


def test_an_export_can_go_through_a_conversion(embedded):
    embedded.add(book("Bees"))
    units = """
        units:
          id: {target: Id, rules: {actions: {check_variable: id}}}
          title: {source: 245, target: Name, rules: {source: a}}
    """
    add_conversion(embedded, units, target="sheet")
    exported = embedded.run("export", "--profile", "mine", "--as", "csv").stdout
    assert exported.lstrip("\ufeff").splitlines() == ["Id,Name", "2.1,Bees"]
    assert "Export it as csv" in embedded.run("export", "--profile", "mine", "--as", "mrk").stderr
