"""Cataloguers in real Chromium."""

import pytest
from playwright.sync_api import expect

from mappings.record import Field
from tests.support.library import PASSWORD
from tests.support.records import book, term
from tests.support.serving import PANIZZI, clean_environment, serving


@pytest.fixture(scope="module")
def stock(browser, open_library):
    with open_library() as library:
        library.add(
            book("Apiary studies", "001 s"),
            book("Bees", "020 __ $a0306406152"),
            book("Shared"),
            book("Odd", "010 __ $a   85001234 "),
            book("Leaving", "830 _0 $aApiary studies$ws"),
            term("150 __ $aBumblebees", "450 __ $aBombus"),
        )
        environment = clean_environment(**library.settings.as_environment())
        with serving([PANIZZI, "serve", "--port", "0"], env=environment) as library.address:
            yield library


def text_of(page, tag):
    return page.get_by_label(f"Text of {tag}")


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()


def test_a_book_from_the_keyboard_with_an_error_an_item_and_a_series(sign_in, stock):
    page = sign_in("cataloguer")
    page.get_by_role("link", name="New record").click()
    page.get_by_role("link", name="Book", exact=True).click()
    expect(text_of(page, "020")).to_be_focused()
    page.keyboard.type("9780306406158\nApis, Ann\nWild bees\n\nby Ann")
    page.keyboard.press("F1")
    expect(page.get_by_role("group", name="Field 245")).to_contain_text("The title and the people")
    page.keyboard.press("Control+Enter")
    page.keyboard.type("500\nA note.")
    expect(page.locator(".field-row:focus-within")).to_contain_text("General note")
    page.keyboard.press("Control+s")
    expect(page.get_by_role("group", name="Field 020")).to_contain_text("is not a valid ISBN")
    expect(text_of(page, "020")).to_be_focused()
    page.keyboard.press("Alt+Shift+Delete")
    page.get_by_text("Add an item").press("Enter")
    page.get_by_label("Barcode").fill("77")
    page.get_by_label("Location", exact=True).fill("EAST")
    page.get_by_text("Relations", exact=True).press("Enter")
    page.get_by_label("The related record").fill("title:apiary")
    page.get_by_label("Volume number").fill("4")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Choose 2.1")).to_be_focused()
    page.keyboard.press("Enter")
    expect(text_of(page, "830")).to_be_focused()
    for key in ["Home", *["ArrowRight"] * 7]:
        text_of(page, "008").press(key)
    page.keyboard.type("1999")
    expect(page.get_by_role("group", name="Field 008")).to_contain_text("Position 11: Date 2")
    page.keyboard.press("Control+s")
    expect(page.get_by_role("heading", level=1)).to_have_text("Wild bees")
    expect(page.locator(".tree")).to_contain_text("vol. 4")
    [record_id] = stock.ids("barcode:77 series:apiary year:1999")
    assert stock.lines(record_id, "020", "100", "245", "500", "830") == [
        "100 1_ $a Apis, Ann",
        "245 10 $a Wild bees $c by Ann",
        "500 __ $a A note.",
        "830 _0 $a Apiary studies $v 4 $w s",
    ]


def test_a_new_book_with_a_heading_by_f3_and_a_series(sign_in, stock):
    page = sign_in("cataloguer")
    page.get_by_role("link", name="New record").click()
    page.get_by_role("link", name="Book", exact=True).click()
    text_of(page, "245").fill("$a Humble fliers")
    text_of(page, "650").fill("$a Bomb")
    page.keyboard.press("F3")
    page.get_by_role("button", name="Select Bombus").click()
    expect(page.get_by_role("group", name="Field 650")).to_contain_text("Full link")
    page.get_by_text("Relations", exact=True).click()
    page.get_by_label("Type of relation").select_option("series")
    page.get_by_label("The related record").fill("title:apiary")
    page.get_by_label("Volume number").fill("7")
    page.get_by_role("button", name="Add the relation").click()
    page.get_by_role("button", name="Choose 2.1").click()
    save(page)
    expect(page.get_by_role("heading", level=1)).to_have_text("Humble fliers")
    record = page.get_by_role("article")
    expect(record.locator("a[href*='/records/3.1']").first).to_contain_text("Bumblebees")
    series = record.locator("a[href*='/records/2.1']").first
    expect(series).to_contain_text("Apiary studies")
    series.click()
    expect(page.locator(".tree")).to_contain_text("Humble fliers")
    expect(page.locator(".tree")).to_contain_text("vol. 7")


def test_right_to_left_text_is_shown_as_it_will_read(sign_in):
    page = sign_in("cataloguer")
    page.goto("/staff/records/2.2/edit")
    reading = page.get_by_role("group", name="Field 245").locator("[dir=rtl]")
    expect(reading).to_be_hidden()
    text_of(page, "245").fill("$6 880-01 $a تاريخ مصر : $b <b>مقدمة</b>.")
    expect(reading).to_be_visible()
    expect(reading).to_have_text("تاريخ مصر : <b>مقدمة</b>.")


def test_a_doublet_is_shown_first_also_without_scripts(sign_in, stock):
    page = sign_in("cataloguer", java_script_enabled=False)
    page.goto("/staff/records/2.2")
    page.get_by_role("link", name="Copy").click()
    text_of(page, "245").fill("More bees")
    save(page)
    expect(page.get_by_role("alert")).to_contain_text("2.2 has the same 020a")
    assert stock.titles("isbn:0306406152") == ["Bees"]
    page.get_by_role("button", name="Save all the same").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("More bees")


def test_a_second_editor_sees_the_first_s_change_and_chooses(sign_in, stock):
    first, second = sign_in("cataloguer"), sign_in("manager")
    for page, title in ((first, "First"), (second, "Second")):
        page.goto("/staff/records/2.3/edit")
        text_of(page, "245").fill(title)
    save(first)
    for _ in range(2):
        save(second)
        expect(second.get_by_role("alert")).to_contain_text("by cataloguer")
    expect(second.get_by_role("alert")).to_contain_text("$a First")
    expect(text_of(second, "245")).to_have_value("Second")
    assert stock.lines("2.3", "245") == ["245 00 $a First"]
    second.get_by_role("button", name="Save mine in place of theirs").click()
    second.get_by_role("link", name="Versions").click()
    second.get_by_role("button", name="Restore version 2").click()
    expect(second.get_by_role("heading", level=1)).to_have_text("First")


def test_fields_that_were_not_touched_stay_as_they_were(sign_in, stock):
    record = stock.found("2.4").stored.record
    record.fields.append(
        Field("500", "  ", [("a", "Two\nlines </textarea> for $b or $12.50 "), ("3", "x")])
    )
    stock.replace("2.4", record)
    before = stock.found("2.4").stored.record.fields
    page = sign_in("cataloguer")
    page.goto("/staff/records/2.4/edit")
    text_of(page, "500").press("Control+End")
    page.keyboard.type("y")
    save(page)
    after = stock.found("2.4").stored.record.fields
    before[-1].subfields[-1] = "3", "xy"
    assert {new.tag for old, new in zip(before, after, strict=True) if old != new} <= {"005"}


def test_end_a_relation_from_its_other_end_then_delete_and_restore(sign_in, stock):
    page = sign_in("manager")
    page.goto("/staff/records/2.1/edit")
    page.get_by_label("Leaving").check()
    save(page)
    assert stock.lines("2.5", "830") == []
    page.goto("/staff/records/2.5")
    page.get_by_role("link", name="Delete", exact=True).click()
    page.get_by_role("button", name="Delete").click()
    assert stock.ids("leaving") == []
    page.get_by_role("button", name="Restore").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Leaving")


def test_a_copy_of_a_hidden_record_outlasts_the_session_and_is_hidden(sign_in, stock):
    page = sign_in("cataloguer")
    page.goto(f"/staff/records/new/catalogue?copy={stock.create(book('Draft'), hidden=True)}")
    text_of(page, "245").fill('Second "draft" & more')
    page.context.clear_cookies()
    save(page)
    for password in ("a wrong password", PASSWORD):
        page.get_by_label("Name").fill("cataloguer")
        page.get_by_label("Password").fill(password)
        page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Back to what you typed").click()
    assert stock.titles("draft") == ["Draft"]
    save(page)
    expect(page.get_by_role("heading", level=1)).to_have_text('Second "draft" & more')
    assert stock.titles("draft", audience="opac") == []
