"""Staff's own lists of records."""

import pytest
import sqlalchemy as sa

from app.accounts import saved_lists
from app.accounts.users import remove_user
from app.catalogue.deleting import delete_record, restore_record
from app.catalogue.export_forms import FILE_FORMATS
from app.store.personal_tables import saved_records
from tests.support.library import submit
from tests.support.pages import Page
from tests.support.records import authority, book

TITLES = "//tr/th[@scope='row']//a"
ADD = "/staff/lists/add"


def stocked(library):
    library.add(book("Bees"), book("Wasps"), book("More bees"), authority("Lee, Ann"))
    return library.signed_in("viewer")


def test_adding_ticks_a_result_and_a_record(library):
    client = stocked(library)
    [action] = Page(client, "/staff/search?q=bees&sort=-title").tree.xpath(
        "//form[.//table]/@action"
    )
    assert (
        submit(client, action, name="Hive", all="").location == "/staff/search?q=bees&sort=-title"
    )
    submit(client, ADD, list=1, id=["2.1", "2.2", "2.2"])
    assert "1 record is added to “Hive”. 1 was in it already." in Page(client, "/staff/").main
    [form] = Page(client, "/staff/records/3.1/marc").tree.xpath("//form[.//*[@name='list']]")
    assert client.post(form.action, data=dict(form.fields)).location == "/staff/records/3.1/marc"
    shown = Page(client, "/staff/lists").follow("Hive").texts(TITLES)
    assert shown == ["More bees", "Bees", "Wasps", "Lee, Ann"]


def test_a_list_is_its_owner_s_alone_and_goes_with_them(stored):
    own, other = stocked(stored), stored.signed_in("administrator")
    submit(own, ADD, name="Private", id=["2.1", "2.2"])
    for end in ("", "/export", "/discard"):
        assert "Private" not in Page(other, f"/staff/lists/1{end}", 404).main
        for form in ({"name": "Mine"}, {"id": "2.1"}, {"as": "json"}):
            assert submit(other, f"/staff/lists/1{end}", **form).status_code == 404
    assert "You have no list 1" in submit(other, ADD, list=1, id="2.3").text
    assert submit(other, "/staff/lists", name="private").status_code == 303
    submit(own, "/staff/lists/1", name="Renamed")
    submit(own, "/staff/lists/1", id="2.1")
    page = Page(own, "/staff/lists/1?page=7")
    assert (page.heading, page.texts(TITLES)) == ("Renamed · 1 record", ["Wasps"])
    submit(other, ADD, list=2, id="2.3")
    submit(other, "/staff/lists/2/discard")
    Page(other, "/staff/lists/2", 404)
    remove_user(stored.catalogue, "viewer")
    Page(stored.signed_in("viewer"), "/staff/lists/1", 404)
    with stored.catalogue.store.reading() as connection:
        assert connection.execute(sa.select(saved_records)).all() == []


def test_records_that_are_gone_or_closed_are_said_to_be_and_are_not_exported(embedded):
    client = stocked(embedded)
    submit(client, ADD, name="Hive", id=["2.3", "2.2", "2.1", "3.1"])
    delete_record(embedded.catalogue, "2.2")
    embedded.apply(databases={"authorities": {"rights": {"display": ["experts"]}}})
    page = Page(client, "/staff/lists/1")
    assert page.texts("//td[@colspan]") == [
        "This record has been deleted.",
        "You may no longer see this record.",
    ]
    assert "Lee" not in page.main
    assert "2 records of the list are no longer available" in page.follow("Export").main
    for name in FILE_FORMATS:
        text = submit(client, "/staff/lists/1/export", **{"as": name}).text
        assert 0 < text.index("More bees") < text.index("Bees"), name
        assert ("Wasps" in text, "Lee" in text) == (False, False)
    assert "There is no record 3.1" in submit(client, ADD, name="Other", id="3.1").text
    restore_record(embedded.catalogue, "2.2")
    assert Page(client, "/staff/lists/1").texts(TITLES) == ["More bees", "Wasps", "Bees"]


@pytest.fixture(scope="module")
def client(open_library):
    with open_library() as library:
        client = stocked(library)
        submit(client, ADD, name="Hive", id="2.1")
        yield client


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({"list": 1}, "Tick the records"),
        ({"name": " hive ", "id": "2.2"}, "already"),
        ({"name": "x" * 101, "id": "2.2"}, "up to 100 characters"),
        ({"name": "a\x00", "id": "2.2"}, "plain text"),
        ({"id": "2.2"}, "Give the list a name"),
        ({"name": "New", "id": "2.99"}, "no record 2.99"),
        ({"name": "New", "id": "x"}, "not a record id"),
        ({"name": "New", "all": ""}, "at most 2 records, and this would make 3"),
        ({"list": 1, "id": ["2.2", "2.3"]}, "at most 2 records, and this would make 3"),
        ({"list": 10**30, "id": "2.2"}, "You have no list"),
    ],
)
def test_a_refusal_changes_nothing_and_keeps_what_was_typed(client, monkeypatch, form, cause):
    monkeypatch.setattr(saved_lists, "MOST_RECORDS", 2)
    response = submit(client, ADD, **form)
    assert (response.status_code, cause in response.text) == (400, True)
    kept = [form[name] for name in ("name", "id") if isinstance(form.get(name), str)]
    assert all(f'value="{text}"' in response.text for text in kept)
    assert Page(client, "/staff/lists").texts("//td")[:-1] == ["Hive", "1"]


def test_the_number_of_lists_is_bounded(client, monkeypatch):
    monkeypatch.setattr(saved_lists, "MOST_LISTS", 1)
    assert "at most 1 lists" in submit(client, "/staff/lists", name="Second").text


def test_a_record_that_a_format_cannot_hold_is_named_in_any_language(embedded):
    embedded.create(book("Short"))
    embedded.create(book("Long", "520 __ $a" + "word " * 2500))
    client = embedded.signed_in("viewer")
    refused = submit(client, "/staff/export?lang=nl", **{"as": "iso2709"})
    assert '<a href="/staff/records/2.2">2.2</a>' in refused.text
    assert submit(client, "/staff/export", anyway="", **{"as": "iso2709"}).data.count(b"\x1d") == 1
