"""A parsed `record` element as a record. Namespaces are ignored."""

from lxml.etree import _Element as Element

from importers.errors import RecordError
from importers.leader import marc_record
from importers.markup.parsing import local_name, refuse_diagnostic
from mappings.record import Field, Record, control_field


def read_record(element: Element, warnings: list[str]) -> Record:
    leaders = []
    fields = []
    _check_loose_text(element.text, warnings)
    for child in element:
        name = local_name(child)
        if name == "datafield":
            fields.append(_data_field(child, warnings))
        elif name == "controlfield":
            fields.append(control_field(_tag(child), _text(child, warnings)))
        elif name == "leader":
            leaders.append(_text(child, warnings))
        else:
            _leave_out(child, warnings)
        _check_loose_text(child.tail, warnings)
    if not fields:
        refuse_diagnostic(element)
    return marc_record(leaders, fields, warnings)


def _data_field(element: Element, warnings: list[str]) -> Field:
    tag = _tag(element)
    subfields: list[tuple[str, str]] = []
    _keep_loose_text(element.text, tag, subfields, warnings)
    for child in element:
        if local_name(child) != "subfield":
            _leave_out(child, warnings)
        elif code := child.get("code"):
            subfields.append((code, _text(child, warnings)))
        elif text := _text(child, warnings):
            warnings.append(f"Field {tag} has a subfield without a code; it became $a.")
            subfields.append(("a", text))
        else:
            warnings.append(f"Field {tag} has a subfield without code or text; it was left out.")
        _keep_loose_text(child.tail, tag, subfields, warnings)
    return Field(tag, _indicators(element, tag, warnings), subfields)


def _indicators(element: Element, tag: str, warnings: list[str]) -> str:
    first, second = element.get("ind1", ""), element.get("ind2", "")
    if len(first) > 1 or len(second) > 1 or element.get("ind3"):
        warnings.append(f"Field {tag} has more than two indicators; the rest were left out.")
        first, second = first.strip()[:1], second.strip()[:1]
    elif not (first and second):
        warnings.append(f"Field {tag} lacks indicators; blanks were added.")
    return (first or " ") + (second or " ")


def _tag(element: Element) -> str:
    if tag := element.get("tag"):
        return tag
    raise RecordError("A field has no tag.")


def _text(element: Element, warnings: list[str]) -> str:
    if len(element) == 0:
        return element.text or ""
    warnings.append("Markup inside a value was left out; its text was kept.")
    return "".join(element.itertext())


def _leave_out(element: Element, warnings: list[str]) -> None:
    warnings.append(f"The element <{local_name(element)}> is out of place and was left out.")


def _check_loose_text(text: str | None, warnings: list[str]) -> None:
    if text and not text.isspace():
        warnings.append("Text outside any field was left out.")


def _keep_loose_text(
    text: str | None, tag: str, subfields: list[tuple[str, str]], warnings: list[str]
) -> None:
    if text and not text.isspace():
        warnings.append(f"Field {tag} has text outside any subfield; it was put in $a.")
        subfields.append(("a", text.strip()))
