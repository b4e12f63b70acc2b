"""The model-written catalogue that the API's examples are from."""

from app.catalogue.deleting import delete_record
from app.jobs.rebuilds import rebuild
from tests.support.records import book, term

YOUTH = {
    "wording": "Youth",
    "database": "catalogue",
    "locations": ["BIB/*"],
    "material_types": ["Y*"],
}


def bee_year(*lines):
    return book("The bee year", "100 1_ $aLee, Ann", "650 _0 $aBees", *lines, year="2021")


def fill(library):
    library.apply(partial_indexes={"youth": YOUTH})
    library.add(
        term("100 1_ $aLee, Ann"),
        term("100 1_ $aLee, Annie"),
        term("001 j1", "100 1_ $aSmit, Jan"),
        term("001 j2", "100 1_ $aSmit, Jan"),
    )
    library.add(term("001 sh1", "150 __ $aBeekeeping"), shared=True)
    library.add(
        bee_year("952 __ $bBIB/A$oBEE 1$p1001$yYF"),
        book("Bees in town", "650 _0 $aBees"),
        book("Old hives", "952 __ $p1003"),
        book("Wasps", "100 1_ $aSmit, Jan"),
        book("Ants", "100 1_ $aSmit, Jan"),
    )
    library.replace("2.1", bee_year("500 __ $aWith an index.", "952 __ $bBIB/A$oBEE 1$p1001$yYF"))
    delete_record(library.catalogue, "2.3")
    rebuild(library.catalogue)
    return library
