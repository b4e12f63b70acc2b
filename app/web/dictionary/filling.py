"""From an entry to its form, and from a changed form back to the entry."""

from app.web.dictionary.controls import (
    Box,
    Control,
    Fields,
    Lines,
    Row,
    Rows,
    settings_in_form,
)
from app.web.dictionary.quoting import as_typed
from importers.word_lists import written_words
from mappings.dictionary.editing import are_same
from mappings.dictionary.shapes import (
    Flag,
    Group,
    ListOf,
    MapOf,
    Raw,
    Shape,
    Text,
    Variants,
    group_of,
    respelled,
    unspelled,
)

_FLAGS = {"yes": "true", "1": "true", "no": "false", "0": "false"}


def filled(shape: Shape, raw: Raw = None, *, is_a_row: bool = False) -> Control:
    plain, value = unspelled(shape, raw)
    if isinstance(plain, ListOf):
        is_none = plain.may_be_empty and raw == []
        if not fits_in_lines(plain):
            rows = [Row(filled(plain.item, item, is_a_row=True)) for item in value]
            return Rows(shape=shape, rows=rows, is_none=is_none)
        return Lines(shape=shape, list_shape=plain, text=as_lines(plain, value), is_none=is_none)
    if isinstance(plain, MapOf):
        return Rows(shape=shape, rows=[map_row(plain, *pair) for pair in value.items()])
    if isinstance(plain, Group | Variants):
        group = group_of(plain, value)
        variant = str(value.get(plain.key, "")) if isinstance(plain, Variants) else None
        names = settings_in_form(plain, variant, is_a_row)
        others = {name: each for name, each in value.items() if name not in names}
        return Fields(
            shape=shape,
            group=group,
            variant=variant,
            controls={name: filled(group.settings[name].shape, value.get(name)) for name in names},
            elsewhere=others if is_a_row and group.has_own_page else None,
        )
    if value is not None and isinstance(plain, Flag):
        value = _FLAGS.get(value.lower(), value.lower())
    return Box(shape=shape, text="" if value is None else as_typed(value, plain))


def map_row(shape: MapOf, key: str | None = None, raw: Raw = None) -> Row:
    box = Box(shape=shape.key, text="" if key is None else as_typed(key, shape.key))
    return Row(filled(shape.value, raw, is_a_row=True), box)


def fits_in_lines(shape: ListOf) -> bool:
    item = unspelled(shape.item)[0]
    return isinstance(item, Text) and not item.suggested_from


def as_lines(shape: ListOf, items: list[Raw]) -> str:
    pairs = (unspelled(shape.item, item) for item in items)
    lines = [as_typed(text, plain) for plain, text in pairs if text is not None]
    return written_words(lines) if shape.pasted_as == "words" else "\n".join(lines)


def written(control: Control, before: Raw) -> Raw:
    """Its content, with whatever is unchanged spelled as it was, so that a diff shows no more."""
    is_a_row = isinstance(control, Fields) and control.elsewhere is not None
    unchanged = filled(control.shape, before, is_a_row=is_a_row)
    if before is None or (value := control.value()) is None:
        return before if unchanged.value() is None is control.value() else control.content()
    if are_same(unchanged.value(), value):
        return before
    old = unspelled(control.shape, before)[1]
    if isinstance(control, Lines):
        spelled = {as_lines(control.list_shape, [item]): item for item in old}
        value = [spelled.get(as_lines(control.list_shape, [item]), item) for item in value]
    elif isinstance(value, list):
        old_contents = [part.content() for _, part in unchanged.parts()]
        for position, (_, part) in enumerate(control.parts()):
            was = old_contents.index(part.content()) if part.content() in old_contents else position
            if was < len(old) and (kept := written(part, old[was])) is not None:
                value[position] = kept
    elif isinstance(value, dict):
        kept = {key: written(part, old.get(key)) for key, part in control.parts()}
        value |= {key: each for key, each in kept.items() if each is not None}
        if isinstance(control, Fields):
            value = {key: value[key] for key in (*old, *value) if key in value}
    return respelled(control.shape, value)
