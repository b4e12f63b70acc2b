"""Loading in real Chromium, with a real worker."""

import pytest
from playwright.sync_api import expect

from tests.support.conversions import add_conversion
from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, serving

SHEET = "My books\n\nTitle;Author;Barcode\nThe bees;Ann Lee;1\nThe bees;Ann Lee;2\nAnts;Bo Ek;3\n"
PATIENCE = 60_000


@pytest.fixture(scope="module")
def stock(browser, open_library):
    with open_library() as library:
        library.add(book("Wasps", "590 __ $aPrivate"), book("Hornets", "590 __ $aPrivate"))
        add_conversion(library, "copy_all: true\nunits: {drop: {source: 590, target: none}}")
        environment = clean_environment(**library.settings.as_environment())
        with serving([PANIZZI, "serve", "--port", "0"], env=environment) as library.address:
            yield library


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def wait_for(page, heading):
    expect(page.get_by_role("heading", level=1)).to_have_text(heading, timeout=PATIENCE)


def test_a_sheet_is_sent_tested_loaded_and_undone(stock, sign_in):
    page = sign_in("cataloguer")
    page.get_by_role("link", name="Loads").click()
    file = {"name": "books.csv", "mimeType": "text/csv", "buffer": SHEET.encode("utf-16")}
    page.get_by_label("File").set_input_files(file)
    press(page, "Continue")
    first = page.get_by_role("region").first
    expect(first.get_by_role("row").filter(has_text="Lee, Ann")).to_contain_text("Ann Lee")
    press(page, "Test load")
    wait_for(page, "Test load 2 finished")
    expect(page.get_by_text("Would update 2.3, matched by control number.")).to_be_visible()
    assert stock.titles("bees") == []
    press(page, "Load")
    wait_for(page, "Load 3 finished")
    assert stock.titles("barcode:1") == stock.titles("barcode:2") == ["The bees"]
    stock.replace("2.4", book("Ants, edited"))
    page.get_by_text("Undo this load").click()
    press(page, "Undo")
    wait_for(page, "Load 3 undone")
    expect(page.get_by_role("listitem")).to_contain_text("2.4 was changed since")
    assert stock.titles("bees OR ants") == ["Ants, edited"]


def test_a_global_change_from_a_search_result(stock, sign_in):
    page = sign_in("manager")
    page.goto("/staff/search?q=wasps")
    page.get_by_role("link", name="Global change").click()
    page.get_by_label("Conversion").select_option("mine")
    press(page, "Dry run")
    expect(page.locator("del")).to_have_text("590 __ $a Private", timeout=PATIENCE)
    press(page, "Change the records")
    expect(page.get_by_text("Undo this load")).to_be_visible(timeout=PATIENCE)
    assert [len(stock.lines(each, "590")) for each in ("2.1", "2.2")] == [0, 1]
