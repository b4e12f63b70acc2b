"""Short ways to describe a value, and the shape of an error."""

from typing import Any

from marshmallow import Schema, fields


def about(description: str, example: object = None) -> dict[str, Any]:
    return {"description": description, **({} if example is None else {"example": example})}


def text(description: str, example: str | None = None, *, may_be_null: bool = False) -> fields.Str:
    return fields.Str(required=True, allow_none=may_be_null, metadata=about(description, example))


def number(description: str, *, may_be_null: bool = False) -> fields.Int:
    return fields.Int(required=True, allow_none=may_be_null, metadata=about(description))


def flag(description: str) -> fields.Bool:
    return fields.Bool(required=True, metadata=about(description))


def list_of(schema: Any, description: str = "") -> fields.List[Any]:
    metadata = about(description) if description else {}
    return fields.List(fields.Nested(schema), required=True, metadata=metadata)


def texts(description: str) -> fields.List[str]:
    return fields.List(fields.Str(), required=True, metadata=about(description))


class FaultSchema(Schema):
    field = number(
        "Its place among the fields sent, from 0; null for the whole record.", may_be_null=True
    )
    tag = fields.Str(required=True)
    detail = fields.Str(required=True)


class ProblemSchema(Schema):
    type = text("Always about:blank: the status is the kind of problem.")
    title = text("The status, in words.")
    status = fields.Int(required=True)
    detail = text("The cause, and the fix where there is one.")
    position = fields.Int(metadata=about("Of a fault in a CCL or CQL query, counted from 1."))
    errors = fields.List(fields.Nested(FaultSchema), metadata=about("The faults of a record."))
