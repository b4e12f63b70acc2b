"""Links: to authorities as controlled fields, and among the records of a file as relations."""

from copy import deepcopy
from typing import Any

from importers.alephino.draft import free_name, settings
from importers.alephino.fields import own_subfield, takes_subfields
from importers.alephino.notation import SCRIPT_LINK, FieldName, field_in
from importers.alephino.tables import Definition, whole_number
from importers.alephino.texts import Wording, english
from importers.alephino.work import Link, MasterFile, Work
from mappings.selectors import parse_selector

_UNMATCHED = {"NEW": "create", "CHECK": "refuse", "OPT": "leave"}
_Field = tuple[Definition, FieldName]


def carry_links(work: Work, file: MasterFile) -> None:
    for each in work.structure.under(file.structure, "LINK", "LINK"):
        number, target = each.number("LINK"), file.sibling(whole_number(each.text("FILE")))
        reference = field_in(each, "REFTAG")
        if number is None or number in file.links:
            each.skip("It has no number of its own.")
        elif not target or not reference:
            each.skip("A link needs a master file in FILE=, and its field in REFTAG=.")
        elif file.kind != "titles" or (target is not file and target.kind != "authorities"):
            each.skip(
                "Panizzi links titles to authorities and to titles of the same database. "
                "Authorities refer to each other as MARC 21 does, in 5XX."
            )
        elif not (fields := _link_fields(work, file, each)):
            each.skip("It has no link field that can be carried over.")
        else:
            link = file.links[number] = Link(target, reference)
            (_relate if target is file else _control)(work, file, each, link, fields)
            each.carry("LINK", "FILE", "LINKTAG")
            each.only_off("PUBLISH", "There is no publishing to Primo.")
            file.structure.carry("LINK")
    work.draft.put_first("relation_types")


def _link_fields(work: Work, file: MasterFile, link: Definition) -> list[_Field]:
    fields = []
    for each in work.structure.under(link, "LINKTAG", "LINKTAG"):
        field = field_in(each, "LINKTAG")
        if field and field.codes and takes_subfields(work, file, field.tag):
            fields.append((each, field))
            each.head.carry()
        else:
            each.skip("A link field is a subfield, like 100$L.")
    return fields


def _beside(definition: Definition, key: str, field: FieldName) -> str:
    """The code of a subfield that the parameter names in the link's own field."""
    other = field_in(definition, key)
    if other and other.tag == field.tag and other.codes:
        return other.codes
    definition.leave(key, f"Only a subfield of {field.tag} itself can serve.")
    return ""


def _control(
    work: Work, file: MasterFile, definition: Definition, link: Link, fields: list[_Field]
) -> None:
    shipped = work.draft.shipped("controlled_fields")[file.base or ""]
    control = work.draft["controlled_fields"].setdefault(
        file.format, {**deepcopy(shipped), "number_subfield": fields[0][1].codes, "controlled": {}}
    )
    unmatched = definition.choice("DESTREC", _UNMATCHED) or "leave"
    definition.carry_if(unmatched != "leave", "DESTREC")
    for each, field in fields:
        if field.codes != control["number_subfield"]:
            each.head.leave(
                f"All links to authorities keep the id in ${control['number_subfield']}."
            )
        usual, options = _shipped_rule(shipped, field.tag)
        heading = field_in(each, "DESTTAG") or link.reference
        each.carry_if(heading != link.reference, "DESTTAG")
        definition.carry("REFTAG")
        main = _beside(each, "SOURCE", field) or "a"
        each.carry_if(main != "a", "SOURCE")
        codes = _heading_codes(work, file, definition, field, main, usual)
        file.headings[field.tag, field.codes] = field._replace(codes=codes)
        source = " ".join([field._replace(codes=codes).selector, *options])
        rule = {
            "sources": [source],
            "headings": [heading.tag],
            "codes": {heading.codes: main} if heading.codes not in ("", main) else None,
            "lower": usual.get("lower"),
            "indicator": _indicator(definition, usual),
            "database": link.target.database,
            "unmatched": unmatched,
            "browse": usual.get("browse"),
        }
        name = free_name(f"{link.target.database} {field.tag}", control["controlled"])
        control["controlled"][name] = settings(rule)
        link.headings.setdefault(heading.tag, []).append(source)
        # The editor writes the id of a chosen heading there.
        own_subfield(work, file, field.tag, control["id_subfield"], "Authority identifier")
    if not any(tag.startswith("1") for tag in link.headings):
        definition.leave("REFTAG", "An authority has its heading in 1XX, so nothing will link.")


def _shipped_rule(control: dict[str, Any], tag: str) -> tuple[dict[str, Any], list[str]]:
    """MARC 21's rule for the tag, with its one source, and that selector's options."""
    for rule in control["controlled"].values():
        for source in rule["sources"]:
            if parse_selector(source).matches_tag(tag):
                return {**rule, "source": source}, source.split()[1:]
    return {}, []


def _heading_codes(
    work: Work,
    file: MasterFile,
    link: Definition,
    field: FieldName,
    main: str,
    usual: dict[str, Any],
) -> str:
    if listed := [c for c in link.text("SUBLINK") if c.isascii() and c.isalnum()]:
        link.carry("SUBLINK")
        link.leave("SUB", "SUBLINK= says which subfields are the heading.")
    elif link.flag("SUB"):
        # Relators and the like are defined too, but are no part of a heading.
        defined = work.field_definition(file, field.tag).get("subfields", ())
        listed = sorted(
            parse_selector(usual["source"]).codes if usual else filter(str.islower, defined)
        )
    return "".join(
        dict.fromkeys([main, *(code for code in listed if code not in (field.codes, SCRIPT_LINK))])
    )


def _indicator(link: Definition, usual: dict[str, Any]) -> str | None:
    if not link.flag("INDIC"):
        return None
    if usual and "indicator" not in usual:
        link.leave("INDIC", "For some of its fields, the authority's indicators mean other things.")
        return None
    return str(usual.get("indicator", 1))


def _relate(
    work: Work, file: MasterFile, definition: Definition, link: Link, fields: list[_Field]
) -> None:
    shipped = work.draft.shipped("formats")[file.base or ""]["relations"]
    codes = work.draft["formats"][file.format].setdefault("relations", deepcopy(shipped))
    backs = []
    for each, field in fields:
        own = {"target": field.codes}
        own |= {"title": _beside(each, "SOURCE", field), "volume": _beside(each, "SORT", field)}
        for (setting, code), key in zip(own.items(), ("LINKTAG", "SOURCE", "SORT"), strict=True):
            each.carry_if(code not in shipped[setting], key)
            codes[setting] += code * (code not in codes[setting])
        file.headings[field.tag, field.codes] = field._replace(codes=own["title"] or "a")
        if (back := field_in(each, "BACK")) and takes_subfields(work, file, back.tag):
            backs.append(back)
            each.carry("BACK")
    forward = [field._replace(codes="") for _, field in fields]
    backward = [back._replace(codes="") for back in backs]
    for field in (*forward, *backward):
        # The editor writes the target there.
        own_subfield(work, file, field.tag, codes["target"][0], "Record control number")
    if definition.text("DESTREC").upper() == "OPT":
        definition.needless("DESTREC")
    definition.leave("REFTAG", "A link finds its target by number, and shows that record's title.")
    link.relations += _add_types(work, file, whole_number(definition.head.value), forward, backward)


def _add_types(
    work: Work,
    file: MasterFile,
    number: int | None,
    forward: list[FieldName],
    backward: list[FieldName],
) -> list[str]:
    def selected_by(fields: list[FieldName]) -> dict[str, str] | None:
        tags = dict.fromkeys(field.selector for field in fields)
        return {file.format: " or ".join(tags)} if tags else None

    types, is_mutual = work.draft["relation_types"], set(backward) == set(forward)
    name, wording = _aspect(work, file, number, "F") or (f"link {number}", forward[0].tag)
    name = free_name(f"{file.database} {name}", types)
    types[name] = {"wording": wording, "reciprocal": name, "selected_by": selected_by(forward)}
    if not is_mutual:
        found = _aspect(work, file, number, "B")
        other, its = found or (f"link {number} back", f"{english(wording)} (linked from)")
        backward = [field for field in backward if field not in forward]
        entry = {"wording": its, "reciprocal": name, "selected_by": selected_by(backward)}
        types[name]["reciprocal"] = work.draft.add(
            "relation_types", f"{file.database} {other}", entry
        )
    return [name]


def _aspect(
    work: Work, file: MasterFile, number: int | None, direction: str
) -> tuple[str, Wording] | None:
    """The name and wording that a link aspect gives to one end of a relation."""
    for each in work.formats_of(file, "LINK", "LINK"):
        is_own = link_number(file, each.text("DEFIN")) == number
        if is_own and (each.text("DIRECT").upper() or "F") == direction and file.formats:
            each.carry("LINK", "DEFIN")
            each.carry_if(direction == "B", "DIRECT")
            file.formats.carry("LINK")
            name = each.head.value
            wording = work.texts.wording(each, "LONG") or work.texts.named(name)
            return name, wording or name or f"Link {number}"
    return None


def link_number(file: MasterFile, text: str) -> int | None:
    """Of `[file:]link`, where that is one of the file's own links."""
    owner, _, number = text.rpartition(":")
    return whole_number(number) if not owner or whole_number(owner) == file.number else None
