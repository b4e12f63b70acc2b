"""Doublet checks."""

from typing import Any

from importers.alephino.draft import settings
from importers.alephino.notation import FieldName, field_in
from importers.alephino.tables import Definition
from importers.alephino.work import MasterFile, Work

_FOUND = {"YES": "doublet", "Y": "doublet", "COMPARE": "compare"}
_NOT_FOUND = {"NO": "stop", "N": "stop", "CONTINUE": "continue"}
_SET = "doublet"
_STEPS = ("collect", "replace_punctuation", "fold_diacritics", "uppercase", "trim_blanks")


def carry_doublet_checks(work: Work, file: MasterFile) -> None:
    table = work.structure.under(file.structure, "DOUBLE", "DOUBLE")
    compares = any(each.text("FOUND").upper() == "COMPARE" for each in table)
    checks = []
    for each in table:
        is_looked_up = each.get("FOUND") or each.get("NOTFND")
        if not (field := field_in(each, "DOUBLE")):
            each.skip("It names no field.")
        elif not is_looked_up and not compares:
            each.skip("It would only be compared, and no check has FOUND=COMPARE.")
        else:
            field = _heading_for_id(file, field)
            check = {"source": field.selector, "indicators": each.flag("INDIC") or None}
            checks.append(
                settings(check | (_look_up(work, file, each, field) if is_looked_up else {}))
            )
            each.head.carry()
    if checks:
        work.draft["formats"][file.format]["doublet_checks"] = checks
        file.structure.carry("DOUBLE")


def _heading_for_id(file: MasterFile, field: FieldName) -> FieldName:
    """A new record has no link ids yet, so the headings that they stand for are compared."""
    heading = file.heading_at(field)
    return field._replace(codes=heading.codes) if heading else field


def _look_up(work: Work, file: MasterFile, check: Definition, field: FieldName) -> dict[str, Any]:
    found, not_found = check.choice("FOUND", _FOUND), check.choice("NOTFND", _NOT_FOUND)
    check.carry_if(found == "compare" or not not_found, "FOUND")
    check.carry_if(not_found == "stop", "NOTFND")
    return {
        "index": _index_for(work, file, field),
        "found": found if found == "compare" else None,
        "not_found": not_found if not_found == "stop" else None,
    }


def _index_for(work: Work, file: MasterFile, field: FieldName) -> str:
    """One of the tables' that has the field's whole text as a term, or else one of its own."""
    indexes, sets = work.draft["indexes"], work.draft["mechanism_sets"]
    for name, selectors in file.indexes:
        # A check searches for all of the text, and would not find what a set has passed over.
        steps = sets[indexes[name]["mechanism_set"]]["steps"]
        is_whole = "collect" in steps and "split_words" not in steps
        if is_whole and any(each.split()[0] == field.selector for each in selectors):
            return name
    sets.setdefault(_SET, {"steps": list(_STEPS)})
    entry = {
        "wording": f"Doublets by {field.selector}",
        "opac": False,
        "simple_form": False,
        "advanced_form": False,
        "mechanism_set": _SET,
        "sources": {file.format: [field.selector]},
    }
    name = work.draft.add("indexes", f"doublets {file.database} {field.selector}", entry)
    file.indexes.append((name, [field.selector]))
    return name
