"""Statistics counters."""

from importers.alephino.code_tables import code_list
from importers.alephino.notation import field_in
from importers.alephino.tables import Definition, whole_number
from importers.alephino.work import MasterFile, Work

_ACTIONS = {
    **dict.fromkeys(("NEW", "INS", "INSERT"), "create"),
    **dict.fromkeys(("UPD", "UPDATE"), "update"),
    **dict.fromkeys(("DEL", "DELETE"), "delete"),
}
_PERIODS = {period: period.lower() for period in ("YEAR", "MONTH", "DAY", "HOUR")}


def carry_counters(work: Work) -> None:
    for pool, files in work.pools:
        for each in work.formats.under(pool, "COUNT", "COUNT"):
            file = files[0].sibling(whole_number(each.text("SOURCE")))
            if not (action := _ACTIONS.get(each.text("ACTION").upper())):
                each.skip("Counters count new, changed and deleted records. There are no loans.")
            elif not file:
                each.skip("SOURCE= names no master file.")
            elif each.text("INCREM") not in ("", "+=1"):
                each.skip("A counter goes up by one.")
            else:
                _add_counter(work, file, each, action)
                pool.carry("COUNT")


def _add_counter(work: Work, file: MasterFile, counter: Definition, action: str) -> None:
    name = counter.text("KEY") or f"count {counter.head.value}"
    if file.kind != "titles":
        counter.only_off("SUBLIB", "Only titles have items with locations to count by.")
    entry = {
        "wording": work.texts.wording(counter, "NAME") or work.texts.named(name) or name,
        "action": action,
        "period": counter.choice("PERIOD", _PERIODS),
        "databases": [file.database],
        "by_location": (file.kind == "titles" and counter.flag("SUBLIB")) or None,
        **_key(work, counter),
    }
    work.draft.add("counters", name, entry)
    counter.carry_if(not counter.text("KEY"), "COUNT")
    counter.carry("ACTION", "SOURCE", "KEY", "PERIOD")
    counter.needless("INCREM")


def _key(work: Work, counter: Definition) -> dict[str, str | None]:
    key: dict[str, str | None] = {}
    for each in work.formats.under(counter, "TAG", "TAG"):
        if key or not (field := field_in(each, "TAG")) or field.tag == "000":
            each.skip("A counter counts by one field of the record.")
            continue
        key = {
            "key": field.selector,
            "code_list": code_list(work, each) if each.get("TAB") else None,
        }
        each.head.carry()
        counter.carry("TAG")
    return key
