import random
from contextlib import suppress

import pytest

from app.catalogue.checking import RecordRefused
from app.catalogue.deleting import delete_record, restore_record
from app.catalogue.relations import relations_of
from app.catalogue.saving import restore_version, set_technical_data
from app.errors import Conflict, NotFound
from app.search.generations import catch_up
from tests.support.records import book


def relations(library, record_id, audience="staff"):
    return relations_of(library.catalogue, library.found(record_id, audience), audience)


def ends(library, record_id, audience="staff"):
    return [(each.type, each.id) for each in relations(library, record_id, audience).listed]


def part(title, series, volume="", *more):
    return book(title, f"830 _0 $aSeries$w{series}" + f"$v{volume}" * bool(volume), *more)


def test_a_reciprocal_appears_changes_and_goes(embedded):
    embedded.add(book("Old", "001 a"), book("Other", "001 b"))
    embedded.create(book("New", "780 00 $tOld$wa"))
    assert (ends(embedded, "2.3"), ends(embedded, "2.1")) == (
        [("continues", "2.1")],
        [("continued_by", "2.3")],
    )
    embedded.replace("2.3", book("New", "772 0_ $wb"))
    assert (ends(embedded, "2.1"), ends(embedded, "2.2")) == ([], [("supplement", "2.3")])
    delete_record(embedded.catalogue, "2.3")
    assert ends(embedded, "2.2") == []
    restore_record(embedded.catalogue, "2.3")
    assert ends(embedded, "2.2") == [("supplement", "2.3")]


def test_a_relation_that_both_state_is_one_and_ends_at_both(embedded):
    embedded.add(book("Old", "001 a", "785 00 $wb"), book("New", "001 b", "780 00 $wa"))
    assert ends(embedded, "2.1") == [("continued_by", "2.2")]
    embedded.replace("2.2", book("New", "001 b"))
    assert (ends(embedded, "2.1"), embedded.lines("2.1", "785")) == ([], [])
    assert embedded.found("2.1").stored.version == 2


@pytest.mark.parametrize(
    ("link", "names"),
    [
        ("$w(OCoLC)1234", ["035 __ $a(OCoLC)ocm00001234"]),
        ("$w(DLC)sn 85001234", ["010 __ $asn 85001234 "]),
        ("$w(X)7", ["001 7", "003 X"]),
        ("$x0378-5955", ["022 __ $a03785955"]),
        ("$w(Panizzi)2.2", []),
    ],
)
def test_a_target_that_comes_later_is_found(embedded, link, names):
    embedded.add(book("Article", f"773 0_ $tJournal{link}"))
    assert ends(embedded, "2.1") == [("host", None)]
    embedded.add(book("Journal", *names))
    assert (ends(embedded, "2.1"), ends(embedded, "2.2")) == (
        [("host", "2.2")],
        [("constituent", "2.1")],
    )


def test_a_number_that_two_records_have_leads_to_neither(embedded):
    embedded.add(
        *(book(title, "022 __ $a0378-5955") for title in "AB"), book("C", "773 0_ $tA$x0378-5955")
    )
    assert ends(embedded, "2.3") == [("host", None)]


def test_the_tree_has_parts_in_the_order_of_their_volumes(embedded):
    volumes = ["10", "", "no. 3", "2"]
    embedded.add(
        book("Works", "001 w"),
        *(
            part(f"Part {v}", "w", v, f"001 p{n}", f"952 __ $bA$oW {n}")
            for n, v in enumerate(volumes)
        ),
        book("Chapter", "773 0_ $wp3"),
    )

    def outline(branch):
        return [branch.relation.title, branch.relation.volume, *map(outline, branch.parts)]

    expected = [
        "Works",
        "",
        ["Part 2", "vol. 2", ["Chapter", ""]],
        ["Part no. 3", "no. 3"],
        ["Part 10", "vol. 10"],
        ["Part", ""],
    ]
    assert [outline(relations(embedded, each).tree) for each in ("2.1", "2.5", "2.6")] == [
        expected
    ] * 3
    assert relations(embedded, "2.1").listed[0].shelfmarks == ["W 3"]
    assert "Series and parts" in embedded.client().get("/records/2.6").text


def test_the_settings_of_a_type(embedded):
    embedded.add(book("Works", "001 w"), part("One", "w", "1", "952 __ $bA$oW"))

    def first_after(**settings):
        embedded.apply(relation_types={"part_of_series": settings})
        return next(
            ((r.volume, r.shelfmarks) for r in relations(embedded, "2.1", "opac").listed), None
        )

    assert first_after(show_form_indication=False) == ("1", ["W"])
    assert first_after(show_volume=False, show_shelfmarks=False) == ("", [])
    assert first_after(opac=False) is None
    assert ends(embedded, "2.1") == [("part_of_series", "2.2")]
    for setting, why in (
        ({"volume_mandatory": True}, "needs a volume"),
        ({"in_use": False}, "not in use"),
    ):
        embedded.apply(relation_types={"series": setting})
        with pytest.raises(RecordRefused, match=why):
            embedded.create(part("Two", "w"))
    assert ends(embedded, "2.2") == []


def test_parts_are_found_by_the_present_title_of_their_series(library):
    library.add(part("One", "w"))
    library.add(book("Apiary studies", "001 w"))
    assert library.titles("series:apiary") == ["One"]
    library.replace("2.2", book("Hive papers", "001 w"))
    assert (library.titles("series:apiary"), library.titles("series:hive")) == ([], ["One"])
    assert library.explain("series:hive", "2.1").matches
    library.change(indexes={"series": {"weight": 3}})
    assert library.titles("series:hive") == ["One"]
    delete_record(library.catalogue, "2.2")
    assert library.titles("series:hive") == []


@pytest.mark.parametrize("hiding", [["--opac-visible", "no"], ["--opac-from", "2999-01-01"]])
def test_the_public_learns_of_no_hidden_record_through_a_relation(library, hiding):
    library.add(
        book("Open", "001 o", "830 _0 $6880-01$aSecret$ws", "880 _0 $6830-01$aSecret тайна"),
        book("Secret", "001 s"),
        book("Secret part", "773 0_ $wo"),
    )
    for record_id in ("2.2", "2.3"):
        library.run("records", "set", record_id, *hiding)
    assert len(ends(library, "2.1")) == 2
    client = library.client()
    for address in (
        "/records/2.1",
        "/api/v1/records/2.1",
        "/records/2.1/marcxml",
        "/print/titles",
        "/api/v1/search",
    ):
        response = client.get(address)
        assert (response.status_code, "Secret" in response.text) == (200, False), address
    assert "Secret" not in client.get("/api/v1/search?q=secret").text


LINKS = [
    "773 0_ $w{}",
    "774 0_ $w{}",
    "780 00 $w{}",
    "785 00 $w{}",
    "777 0_ $w{}",
    "830 _0 $aS$w{}",
]


@pytest.mark.parametrize("seed", range(3))
def test_random_saves_deletes_and_restores_leave_no_relation_with_one_end(embedded, seed):
    chance, catalogue, ids, seen = random.Random(seed), embedded.catalogue, [], 0
    types = catalogue.dictionary().relation_types

    def any_record():
        targets = [*"abcdef", *(f"(Panizzi)2.{n}" for n in range(1, 7))]
        links = [
            chance.choice(LINKS).format(chance.choice(targets)) for _ in range(chance.randrange(4))
        ]
        return book(f"Word{chance.randrange(10**6)}", f"001 {chance.choice('abcdef')}", *links)

    actions = [
        lambda each: embedded.replace(each, any_record()),
        lambda each: embedded.replace(each, any_record()),
        lambda each: delete_record(catalogue, each),
        lambda each: restore_record(catalogue, each),
        lambda each: restore_version(catalogue, each, chance.randint(1, 3)),
        lambda each: set_technical_data(catalogue, each, {"opac_visible": chance.random() < 0.7}),
    ]
    for step in range(45):
        if step < 4 or step % 15 == 0:
            ids.append(embedded.create(any_record()))
        else:
            with suppress(NotFound, Conflict):
                chance.choice(actions)(chance.choice(ids))
        catch_up(catalogue)
        for audience in ("opac", "staff"):
            live = embedded.ids(audience=audience)
            found = {(a, kind, b) for a in live for kind, b in ends(embedded, a, audience) if b}
            assert found == {(b, types[kind].reciprocal, a) for a, kind, b in found}
        seen += len(found)
        public = embedded.ids(audience="opac")
        for whole, title in zip(live, embedded.titles(), strict=True):
            parts = {a for a, kind, b in found if b == whole in public and types[kind].leads_up}
            assert set(embedded.ids(f"series:{title}")) == parts
    assert seen > 45


def test_the_other_field_follows_a_new_type_and_outlasts_a_typing_error(embedded):
    embedded.add(book("Old", "001 a", "785 00 $wb"), book("New", "001 b", "780 00 $tOld$g1-20$wa"))
    saved = embedded.replace("2.1", book("Old", "001 a", "785 04 $wb"))
    assert (saved.also_changed, embedded.lines("2.2", "780")) == (
        ["2.2"],
        ["780 05 $t Old $g 1-20 $w a"],
    )
    assert "changed record 2.2, by its relation to 2.1" in embedded.run("audit").stdout
    assert not embedded.replace("2.1", book("Old", "001 a", "785 04 $wbb")).also_changed
    assert ends(embedded, "2.2") == [("absorbed", "2.1")]


def test_the_last_field_of_a_merger_is_its_result(embedded):
    embedded.add(book("A", "785 07 $wb", "785 07 $wc"), book("B", "001 b"), book("C", "001 c"))
    assert [ends(embedded, each) for each in ("2.1", "2.2", "2.3")] == [
        [("merged_with", "2.2"), ("merged_to_form", "2.3")],
        [("merged_with", "2.1")],
        [("formed_by_merger_of", "2.1")],
    ]


def test_an_absent_target_is_described_by_its_link(embedded):
    embedded.add(book("A", "760 0_ $aSenate$tReport.$wx", "776 1_ $cMicrofiche$wy"))
    assert [each.title for each in relations(embedded, "2.1").listed] == [
        "Senate. Report",
        "Microfiche",
    ]


def test_a_type_that_is_not_for_the_opac_lends_no_text(library):
    library.add(book("Journal", "001 j"), book("Article", "773 0_ $wj"))
    assert library.titles("series:journal", audience="opac") == ["Article"]
    library.apply(relation_types={"host": {"opac": False}})
    assert library.run_json("rebuild", "--status")["stale"]
    library.change()
    assert library.titles("series:journal", audience="opac") == []
