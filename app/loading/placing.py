"""Which database a record goes to."""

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
            where = "the chosen database is not" if self._plan.named else "no database is"
            raise RecordError(f"It is a {other.wording.en} record, and {where} in that format.")
        if other:
            warnings.append(
                f"It looks like a {other.wording.en} record, and was stored as {own.wording.en}. "
                f"To search it, load it {self._advice(other)}into a database of its own format."
            )
        else:
            unmet = next(each for each in own.identification if not each.holds(view))
            warnings.append(
                f"It is of no known format ({unmet.text} does not hold), "
                f"and was taken as {own.wording.en}."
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
                f"It is a {other.wording.en} record, and the conversion reads {own.wording.en}."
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
                    raise RecordError(f"DBS names {wanted}, which holds no {format_name} records.")
                return database
        raise RecordError(f"DBS names '{wanted}', and there is no such database.")

    def _advice(self, other: Format) -> str:
        name = next(name for name, each in self._dictionary.formats.items() if each is other)
        way = route(self._dictionary, name, [self._fallback.format]) or []
        return f"with the profile {way[0]}, or " if len(way) == 1 else ""

    def _identified(self, record: Record) -> Format | None:
        formats = (each for each in self._dictionary.formats.values() if each.in_use)
        return next((each for each in formats if _is_identified(RecordView(record, each))), None)

    def _format(self, database: Database) -> Format:
        return self._dictionary.formats[database.format]


def _is_identified(view: RecordView) -> bool:
    return all(criterion.holds(view) for criterion in view.format.identification)
