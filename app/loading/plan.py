"""A load's settings, checked against the dictionary and the rights of whoever asked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from marshmallow import ValidationError

from analyzers.options import suggest
from analyzers.phrasing import gettext
from app.accounts.roles import Account
from app.catalogue.conversions import conversion_named
from app.catalogue.databases import choose_databases, named_vocabulary, visible_databases
from app.errors import InvalidRequest, NotAllowed
from app.store.loads import Options
from importers import FileError
from importers.conversions import route
from importers.conversions.routes import kin
from importers.encodings.names import canonical_encoding
from mappings.conversions.loading import LoadProfile
from mappings.conversions.model import PICA, SHEET
from mappings.dictionary.assembling import are_kin
from mappings.dictionary.model import Database, Dictionary
from mappings.dictionary.schemas.loading import time_of_day

_READ_AS = {"sheet": SHEET, "pica": PICA, "dc": "dublin_core"}
"""By the format of a file that holds no MARC, the name that conversions know it by."""


@dataclass(frozen=True)
class Plan:
    options: Options
    profile: LoadProfile
    databases: Sequence[Database]
    """Those that records may go to."""
    named: Database | None
    placing: Mapping[str, Any]
    """The technical data that the load gives to authorities."""

    @property
    def account(self) -> Account:
        return account_of(self.options)


def options_of(kind: Any, by: Account, profile: str | None, settings: Mapping[str, Any]) -> Options:
    """A setting that is empty or off is left to the profile."""
    given = {k: v for k, v in settings.items() if v is not None and v is not False and v != ""}
    return Options(
        kind, by.name, by.role, sorted(by.groups), profile=profile or None, settings=given
    )


def account_of(options: Options) -> Account:
    return Account(options.actor, options.role, frozenset(options.groups))


def profile_named(dictionary: Dictionary, name: str | None) -> LoadProfile:
    """A conversion's name stands for a load profile with only that."""
    if not name:
        return LoadProfile()
    if name in dictionary.load_profiles:
        return dictionary.load_profiles[name]
    if name in dictionary.conversions:
        return LoadProfile(dictionary.conversions[name].wording, name)
    fix = suggest(name, [*dictionary.load_profiles, *dictionary.conversions])
    raise InvalidRequest(
        gettext("There is no load profile or conversion '%(name)s'. %(fix)s", name=name, fix=fix)
    )


def plan_of(dictionary: Dictionary, options: Options) -> Plan:
    profile = profile_with(dictionary, options)
    groups, wanted = account_of(options).binding_groups, profile.database
    databases = list(visible_databases(dictionary, "staff", groups).values())
    named = choose_databases(dictionary, "staff", wanted, groups)[0] if wanted else None
    if not databases:
        raise InvalidRequest(gettext("There is no database that you may see."))
    if profile.shared and not account_of(options).may_act_as("manager"):
        raise NotAllowed(gettext("Only a manager may load shared authorities."))
    code = named_vocabulary(
        dictionary,
        profile.vocabulary,
        [named] if named else dictionary.authority_databases.values(),
    )
    placing = {k: v for k, v in (("vocabulary", code), ("shared", profile.shared)) if v}
    if profile.conversion and options.kind != "change":
        made = dictionary.conversions[profile.conversion].target_format
        if not any(takes(dictionary, each, made) for each in ([named] if named else databases)):
            names = {"conversion": profile.conversion, "format": made}
            raise InvalidRequest(
                gettext(
                    "The conversion '%(conversion)s' makes %(format)s records, "
                    "and %(database)s is not in that format.",
                    database=named.wording.text(),
                    **names,
                )
                if named
                else gettext(
                    "The conversion '%(conversion)s' makes %(format)s records, "
                    "and no database is in that format.",
                    **names,
                )
            )
    return Plan(options, profile, databases, named, placing)


def takes(dictionary: Dictionary, database: Database, format_name: str) -> bool:
    """Whether it can hold such records. The authority formats of a family share their tags."""
    if format_name not in dictionary.formats:
        return False
    own, other = (dictionary.formats[each].control for each in (database.format, format_name))
    are_authorities = own and other and own.headings and other.headings
    is_kin = are_kin(dictionary.formats, database.format, format_name)
    return is_kin or bool(own and other and are_authorities and own.family == other.family)


def conversions_for(dictionary: Dictionary, plan: Plan, file_format: str) -> list[str]:
    """Those that a file's records go through. Raises FileError where there is no way."""
    read_as = _READ_AS.get(file_format)
    if name := plan.profile.conversion:
        reads = kin(dictionary, dictionary.conversions[name].source_format)[-1]
        # Records in the Dublin Core format can come in any of MARC's file formats too.
        if reads != read_as and (read_as or reads in (SHEET, PICA)):
            raise FileError(
                gettext(
                    "The file holds %(held)s, and the conversion '%(name)s' reads %(read)s.",
                    held=_in_words(read_as),
                    name=name,
                    read=_in_words(reads),
                )
            )
        return [name]
    if not read_as:
        return []
    wanted = (d for d in plan.databases if dictionary.formats[d.format].kind == "bibliographic")
    found = route(dictionary, read_as, [d.format for d in ([plan.named] if plan.named else wanted)])
    if found is None:
        raise FileError(
            gettext(
                "The file holds %(held)s, and no automatic conversion leads from that to the "
                "database's format. Name a conversion as the profile.",
                held=_in_words(read_as),
            )
        )
    return found


def _in_words(format_name: str | None) -> str:
    if not format_name:
        return gettext("MARC records")
    names = {SHEET: gettext("a spreadsheet"), PICA: "PICA", "dublin_core": "Dublin Core"}
    return names.get(format_name, format_name)


def profile_with(dictionary: Dictionary, options: Options) -> LoadProfile:
    """With the settings that were given apart."""
    settings = options.settings
    profile = replace(profile_named(dictionary, options.profile), **settings)
    if isinstance(settings.get("stop_at"), str):
        try:
            profile = replace(profile, stop_at=time_of_day(settings["stop_at"]))
        except ValidationError:
            raise InvalidRequest(
                gettext(
                    "The stop time '%(time)s' will not do. Write a time like 06:30.",
                    time=settings["stop_at"],
                )
            ) from None
    if profile.conversion:
        conversion_named(dictionary, profile.conversion)
    try:
        profile = replace(
            profile, encoding=profile.encoding and canonical_encoding(profile.encoding)
        )
    except FileError as error:
        raise InvalidRequest(str(error)) from error
    if not 0 < profile.first <= (profile.first if profile.last is None else profile.last):
        raise InvalidRequest(gettext("Records count from 1, and the last is not before the first."))
    return profile
