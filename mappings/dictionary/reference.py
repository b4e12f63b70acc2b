"""docs/dictionary-reference.md, made from the schemas and the mechanism registry."""

import json
from collections.abc import Iterator

from analyzers.mechanism import Mechanism
from analyzers.mechanisms import MECHANISMS
from analyzers.options import Choice, Option
from mappings.conversions.routines import ROUTINES, Routine
from mappings.dictionary import schemas
from mappings.dictionary.fields import EntrySchema

_PARTS: dict[str, dict[str, type[EntrySchema]]] = {
    "formats.yaml": {
        "matching": schemas.formats.MatchingSchema,
        "alternate_script": schemas.formats.AlternateScriptSchema,
        "summary": schemas.formats.SummarySchema,
        "items": schemas.items.ItemSourceSchema,
        "technical_data": schemas.formats.TechnicalDataSchema,
        "relations": schemas.cataloguing.LinkSettingsSchema,
        "doublet_checks": schemas.cataloguing.DoubletCheckSchema,
        "templates": schemas.cataloguing.TemplateSchema,
        "authority_list": schemas.formats.ListSourcesSchema,
    },
    "profiles.yaml": {"parts": schemas.profiles.PartSchema},
    schemas.ITEMS_FILE: {"barcodes": schemas.items.BarcodeRuleSchema},
    "vocabularies.yaml": {"filing_additions": schemas.authorities.FilingAdditionSchema},
    "controlled_fields.yaml": {
        "controlled": schemas.authorities.ControlledFieldSchema,
        "headings": schemas.authorities.HeadingSettingsSchema,
        "punctuation": schemas.authorities.PunctuationSchema,
    },
    "print_lists.yaml": {"columns": schemas.cataloguing.ColumnSchema},
    schemas.LOAD_PROFILES_FILE: {"harvest": schemas.loading.HarvestSchema},
}
_CONVERSION_PARTS: dict[str, type[EntrySchema]] = {
    "A condition": schemas.conversions.ConditionSchema,
    "An element": schemas.conversions.ElementSchema,
    "A unit": schemas.conversions.UnitSchema,
    "A rule": schemas.conversions.RuleSchema,
    "An action, besides its routine": schemas.conversions.ActionSchema,
}


def reference() -> str:
    return "\n".join(_lines())


def _lines() -> Iterator[str]:
    yield "# Dictionary reference\n"
    yield "`make docs` writes this page from the code. [The dictionary](dictionary.md) explains"
    yield "how to use it. Settings marked * are required.\n"
    yield "## Files\n"
    yield (
        f"`{schemas.CATALOGUE_FILE}`, `{schemas.ITEMS_FILE}` and `{schemas.AUTHORITY_CONTROL_FILE}`"
    )
    yield "hold these settings directly."
    yield "Every other file holds named entries that have them; `profiles.yaml` does so by format."
    for file, schema in schemas.SCHEMAS.items():
        yield from _settings(f"### {file}", schema)
        for name, part in _PARTS.get(file, {}).items():
            yield from _settings(f"#### {name}", part)
    yield from _settings(f"### {schemas.fields_file('FORMAT')}", schemas.definitions.FieldSchema)
    for label, schema in (
        ("A subfield", schemas.definitions.SubfieldSchema),
        ("A position", schemas.definitions.PositionSchema),
        ("A rule", schemas.definitions.RuleSchema),
    ):
        yield f"\n{label} takes {', '.join(f'`{name}`' for name in schema().settings)}."
    conversion = schemas.conversions.ConversionSchema
    yield from _settings(f"### {schemas.conversion_file('NAME')}", conversion)
    for label, schema in _CONVERSION_PARTS.items():
        yield from _settings(f"#### {label}", schema)
    yield "\n## Routines\n\n| routine | options | result | example |\n|---|---|---|---|"
    yield from (_routine(name, routine) for name, routine in ROUTINES.items())
    yield "\n## Mechanisms"
    for mechanism in MECHANISMS.values():
        yield from _mechanism(mechanism)


def _settings(heading: str, schema: type[EntrySchema]) -> Iterator[str]:
    yield f"\n{heading}\n\n| setting | meaning |\n|---|---|"
    for name, field in schema().settings.items():
        yield f"| `{name}`{' *' if field.required else ''} | {field.metadata['help']} |"


def _routine(name: str, routine: Routine) -> str:
    options = ", ".join(
        f"`{key}`{' *' * each.is_required}"
        + (f" ({', '.join(each.kind)})" if isinstance(each.kind, tuple) else "")
        for key, each in routine.options.items()
    )
    example = ""
    if routine.example:
        given, data, result = routine.example
        example = f"With `{json.dumps(given)}`, " * bool(given) + f"`{data}` gives `{result}`."
    return f"| `{name}` | {options} | {routine.help} | {example} |"


def _mechanism(mechanism: type[Mechanism]) -> Iterator[str]:
    example = mechanism.example
    yield f"\n### {mechanism.name}\n\n{mechanism.help}\n"
    for option in mechanism.options:
        yield f"- `{option.name}`{' *' if option.default is None else ''}: {_about(option)}"
    options = f"With `{json.dumps(dict(example.options))}`, " if example.options else ""
    terms = " ".join(f"`[{term}]`" for term in example.terms)
    yield f"{chr(10) if mechanism.options else ''}{options}`[{example.text}]` gives {terms}."


def _about(option: Option) -> str:
    choices = f" One of {', '.join(option.choices)}." if isinstance(option, Choice) else ""
    return option.help + choices + (f" Default: `{option.default}`." if option.default else "")


if __name__ == "__main__":
    print(reference())
