"""Saves, versions, deletions and what a database allows."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from app.catalogue.checking import RecordRefused
from app.catalogue.deleting import delete_record, restore_record
from app.catalogue.history import history_of
from app.catalogue.saving import replace_record, restore_version, set_technical_data
from app.errors import Conflict, InvalidRequest, NotAllowed, NotFound, Outdated
from app.web.editor_form import EditorForm
from mappings.dictionary.problems import DictionaryError
from tests.support.records import book, record_of

ITEM = "952 __ $bEAST$p31"


def history(library, record_id):
    return history_of(library.catalogue, library.found(record_id))


def with_properties(library, **properties):
    library.apply(databases={"catalogue": properties})


def test_a_save_is_searchable_at_once(library):
    record_id = library.create(book("Bees", ITEM))
    assert library.ids("bees") == [record_id]
    assert library.lines(record_id, "001") == ["001 2.1"]
    assert "EAST" in library.catalogue.dictionary().code_lists["locations"]
    library.replace(record_id, book("Wasps"))
    assert (library.ids("bees"), library.ids("wasps")) == ([], [record_id])
    delete_record(library.catalogue, record_id)
    assert library.ids() == []
    restore_record(library.catalogue, record_id)
    assert library.titles() == ["Wasps"]


def test_an_import_warns_of_what_a_save_refuses(embedded):
    faulty = book("Bees", "020 __ $a0306406153", "100 5_ $aApis")
    with pytest.raises(RecordRefused) as refusal:
        embedded.create(faulty)
    assert [(fault.field, fault.tag) for fault in refusal.value.faults] == [(1, "020"), (2, "100")]
    report = embedded.add(faulty)
    assert [(m.kind, m.text) for m in report.messages] == [
        ("violation", f.text) for f in refusal.value.faults
    ]
    assert embedded.found("2.1").stored.record.fields == faulty.fields
    assert "not a valid ISBN" in embedded.run("records", "check", "2.1").stdout


def test_of_simultaneous_saves_of_one_version_just_one_is_stored(embedded):
    record_id = embedded.create(book("Bees"))

    def save(title):
        try:
            return replace_record(embedded.catalogue, record_id, book(title), 1) and title
        except Outdated:
            return None

    with ThreadPoolExecutor(4) as pool:
        saved = list(filter(None, pool.map(save, "WXYZ")))
    assert embedded.titles() == saved


def test_versions_differ_field_by_field_and_can_be_restored(embedded):
    embedded.add(book("Bees", "001 b", "003 X", "500 __ $aOld."))
    embedded.add(book("Bees and wasps", "001 b", "003 X", "650 _0 $aInsects."))
    set_technical_data(embedded.catalogue, "2.1", {"opac_visible": False})
    third, second, first = history(embedded, "2.1")
    assert [change[1:] for change in third.changes] == [("opac visible: yes", "opac visible: no")]
    assert [change[1:] for change in second.changes if change[0] != "LDR"] == [
        ("245 00 $a Bees", "245 00 $a Bees and wasps"),
        ("500 __ $a Old.", None),
        (None, "650 _0 $a Insects."),
    ]
    assert embedded.run("records", "restore", "2.1", "--version", 1).exit_code == 0
    stored = embedded.found("2.1").stored
    assert (stored.version, stored.record, stored.technical.opac_visible) == (
        4,
        first.stored.record,
        False,
    )
    assert "  + 245 00 $a Bees\n" in embedded.run("records", "versions", "2.1").stdout


@pytest.mark.parametrize(("kept", "versions"), [(0, [5]), (2, [5, 4, 3])])
def test_versions_kept(embedded, kept, versions):
    with_properties(embedded, versions=kept)
    embedded.create(book("Bees"))
    for title in "WXYZ":
        embedded.replace("2.1", book(title))
    assert [each.stored.version for each in history(embedded, "2.1")] == versions
    with pytest.raises(NotFound, match="no earlier version 2"):
        restore_version(embedded.catalogue, "2.1", 2)


def test_with_no_archive_a_deletion_is_for_good_and_its_number_stays_used(embedded):
    with_properties(embedded, archive=False, counter=500)
    assert embedded.create(book("Bees")) == "2.501"
    assert "--for-good" in embedded.run("records", "delete", "2.501").stderr
    assert embedded.run("records", "delete", "2.501", "--for-good").exit_code == 0
    with pytest.raises(NotFound):
        restore_record(embedded.catalogue, "2.501")
    embedded.add(book("Wasps"))
    assert embedded.ids() == ["2.502"]


@pytest.mark.parametrize(
    ("again", "shared"), [(["001 b"], "control number"), ([ITEM], "barcode 31")]
)
def test_a_restore_makes_no_twin(embedded, again, shared):
    embedded.add(book("Bees", "001 b", ITEM))
    delete_record(embedded.catalogue, "2.1")
    embedded.add(book("Bees", *again))
    with pytest.raises(Conflict, match=f"2.2 now has its {shared}"):
        restore_record(embedded.catalogue, "2.1")
    delete_record(embedded.catalogue, "2.2")
    assert restore_record(embedded.catalogue, "2.1").id == "2.1"


def test_an_earlier_version_does_not_take_back_a_moved_item(embedded):
    embedded.create(book("Bees", ITEM))
    with pytest.raises(RecordRefused, match=r"of 2\.1, has the barcode 31"):
        embedded.create(book("Wasps", ITEM))
    embedded.replace("2.1", book("Bees"))
    embedded.create(book("Wasps", ITEM))
    with pytest.raises(Conflict, match=r"2\.2 now has its barcode 31"):
        restore_version(embedded.catalogue, "2.1", 1)


def test_what_a_database_does_not_allow_holds_for_saves_and_imports(embedded):
    stored, changed = (book(title, "001 b", "003 X") for title in ("Bees", "Wasps"))
    embedded.add(stored)
    for setting, record, save, why in (
        ("items_allowed", book("New", ITEM), embedded.create, "takes no"),
        ("creation_allowed", book("New"), embedded.create, "does not allow|takes no new"),
        ("changes_allowed", changed, lambda r: embedded.replace("2.1", r), "allow"),
    ):
        with_properties(embedded, **{setting: False})
        with pytest.raises((InvalidRequest, NotAllowed), match=why):
            save(record)
        report = embedded.add(record)
        assert report.load.counts.rejected == len(report.reject_files) == 1
    with pytest.raises(NotAllowed):
        delete_record(embedded.catalogue, "2.1")
    assert embedded.titles() == ["Bees"]


def test_a_database_without_opac_dates_or_out_of_use(embedded):
    embedded.add(book("Bees"))
    with_properties(embedded, opac_expiry_date=False)
    assert embedded.run("records", "set", "2.1", "--opac-from", "2001-01-01").exit_code == 0
    assert (
        "no OPAC expiry"
        in embedded.run("records", "set", "2.1", "--opac-until", "2999-01-01").stderr
    )
    embedded.with_shelves({"other": [book("Wasps")]})
    with_properties(embedded, in_use=False)
    assert embedded.titles() == ["Wasps"]
    assert embedded.client().get("/records/2.1").status_code == 404
    with_properties(embedded, in_use=True)
    assert embedded.titles("bees") == ["Bees"]


def test_a_number_that_does_not_fit_its_pattern(embedded):
    embedded.apply(
        formats={"marc21": {"number_pattern": "1N"}}, databases={"catalogue": {"counter": 8}}
    )
    assert embedded.add(book("Nine"), book("Ten")).load.counts.rejected == 1
    with pytest.raises(NotAllowed, match="is full"):
        embedded.create(book("Ten"))


def test_automatic_numbers_are_given_once_and_not_spent_on_a_refusal(embedded):
    subfields = {"b": "Location", "p": {"wording": "Barcode", "generated": "number barcode"}}
    embedded.apply(
        numbers={"barcode": {"prefix": "3", "start": 41, "width": 4, "check_digit": "luhn"}},
        fields_marc21={"952": {"wording": "Item", "subfields": subfields}},
    )
    item = "952 __ $bEAST"
    with pytest.raises(RecordRefused):
        embedded.create(book(None, item))
    embedded.create(book("Bees", item, item))
    embedded.create(book("Wasps", item))
    barcodes = [i.barcode for each in ("2.1", "2.2") for i in embedded.found(each).view.items]
    assert barcodes == ["300418", "300426", "300434"]


def test_a_unique_value_also_when_the_rule_comes_later(embedded):
    embedded.create(book("Bees", "024 8_ $aX1"))
    unique = {"subfields": {"a": {"wording": "Number", "unique": True}}}
    embedded.apply(fields_marc21={"024": unique})
    embedded.replace("2.1", book("Wasps", "024 8_ $aX1"))
    twin = book("Ants", "024 8_ $aX1")
    with pytest.raises(RecordRefused, match=r"must be unique, and 2\.1 has it too"):
        embedded.create(twin)
    assert "must be unique" in embedded.add(twin).messages[0].text


def test_valid_values_from_an_authority_list(embedded):
    embedded.apply(
        databases={"roles": {"number": 7, "wording": "Roles", "format": "authority_list"}},
        fields_marc21={"100": {"subfields": {"4": {"wording": "Role", "value_list": "roles"}}}},
    )
    record = book("Bees", "100 1_ $aApis$4kpr")
    with pytest.raises(RecordRefused, match="not in the list roles"):
        embedded.create(record)
    embedded.create(record_of("200 __ $akpr$bKeeper", leader="00000nx   2200000   450 "), "roles")
    embedded.create(record)
    client = embedded.signed_in("viewer")
    assert "Keeper" in client.get("/staff/records/2.1/marc").text
    embedded.apply(formats={"marc21": {"list_view": "code"}})
    assert "Keeper" not in client.get("/staff/records/2.1/marc").text


@pytest.mark.parametrize("tag", ["952", "590"])
def test_automatic_numbers_pass_over_those_in_use(embedded, tag):
    number = {"wording": "Number", "generated": "number own", "unique": tag == "590"}
    embedded.apply(
        numbers={"own": {}},
        fields_marc21={tag: {"wording": "Own", "subfields": {"b": "Place", "p": number}}},
    )
    embedded.add(book("Bees", *(f"{tag} __ $bA$p{n}" for n in range(1, 251))))
    embedded.create(book("Wasps", f"{tag} __ $bA", f"{tag} __ $bA$p251"))
    assert embedded.lines("2.2", tag) == [f"{tag} __ $b A $p 252", f"{tag} __ $b A $p 251"]
    found = embedded.found("2.2")
    assert "$p" not in str(EditorForm.of_copy(found.stored.record, found.view.format).rows)


def test_a_format_can_let_old_faults_stay(embedded):
    old = "012 __ $ax"
    embedded.add(book("Bees", old))
    with pytest.raises(RecordRefused):
        embedded.replace("2.1", book("Wasps", old))
    embedded.apply(formats={"marc21": {"old_faults": "allow"}})
    embedded.replace("2.1", book("Wasps", old))
    with pytest.raises(RecordRefused):
        embedded.replace("2.1", book("Ants", old, old))
    assert embedded.titles() == ["Wasps"]


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"databases": {"catalogue": {"items_allowed": False}}}, "takes no items"),
        ({"fields_marc21": {"500": {"modifiable": False}}}, "cannot be changed"),
    ],
)
def test_an_earlier_version_does_not_bring_what_is_forbidden(embedded, change, why):
    embedded.replace(embedded.create(book("Bees", ITEM)), book("Bees", "500 __ $aKept."))
    embedded.apply(**change)
    with pytest.raises(RecordRefused, match=why):
        restore_version(embedded.catalogue, "2.1", 1)


def test_an_archive_keeps_its_database(embedded):
    delete_record(embedded.catalogue, embedded.create(book("Bees")))
    with pytest.raises(DictionaryError, match="with its archive"):
        with_properties(embedded, format="unimarc")
