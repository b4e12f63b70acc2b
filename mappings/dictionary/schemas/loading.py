"""Load profiles and match rules."""

import re
from datetime import time
from typing import Any
from urllib.parse import urlsplit

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.conversions import loading
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    entry_of,
    flag,
    listed,
    number,
    one_of,
    selector,
    shown_as,
    sources_setting,
    text,
    wording_setting,
)
from mappings.dictionary.shapes import Text, shaped
from mappings.selectors import Selector


def time_of_day(value: Any) -> time:
    if not (match := re.fullmatch("([01]?[0-9]|2[0-3]):([0-5][0-9])", text(value))):
        raise ValidationError(
            gettext("'%(value)s' will not do. Write a time like 06:30.", value=value)
        )
    return time(int(match[1]), int(match[2]))


def _address(value: Any) -> str:
    try:
        parts = urlsplit(text(value))
        is_valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        is_valid = False
    if not is_valid or not re.fullmatch(r"[!-~]+", value) or re.search("[?#@]", value):
        raise ValidationError(
            gettext("Write a base address like https://example.org/oai, with no ?verb.")
        )
    return str(value)


@shaped(Text("code"))
def _whole_fields(value: Any) -> Selector:
    found = selector(value)
    if not re.fullmatch(r"[0-9A-Z]{3}(?:\|..\|)?", found.text):
        raise ValidationError(gettext("Name whole fields here, such as 590, 9XX or 650|*4|."))
    return found


class MatchRuleSchema(EntrySchema):
    result = loading.MatchRule
    wording = wording_setting()
    sources = sources_setting("Records match where they share one of these values.")
    mechanism_set = Value(
        entry_of("mechanism_sets"),
        "What normalises the values. Default: case, blanks and punctuation do not count.",
    )
    agree = sources_setting("Each of these must be the same in both too.", required=False)


class HarvestSchema(EntrySchema):
    result = loading.Harvest
    address = Value(_address, "The base address of an OAI-PMH repository.", required=True)
    metadata_prefix = Value(text, "The format to ask for, such as marc21.", required=True)
    set = Value(text, "The set to ask for. Default: all records.")
    every = Value(number(float, 0, 8784), "Hours between harvests. Default: 0, on request only.")


class LoadProfileSchema(EntrySchema):
    result = loading.LoadProfile
    main = ("conversion", "database", "match", "when_matched", "when_new")
    wording = wording_setting()
    conversion = Value(entry_of("conversions"), "The conversion that records go through.")
    database = Value(
        entry_of("databases"), "Their database. Default: the first in each record's format."
    )
    encoding = Value(text, "Overrides what the file claims.")
    vocabulary = Value(
        shown_as(Text("code", mentions=lambda each: [("vocabularies", each)]), text),
        "The one that its authorities join.",
    )
    shared = Value(flag, "Whether its authorities are shared. Default: false.")
    match = Value(
        listed(entry_of("match_rules", also=(loading.CONTROL_NUMBER,)), may_be_empty=True),
        "Match rules; the first that finds a record decides. An empty list adds every record. "
        "Default: `control_number`.",
    )
    when_matched = Value(
        one_of("replace", "merge", "skip"),
        "`replace` (the default), `merge` to add only tags that the record lacks, or `skip`.",
    )
    when_new = Value(one_of("add", "skip"), "`add` (the default) or `skip`.")
    protected = Value(listed(_whole_fields), "Fields that stay, where the stored record has them.")
    combined = Value(listed(_whole_fields), "Fields that are taken from both records.")
    replaced = Value(listed(_whole_fields), "With `merge`, fields that incoming ones replace.")
    items = Value(
        one_of("replace", "combine", "add", "keep"),
        "Incoming items `replace` the stored ones, `combine` with them by barcode, or `add` only "
        "new barcodes; or `keep` just the stored. Default: `replace`; with `merge` or HLD, "
        "`combine`.",
    )
    location = Value(text, "For new HLD items that name none, such as `BIB/A`.")
    first = Value(number(int, 1, 10**9), "The first record of each file to load. Default: 1.")
    last = Value(number(int, 1, 10**9), "The last one.")
    skip_indexing = Value(flag, "Whether indexing waits until after the load. Default: false.")
    flip_headings = Value(
        flag, "Whether its headings get their preferred form, with correction off too."
    )
    stop_at = Value(time_of_day, "A time such as 06:30, when it stops until it is resumed.")
    harvest = Value(HarvestSchema().load, "Where it gets its records by OAI-PMH.")

    @validates_schema
    def _has_an_effect(self, data: dict[str, Any], **kwargs: Any) -> None:
        if data.get("first", 1) > data.get("last", 10**9):
            raise ValidationError(gettext("This is after 'last'. Swap them."), "first")
        if "harvest" in data and (partial := data.keys() & {"first", "last", "encoding"}):
            raise ValidationError(
                gettext("This is for files. Remove it, or 'harvest'."), min(partial)
            )
        if "replaced" in data and data.get("when_matched") != "merge":
            raise ValidationError(gettext("This goes with 'when_matched: merge'."), "replaced")
        merging = data.keys() & {"protected", "combined", "items"}
        if merging and (data.get("when_matched") == "skip" or data.get("match") == ()):
            raise ValidationError(
                gettext("No stored record is changed, so remove this."), min(merging)
            )
