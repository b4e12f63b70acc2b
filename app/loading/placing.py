"""Which database a record goes to."""

from analyzers.phrasing import gettext
from app.loading.plan import Plan, takes
from importers import RecordError
from importers.conversions import Converted, route
from mappings.conversions.model import DATABASE
from mappings.dictionary.model import Database, Dictionary, Format
from mappings.record import Record
from mappings.record_view import RecordView


class Placer:
    def __init__(self, dictionary: Dictionary, plan: Plan) -> None:
        self._dictionary, self._plan = dictionary, plan
        self._databases = [plan.named] if plan.named else plan.databases
        bibliographic = (d for d in self._databases if self._format(d).kind == "bibliographic")
        self._fallback = next(bibliographic, self._databases[0])

    def by_format(self, record: Record, warnings: list[str]) -> tuple[Database, RecordView, bool]:
        """The first database of the record's format, and whether it is to be held to that."""
        for database in self._databases:
            view = RecordView(record, self._format(database))
            if _is_identified(view):
                return database, view, True
        view = RecordView(record, own := self._format(self._fallback))
        other = self._identified(record)
        if other and other.kind != own.kind:
            name = other.wording.text()
            raise RecordError(
                gettext(
                    "It is a %(format)s record, and the chosen database is not in that format.",
                    format=name,
                )
                if self._plan.named
                else gettext(
                    "It is a %(format)s record, and no database is in that format.", format=name
                )
            )
        if other:
            stored = gettext(
                "It looks like a %(other)s record, and was stored as %(own)s.",
                other=other.wording.text(),
                own=own.wording.text(),
            )
            warnings.append(f"{stored} {self._advice(other)}")
        else:
            unmet = next(each for each in own.identification if not each.holds(view))
            warnings.append(
                gettext(
                    "It is of no known format (%(criterion)s does not hold), "
                    "and was taken as %(own)s.",
                    criterion=unmet.text,
                    own=own.wording.text(),
                )
            )
        return self._fallback, view, not other

    def require_format(self, record: Record, name: str) -> None:
        """A conversion would make nonsense of a record in another format."""
        own = self._dictionary.formats.get(name)
        if (
            own
            and not _is_identified(RecordView(record, own))
            and (other := self._identified(record))
        ):
            raise RecordError(
                gettext(
                    "It is a %(other)s record, and the conversion reads %(own)s.",
                    other=other.wording.text(),
                    own=own.wording.text(),
                )
            )

    def by_conversion(self, converted: Converted, format_name: str) -> Database:
        dictionary = self._dictionary
        if not (stated := converted.virtual(DATABASE)):
            exact = (d for d in self._databases if d.format == format_name)
            fitting = (d for d in self._databases if takes(dictionary, d, format_name))
            return next(exact, None) or next(fitting)
        wanted = (stated[-1].data or "").strip()
        for database in self._plan.databases:
            if wanted in (str(database.number), dictionary.name_of(database)):
                if not takes(dictionary, database, format_name):
                    raise RecordError(
                        gettext(
                            "DBS names %(name)s, which holds no %(format)s records.",
                            name=wanted,
                            format=format_name,
                        )
                    )
                return database
        raise RecordError(
            gettext("DBS names '%(name)s', and there is no such database.", name=wanted)
        )

    def _advice(self, other: Format) -> str:
        name = next(name for name, each in self._dictionary.formats.items() if each is other)
        way = route(self._dictionary, name, [self._fallback.format]) or []
        if len(way) == 1:
            return gettext(
                "To search it, load it with the profile %(profile)s, "
                "or into a database of its own format.",
                profile=way[0],
            )
        return gettext("To search it, load it into a database of its own format.")

    def _identified(self, record: Record) -> Format | None:
        formats = (each for each in self._dictionary.formats.values() if each.in_use)
        return next((each for each in formats if _is_identified(RecordView(record, each))), None)

    def _format(self, database: Database) -> Format:
        return self._dictionary.formats[database.format]


def _is_identified(view: RecordView) -> bool:
    return all(criterion.holds(view) for criterion in view.format.identification)
