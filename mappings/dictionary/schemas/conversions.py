"""Conversion profiles, each in a file of its own."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, get_args

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.conversions import model
from mappings.conversions.conditions import (
    OPERATORS,
    Condition,
    Element,
    Expression,
    Occurrence,
    parse_expression,
)
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    entry_of,
    flag,
    keyed,
    listed,
    one_of,
    shown_as,
    text,
    wording_setting,
)
from mappings.dictionary.schemas.calls import any_text, call_shape, count, routine_call
from mappings.dictionary.schemas.cataloguing import leader
from mappings.dictionary.shapes import (
    Flag,
    Group,
    ListOf,
    MapOf,
    Mention,
    Raw,
    Setting,
    Shape,
    Spelled,
    Text,
    or_just,
    shape_of,
    shaped,
)
from mappings.selectors import ITEM_PARTS


@shaped(Flag())
def _switch(value: Any) -> bool:
    return value == "1" if value in ("0", "1") else flag(value)


@shaped(Text("code", ("1", "all", "rest")))
def _occurrence(value: Any) -> Occurrence:
    if value in ("all", "rest"):
        return "all" if value == "all" else "rest"
    if not re.fullmatch("[1-9][0-9]{0,3}", text(value)):
        raise ValidationError(
            gettext("'%(value)s' will not do. Use a number from 1, or all, or rest.", value=value)
        )
    return int(value)


@shaped(Text("code"))
def _tag(value: Any) -> str:
    tag = text(value).strip()
    return re.sub(r"\A([0-9]{1,2})\Z", lambda digits: digits[1].zfill(3), tag)


@shaped(Text("code"))
def _code(value: Any) -> str:
    code = text(value).removeprefix("$")
    if len(code) != 1 and code not in (*model.DESIGNATORS, *ITEM_PARTS):
        raise ValidationError(
            gettext(
                "'%(value)s' will not do. Use a subfield's code, ind1, ind2 or tag.", value=value
            )
        )
    return code


def _in_one_line(raw: Raw) -> Raw:
    return ", ".join(map(str, raw)) if isinstance(raw, list) else raw


def _as_a_list(line: Raw) -> Raw:
    return re.findall(r"[^\s,]+", line) if re.search(r"[\s,]", line) else line


@shaped(Spelled(Text("code", model.DESIGNATORS), _in_one_line, _as_a_list))
def _codes(value: Any) -> tuple[str, ...]:
    if isinstance(value, str) and value not in (*model.DESIGNATORS, *ITEM_PARTS):
        value = list(text(value).replace("$", ""))
    codes = listed(_code)(value)
    if codes[1:] and {*model.DESIGNATORS, model.OTHERS}.intersection(codes):
        raise ValidationError(gettext("An indicator or * stands alone. Give it a rule of its own."))
    return codes


@shaped(Text("code", (*model.DESIGNATORS, model.LINK, model.NOTHING)))
def _target_code(value: Any) -> str:
    return str(value) if value in (model.LINK, model.NOTHING) else _code(value)


@shaped(Text("code"))
def _indicators(value: Any) -> str:
    if not re.fullmatch("[0-9a-z_*]{2}", text(value)):
        raise ValidationError(
            gettext("Write two indicators, such as 1_ or *0. A file needs quotes around *0.")
        )
    return str(value).replace("_", " ")


@shaped(Text("code"))
def _expression(value: Any) -> Expression:
    try:
        return parse_expression(text(value))
    except ValueError as error:
        raise ValidationError(str(error)) from None


class ElementSchema(EntrySchema):
    result = Element
    main = ("field", "subfield", "operator", "text")
    field = Value(_tag, "A tag, LDR or a column. Default: the field that is being converted.")
    occurrence = Value(_occurrence, "Which one of that field, or `all` for any. Default: 1.")
    subfield = Value(_code, "A code, ind1, ind2 or tag. Default: all subfields, between blanks.")
    subfield_occurrence = Value(_occurrence, "Which one of that subfield, or `all`. Default: 1.")
    position = Value(count, "Where the compared part starts, from 1.")
    length = Value(count, "Its length. Default: with a position, that of the text; else all.")
    operator = Value(
        one_of(*OPERATORS), "`=` (the default), `!=`, `>`, `<`, or `contains` in any case."
    )
    text_ = Value(
        listed(any_text),
        "A text, or a list of which one must fit. Default: empty, as an absent field is.",
        key="text",
        attribute="text",
    )


class ConditionSchema(EntrySchema):
    result = Condition
    has_own_page = True
    elements = Value(listed(ElementSchema().load), "Its comparisons.", required=True)
    expression = Value(
        _expression, "Their numbers with AND, OR, NOT and brackets. Default: all must hold."
    )

    @validates_schema
    def _names_its_elements(self, data: dict[str, Any], **kwargs: Any) -> None:
        numbers = [str(n) for n in range(1, len(data["elements"]) + 1)]
        for each in data["expression"].names if "expression" in data else ():
            if each not in numbers:
                message = gettext(
                    "There is no element %(number)s. Use %(numbers)s.",
                    number=each,
                    numbers=", ".join(numbers),
                )
                raise ValidationError(message, "expression")


_element = ElementSchema().load


def _conditions_in(expression: str) -> Iterator[Mention]:
    with suppress(ValueError):
        yield from (("conditions", name) for name in parse_expression(expression).names)


def _guard_shape() -> Shape:
    named = Setting(Text("code", mentions=_conditions_in), "Their names, with AND, OR and NOT.")
    settings = {"conditions": named, **ElementSchema().shape.settings}
    return or_just("conditions", Group(settings, main=("conditions",)))


@shaped(_guard_shape)
def _guard(value: Any) -> model.Guard:
    if not isinstance(value, dict):
        return _expression(value)
    if "conditions" in value:
        raise ValidationError(
            gettext("Either name conditions, or give the settings of one element.")
        )
    element: Element = _element(value)
    return element


def _guard_setting() -> Value:
    help = "Conditions by name, with AND, OR and NOT; or one element of a condition."
    return Value(_guard, help, key="if")


def _action_condition_setting() -> Value:
    return Value(routine_call, "A routine, such as `check_variable`, that must give a result.")


class ActionSchema(EntrySchema):
    result = dict
    prefix = Value(any_text, "Put before the result, where the output holds something already.")
    postfix = Value(any_text, "Put after a result that is not empty.")
    apply_to_output = Value(_switch, "Whether it works on the output, and replaces that.")
    modify_input = Value(_switch, "Whether its result replaces the input instead.")
    guard = _guard_setting()


_ACTION = ActionSchema()


@shaped(lambda: call_shape(_ACTION.shape.settings))
def _action(value: Any) -> model.Action:
    if not isinstance(value, dict):
        return model.Action(routine_call(value))
    own = {key: each for key, each in value.items() if key in _ACTION.settings}
    call = routine_call({key: each for key, each in value.items() if key not in own})
    return model.Action(call, **_ACTION.load(own))


def _one_or_more(read: Callable[[Any], Any]) -> Callable[[Any], tuple[Any, ...]]:
    @shaped(lambda: ListOf(shape_of(read)))
    def read_all(value: Any) -> tuple[Any, ...]:
        return (read(value),) if isinstance(value, dict) else listed(read)(value)

    return read_all


class RuleSchema(EntrySchema):
    result = model.Rule
    main = ("source", "target", "actions")
    has_own_page = True
    source = Value(
        _codes,
        "Subfield codes, ind1, ind2, tag, or `*` for those that no other rule names. "
        "Default: the whole field.",
    )
    occurrence = Value(_occurrence, "Which of each code, `all` or `rest`. Default: the profile's.")
    target = Value(
        _target_code,
        "A code, ind1, ind2, LNK, `none`, or `tag` for another data field than the unit's. "
        "Default: the source's code, or else a.",
    )
    item = Value(one_of(*model.ITEM_FIELDS), f"For HLD: {', '.join(model.ITEM_FIELDS)}.")
    allowed_updates = Value(
        one_of(*get_args(model.ItemMode)),
        "With the barcode: add, modify, delete or add_or_modify (the default).",
    )
    at = Value(count, "The position, from 1, that it overwrites in fixed-length data.")
    new_field = Value(
        _switch,
        "True starts a field; false adds to the current one if it has the same tag. "
        "Default: a field for each source field.",
    )
    new_subfield = Value(
        _switch, "False adds to the current subfield if it has the same code. Default: true."
    )
    after_previous = Value(any_text, "Punctuation for the end of the subfield before this one.")
    guard = _guard_setting()
    action_condition = _action_condition_setting()
    prepare = Value(_one_or_more(routine_call), "Routines that each replace the input, first.")
    actions = Value(_one_or_more(_action), "What makes the output. Default: copy.")

    @validates_schema
    def _has_one_target(self, data: dict[str, Any], **kwargs: Any) -> None:
        if "item" in data and "target" in data:
            raise ValidationError(gettext("Give either 'item' or 'target'."))
        if "allowed_updates" in data and data.get("item") != "barcode":
            raise ValidationError(gettext("This goes with 'item: barcode'."), "allowed_updates")
        if data.get("target") in ITEM_PARTS:
            raise ValidationError(gettext("Write 'item: %(part)s'.", part=data["target"]), "target")


class UnitSchema(EntrySchema):
    result = model.Unit
    main = ("source", "target", "rules")
    has_own_page = True
    source = Value(
        listed(_tag),
        "Tags, ranges such as `600-699`, LDR, columns, or HLD for each item. "
        "A row's items are in columns such as `item_barcode`, with ` | ` between them. "
        "With none, it runs once.",
    )
    occurrence = Value(
        _occurrence,
        "Which of each tag, `all`, or the `rest` after the first. Default: the profile's.",
    )
    target = Value(
        _tag,
        "A tag, LDR, a column, LNK, DBS, 000, HLD, `same`, or `none` to drop the field. "
        "Without one it only sets variables.",
    )
    indicators = Value(
        _indicators,
        "Such as `1_`; `*` is the source's. Default: the source's for the same tag or with no "
        "rules, else blanks.",
    )
    ending = Value(any_text, "A mark for the field's end, unless it has closing punctuation.")
    keep_source_order = Value(
        _switch, "Whether subfields go in their own order, not the rules'. Default: the profile's."
    )
    keep_source = Value(
        _switch, "With `copy_all`, whether the source stays too. Default: for virtual targets."
    )
    rules_from = Value(entry_of("units"), "Another unit, whose rules it uses.")
    for_each = Value(
        _one_or_more(routine_call),
        "Routines that cut up `$a`. Each piece counts as a source field.",
    )
    guard = _guard_setting()
    action_condition = _action_condition_setting()
    rules = Value(_one_or_more(RuleSchema().load), "Its rules. With none, the field is copied.")

    @validates_schema
    def _is_whole(self, data: dict[str, Any], **kwargs: Any) -> None:
        if "rules" in data and "rules_from" in data:
            raise ValidationError(gettext("Give either 'rules' or 'rules_from'."))
        if not data.keys() & {"rules", "rules_from"} and not {"source", "target"} <= data.keys():
            raise ValidationError(gettext("Add 'rules', or both a 'source' and a 'target'."))
        if data.get("target") in (model.SAME, model.NOTHING) and "source" not in data:
            raise ValidationError(gettext("Add the 'source' that this is about."), "target")


@shaped(MapOf(Text("exact"), Text("exact"), can_be_pasted=True))
def _table(value: Any) -> dict[str, str]:
    return {k.strip().casefold(): v for k, v in keyed(any_text, key=any_text)(value).items()}


class ConversionSchema(EntrySchema):
    result = model.Conversion
    main = ("description", "copy_all", "units", "conditions")
    wording = wording_setting()
    description = Value(shown_as(Text("long"), text), "What it does, and what it leaves out.")
    source_format = Value(
        entry_of("formats", also=(model.SHEET, model.PICA)),
        "A format, `sheet` or `pica`.",
        required=True,
        key="from",
    )
    target_format = Value(
        entry_of("formats", also=(model.SHEET,)), "A format, or `sheet`.", required=True, key="to"
    )
    automatic = Value(_switch, "Whether files and exports use it unasked. Default: false.")
    copy_all = Value(_switch, "Whether all that no unit converts is copied. Default: false.")
    occurrence = Value(_occurrence, "The default of its units and rules. Default: 1.")
    keep_source_order = Value(_switch, "The default of its units. Default: false.")
    other_scripts = Value(_switch, "Whether an 880 is read under its partner's tag.")
    sort_fields = Value(_switch, "Whether fields are put in the order of their tags.")
    drop_repeats = Value(_switch, "Whether a field that is made twice is kept once, items apart.")
    number_from_content = Value(
        _switch, "Whether a record with no 001 gets a digest of its fields, items apart, as 001."
    )
    leader = Value(leader, "The leader to start from. Default: the source's with `copy_all`.")
    columns = Value(keyed(listed(text), key=text), "For a column, the other headers it may have.")
    vague_headers = Value(listed(text), "Those that yield to another header of the same column.")
    brief = Value(
        _switch,
        "Whether its records are rows of a list, which never cost a stored record its other "
        "fields.",
    )
    item_defaults = Value(
        keyed(text, key=one_of(*model.ITEM_FIELDS[1:9])), "For new items, such as a material_type."
    )
    conditions = Value(keyed(ConditionSchema().load), "Its conditions, by name.")
    rejects = Value(
        keyed(text, entry_of("conditions")),
        "By condition, why a record for which it holds is rejected.",
    )
    tables = Value(keyed(_table), "Tables for `lookup`, by name.")
    units = Value(keyed(UnitSchema().load), "Its units, by name. They run in this order.")
