"""A small catalogue with some of everything that users store. Its records are model-written."""

from app.drafting.draft import Contents, read_draft, save_draft
from tests.support.library import edited
from tests.support.records import book, file_bytes, term

_AUTHORITIES = [
    term("001 a1", "100 1_ $aWinter, Ada", "400 1_ $aВинтер, Ада"),
    term("001 a2", "150 __ $aBees", "450 __ $aApoidea", "550 __ $wg$aInsects"),
    term("001 a3", "150 __ $aInsects"),
]
_TITLES = [
    book(
        "Hives",
        "001 t1",
        "003 XX",
        "100 1_ $aWinter, Ada.",
        "650 _0 $aBees.",
        "952 __ $bMAIN$oQL568 .W5$p1001$yBK",
        "952 __ $bEAST$p1002$yBK",
    ),
    book("Combs", "001 t2", "003 XX", "773 0_ $w(XX)t1$tHives"),
    book("A field guide to moths", "001 t3", "003 XX", "650 _0 $aInsects$zPeru."),
    book("Études sur l’océan", "001 t4", "003 XX", language="fre", year="1987"),
    book("Kept from the public", "001 t5", "003 XX", "942 __ $n1"),
    book("Weeded", "001 t6", "003 XX"),
]
_LAST_LOAD = [book("Études sur la mer", "001 t4", "003 XX", language="fre"), book("中国文学史")]


def fill(library):
    """Gives the headers of an API call as the user `cataloguer`. Load 3 can be undone."""
    library.change(indexes={"title": {"weight": 7}})
    library.add(*_AUTHORITIES)
    library.run("import", library.write(file_bytes(_TITLES) + b"no record\x1d"))
    library.replace(
        "2.3", book("A field guide to beetles", "001 t3", "003 XX", "650 _0 $aInsects.")
    )
    library.run("records", "set", "2.4", "--opac-from", "2020-02-29")
    library.run("records", "delete", "2.6")
    library.add(*_LAST_LOAD)
    draft = read_draft(library.catalogue)
    files = edited(library.catalogue.dictionary(), indexes={"title": {"weight": 9}})
    save_draft(draft, Contents(files), "cataloguer")
    return library.token("cataloguer")
