"""XML that is put together from text. Only what `Markup` marks is not escaped."""

from flask import Response

from importers.markup.escaping import without_forbidden, xml_attribute, xml_text


class Markup(str):
    pass


def element(tag: str, /, *content: object, **attributes: str) -> Markup:
    """None is left out, and a list is taken part by part."""
    parts = (part for each in content for part in (each if isinstance(each, list) else [each]))
    inside = "".join(
        each if isinstance(each, Markup) else _clean(xml_text(str(each)))
        for each in parts
        if each is not None
    )
    named = "".join(f' {name}="{_clean(xml_attribute(text))}"' for name, text in attributes.items())
    return Markup(f"<{tag}{named}>{inside}</{tag}>")


def xml_response(root: Markup, media_type: str = "text/xml", status: int = 200) -> Response:
    document = f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'
    return Response(document, status, content_type=f"{media_type}; charset=utf-8")


def _clean(text: str) -> str:
    return without_forbidden(text, "", [])
