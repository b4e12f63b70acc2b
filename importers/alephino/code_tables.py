"""Tables of short and long forms as code lists."""

from importers.alephino.draft import free_name
from importers.alephino.tables import Definition
from importers.alephino.texts import Wording
from importers.alephino.work import Work
from mappings.definitions.values import LANGUAGE_CODES
from mappings.items import CODE_LISTS

_OF_ITEMS = {"ITEM-MATERIAL": "material_types"}


def carry_table_format(work: Work, form: Definition) -> None:
    name = form.text("NAME")
    if not (codes := _codes(work, form, "TAG")):
        form.skip("It has no entry with a code and a text.")
        return
    if of_items := _OF_ITEMS.get(name.upper()):
        work.draft["items"][of_items] = {**(work.draft["items"].get(of_items) or {}), **codes}
    else:
        _add_list(work, name or form.text("TAG"), codes)
    form.carry("FORM", "NAME", "TAG")


def code_list(work: Work, field: Definition) -> str | None:
    """The list that a display field's TAB= points to."""
    if not (codes := _codes(work, field, "TAB")):
        field.leave("TAB", "The table has no entry with a code and a text.")
        return None
    field.carry("TAB")
    same = (name for name, each in work.draft["code_lists"].items() if each["codes"] == codes)
    return next(same, None) or _add_list(work, field.text("TAB"), codes)


def _add_list(work: Work, wanted: str, codes: dict[str, Wording]) -> str:
    lists = work.draft["code_lists"]
    name = free_name(wanted, {*lists, *CODE_LISTS, LANGUAGE_CODES})
    lists[name] = {"codes": codes}
    return name


def _codes(work: Work, owner: Definition, key: str) -> dict[str, Wording]:
    codes: dict[str, Wording] = {}
    for each in work.formats.under(owner, key, "TAG"):
        holder = "COMPARE" if each.get("COMPARE") else "NAME"
        code = each.text(holder).strip()
        if not code or code in codes or not (wording := work.texts.wording(each, "TEXT")):
            each.skip("An entry needs a code of its own in COMPARE= or NAME=, and a TEXT=.")
            continue
        codes[code] = wording
        each.carry(holder)
        each.needless("TAG", *["CMPFLD"] * (each.text("CMPFLD").upper() == "EQ"))
    return codes
