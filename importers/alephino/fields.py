"""Tags and their subfields as field definitions, and the numbers that are assigned to them."""

import re
from copy import deepcopy
from typing import Any

from importers.alephino.notation import field_in, parse_field
from importers.alephino.tables import Definition
from importers.alephino.work import MasterFile, Work
from mappings.selectors import LEADER

_NAME = re.compile(r"([0-9A-Za-z]+)(?:\((\*|0*[1-9][0-9]{0,3})\))?")
_TYPE = re.compile(r"([A-Z]+)(?:\((0*[1-9][0-9]{0,3})(?::([0-9]{1,2}))?\))?")
# Alephino's ids are running numbers, which the records keep.
_TYPES = {
    "DATE": "date",
    "DATETIME": "datetime",
    "IDNR": "number",
    "NUMBER": "number",
    "URL": "url",
}
_OF_A_VALUE = ("generated", "fill", "right_justified", "positions", "fixed_length", "type")
_OF_SUBFIELDS = ("ind1", "ind2", "subfields", "subfield_order", "language_dependent")
_NOT_REPEATABLE = " (NR)"


def carry_fields(work: Work, file: MasterFile) -> None:
    fields = work.draft[f"fields_{file.format}"]
    for each in work.structure.under(file.structure, "TAG", "TAG"):
        name = _NAME.fullmatch(each.head.value)
        if not name or len(name[1]) != 3 or not parse_field(name[1]):
            each.skip("A tag has three letters or digits, and may have a count: 020, 650(*).")
        elif (tag := name[1].upper()) in fields:
            each.skip("An earlier line defines this tag.")
        elif tag == LEADER:
            each.skip("The leader keeps MARC 21's definition.")
        else:
            fields[tag] = _field(work, file, each, tag, name[2])
            file.structure.carry("TAG")


def _sorts_subfields(file: MasterFile) -> bool:
    return bool(file.formats and file.formats.flag("SUBSORT", default=True))


def _field(work: Work, file: MasterFile, tag: Definition, name: str, most: str) -> dict[str, Any]:
    """The shipped definition lends its wordings, help and tests."""
    shipped = work.field_definition(file, name)
    field = _entry(tag, shipped or work.texts.named(f"{file.number:03}{name}") or name, most)
    kind = tag.text("TYPE").upper()
    if kind != "MAIN" and not tag.get("SUB"):
        for key in ("INDIC1", "INDIC2"):
            tag.leave(key, "A field with no subfields has no indicators here.")
        return _typed(tag, _without(field, _OF_SUBFIELDS))
    field = _without(field, _OF_A_VALUE)
    for key, setting in (("INDIC1", "ind1"), ("INDIC2", "ind2")):
        if values := tag.text(key).replace(" ", "_"):
            known = field.get(setting)
            has_wordings = isinstance(known, dict) and known.keys() >= set(values)
            field[setting] = {v: field[setting][v] for v in values} if has_wordings else values
            tag.carry(key)
        elif "subfields" not in shipped:
            field[setting] = "*"
    known, subfields = field.pop("subfields", {}), {}
    for each in work.structure.under(tag, "SUB", "TAG"):
        code = _NAME.fullmatch(each.head.value)
        if not code or len(code[1]) != 1 or code[1] in subfields:
            each.skip("A subfield has one letter or digit of its own, and may have a count: a(*).")
        else:
            entry = _typed(each, _entry(each, known.get(code[1]) or f"${code[1]}", code[2]))
            subfields[code[1]] = _short(entry)
            tag.carry("SUB")
    if kind == "MAIN":
        tag.carry_if(not tag.get("SUB"), "TYPE")
    else:
        tag.leave("TYPE", "A field with SUB= has the type MAIN.")
    if subfields and _sorts_subfields(file):
        field["subfield_order"] = "".join(subfields)
    return {**field, "subfields": subfields or known or {"*": "Any subfield"}}


def _entry(definition: Definition, shipped: Any, most: str | None) -> dict[str, Any]:
    is_wording = isinstance(shipped, str) or "en" in shipped
    entry: dict[str, Any] = deepcopy({"wording": shipped} if is_wording else shipped)
    holder, key = (
        (entry, "wording") if isinstance(entry["wording"], str) else (entry["wording"], "en")
    )
    holder[key] = holder[key].removesuffix(_NOT_REPEATABLE)
    entry.pop("maximum", None)
    definition.head.carry()
    return entry if most == "*" else {**entry, "maximum": int(most or 1)}


def _short(entry: dict[str, Any]) -> Any:
    if isinstance(entry["wording"], str) and entry.keys() == {"wording"}:
        return entry["wording"]
    if isinstance(entry["wording"], str) and entry == {"wording": entry["wording"], "maximum": 1}:
        return entry["wording"] + _NOT_REPEATABLE
    return entry


def _without(entry: dict[str, Any], keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key not in keys}


def _typed(definition: Definition, entry: dict[str, Any]) -> dict[str, Any]:
    match = _TYPE.fullmatch(definition.text("TYPE").upper())
    if not match or match[1] not in ("CHAR", *_TYPES):
        definition.leave("TYPE", f"Only these can be carried over: CHAR, {', '.join(_TYPES)}.")
        return entry
    kind, length, decimals = match[1], int(match[2] or 0), int(match[3] or 0)
    typed = {**entry, "type": _TYPES[kind]} if kind in _TYPES else dict(entry)
    if kind == "NUMBER" and length:
        typed["pattern"] = f'0.1"-"1.{length}N' + f'0.1"."0.{decimals}N' * bool(decimals)
        typed["type"] = "decimal" if decimals else "number"
    elif length:
        typed["maximum_length"] = length
    definition.carry_if(typed != entry, "TYPE")
    return typed


def own_subfield(work: Work, file: MasterFile, tag: str, code: str, wording: str) -> dict[str, Any]:
    """Its definition, to be changed in place. It is added where the format lacks it."""
    unknown: dict[str, Any] = {
        "wording": tag,
        "ind1": "*",
        "ind2": "*",
        "subfields": {"*": "Any subfield"},
    }
    field = deepcopy(work.field_definition(file, tag)) or unknown
    work.draft[f"fields_{file.format}"][tag] = field
    known = field["subfields"].get(code, wording)
    entry: dict[str, Any] = {"wording": known} if isinstance(known, str) else known
    field["subfields"][code] = entry
    return entry


def takes_subfields(work: Work, file: MasterFile, tag: str) -> bool:
    definition = work.field_definition(file, tag)
    return "subfields" in definition if definition else not tag.startswith(("00", LEADER))


def carry_numbers(work: Work, file: MasterFile) -> None:
    for each in work.structure.under(file.structure, "AUTONUM", "AUTONUM"):
        field = field_in(each, "TAG")
        known = work.field_definition(file, field.tag) if field else {}
        if (
            not field
            or field.tag == LEADER
            or (known and ("subfields" in known) != bool(field.codes))
        ):
            each.skip("TAG= names neither a subfield nor a field without subfields.")
            continue
        if field.codes:
            entry = own_subfield(work, file, field.tag, field.codes, "Number")
        else:
            entry = deepcopy(known) or {"wording": field.tag}
            work.draft[f"fields_{file.format}"][field.tag] = entry
        name = work.draft.add("numbers", f"{file.database} {each.head.value}", {"start": 1})
        entry["generated"] = f"number {name}"
        each.carry("AUTONUM", "TAG")
        file.structure.carry("AUTONUM")
        each.leave(
            "FILE",
            f"The last number is in Alephino's database. Set 'start' of {name} in numbers.yaml.",
        )
        if field.indicators != "**":
            each.leave("TAG", "The number is given whatever the indicators.")
