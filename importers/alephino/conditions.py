"""The conditions of a display field as the clauses of a criterion."""

import re

from importers.alephino.notation import FieldName
from importers.alephino.tables import Definition
from mappings.selectors import LEADER

_OPERATORS = {"EQ": "", "NE": "not "}
_NOT_IN_A_CRITERION = re.compile(r"[,*?\[]|(\s|\A)(or|and)(\s|\Z)|\A\s*_?\s*\Z")
_ON_THE_READER = ("FILTER", "SUBLIB")


def clauses_of(definition: Definition, field: FieldName) -> list[str] | None:
    """None where one cannot be expressed, as the field would then be shown where it should not."""
    is_guarded = definition.text("PROC").lower() in ("objauth", "homelib")
    if is_guarded or any(map(definition.get, _ON_THE_READER)):
        definition.skip("Its condition is on the reader or sub-library, so the field is left out.")
        return None
    clauses, keys = [], []
    if definition.get("COMPARE") and not definition.text("INFO").upper().startswith("SUB_LIB"):
        text, length = definition.text("COMPARE"), definition.number("CMPLEN", 1)
        clauses.append(_clause(definition, "CMPFLD", _comparison(field, text, length)))
        keys += ["COMPARE", "CMPLEN"]
    if definition.get("CMPIND"):
        indicators = definition.text("INDIC").replace(" ", "_")
        is_valid = re.fullmatch("[0-9a-z_]{1,2}", indicators) and field.tag != LEADER
        selector = field._replace(indicators=indicators.ljust(2, "*")).selector
        clauses.append(_clause(definition, "CMPIND", selector if is_valid else None))
        keys.append("INDIC")
    if not all(clauses):
        definition.skip("A criterion cannot say its comparison, so the field is left out.")
        return None
    definition.carry(*keys)
    return clauses


def _comparison(field: FieldName, text: str, length: int | None) -> str | None:
    compared = text[:length]
    if _NOT_IN_A_CRITERION.search(compared):
        return None
    return f"{field.selector} = {compared}{'*' * bool(length and length <= len(text))}"


def _clause(definition: Definition, key: str, clause: str | None) -> str:
    operator = definition.choice(key, _OPERATORS) if definition.get(key) else ""
    if clause is None or operator is None:
        return ""
    definition.carry_if(operator or key == "CMPIND", key)
    return operator + clause


def negated(clauses: list[str]) -> str | None:
    """Only one clause can be turned round within a list of clauses that must all hold."""
    if len(clauses) != 1:
        return None
    return clauses[0][4:] if clauses[0].startswith("not ") else f"not {clauses[0]}"
