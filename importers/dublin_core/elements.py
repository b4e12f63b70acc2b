"""A parsed element that holds Dublin Core, as a record."""

from collections.abc import Set

from lxml.etree import _Element as Element

from importers.dublin_core.terms import LEADER, TERMS
from importers.errors import RecordError
from importers.markup.parsing import local_name, refuse_diagnostic
from mappings.record import Field, Record, control_field

NAMESPACE_STEM = "purl.org/dc/"

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"


def read_record(foreign_prefixes: Set[str], element: Element, warnings: list[str]) -> Record:
    """`foreign_prefixes` are those that the file binds to other vocabularies, outside the frame."""
    payload = next(element.iterchildren("{*}metadata", "{*}recordData"), element)
    first = next(
        (each for each in payload.iterdescendants() if _term(each, foreign_prefixes)), None
    )
    holder = None if first is None else first.getparent()
    fields, others = [], []
    for child in () if holder is None else holder:
        if (term := _term(child, foreign_prefixes)) is None:
            others.append(local_name(child))
        elif value := _value(child):
            parts = ("a", value), ("l", child.get(_LANGUAGE, "")), ("q", term[1])
            fields.append(Field(term[0], "  ", [part for part in parts if part[1]]))
    if not fields:
        refuse_diagnostic(element)
        raise RecordError("The record has no Dublin Core elements.")
    if holder is not None and holder is not element:
        others += (local_name(each) for each in holder.itersiblings())
    if others:
        names = ", ".join(dict.fromkeys(others))
        warnings.append(f"Elements that are not among the fifteen were left out: {names:.200}.")
    if identifier := element.findtext("{*}header/{*}identifier", "").strip():
        fields.insert(0, control_field("001", identifier))
    return Record(LEADER, fields)


def _term(element: Element, foreign_prefixes: Set[str]) -> tuple[str, str] | None:
    if element.prefix:
        namespace = element.nsmap[element.prefix]
        # The parser makes up a namespace for a prefix that the frame does not declare.
        is_inherited = namespace == f"urn:{element.prefix}"
        if element.prefix in foreign_prefixes if is_inherited else NAMESPACE_STEM not in namespace:
            return None
    parent = element.getparent()
    if parent is not None and local_name(parent) == "header":
        return None
    return TERMS.get(local_name(element).lower())


def _value(element: Element) -> str:
    # RDF gives an address in an attribute.
    links = (value for name, value in element.items() if name.endswith("resource"))
    return "".join(element.itertext()).strip() or next(links, "")
