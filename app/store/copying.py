"""Whole tables out of one store and into another, as values that belong to no database."""

import importlib
import pkgutil
from collections.abc import Callable, Iterator, Sequence
from datetime import date, datetime
from typing import Any

import sqlalchemy as sa
from sqlalchemy.exc import DBAPIError

import app.store
from app.store.tables import metadata

Rows = Sequence[Sequence[Any]]
"""Of None, bool, int, float, str and bytes. Dates, times and JSON are text."""

# A binary value may have megabytes.
_ROWS_AT_ONCE, _BINARY_ROWS_AT_ONCE = 5000, 50


def all_tables() -> list[sa.Table]:
    """Each after those that it refers to."""
    for module in pkgutil.iter_modules(app.store.__path__, "app.store."):
        importlib.import_module(module.name)
    return metadata.sorted_tables


def tables_as_they_are(connection: sa.Connection) -> list[sa.Table]:
    """Those of an earlier revision, which the code no longer describes."""
    found = sa.MetaData()
    found.reflect(connection)
    return found.sorted_tables


def drop_tables(connection: sa.Connection) -> None:
    for name in (*(table.name for table in reversed(all_tables())), "alembic_version"):
        connection.exec_driver_sql(f"DROP TABLE {_quoted(connection, name)}")


def read_rows(connection: sa.Connection, table: sa.Table) -> Iterator[Rows]:
    """Dates and times are left for the encoder to write as text."""
    columns = [sa.cast(c, sa.Text) if isinstance(c.type, sa.JSON) else c for c in table.columns]
    is_binary = any(isinstance(each.type, sa.LargeBinary) for each in table.columns)
    query = sa.select(*columns).order_by(*table.primary_key)
    query = query.execution_options(yield_per=_BINARY_ROWS_AT_ONCE if is_binary else _ROWS_AT_ONCE)
    with connection.execute(query) as result:
        for rows in result.partitions():
            yield list(map(tuple, rows))


def write_rows(
    connection: sa.Connection, table: sa.Table, names: Sequence[str], rows: Rows
) -> None:
    if readers := [
        (n, r) for n, name in enumerate(names) if (r := _reader(connection, table.c[name]))
    ]:
        rows = changed = list(map(list, rows))
        for row in changed:
            for place, read in readers:
                if row[place] is not None:
                    row[place] = read(row[place])
    target = (
        f"{_quoted(connection, table.name)} ({', '.join(_quoted(connection, n) for n in names)})"
    )
    if connection.dialect.name == "sqlite":
        statement = f"INSERT INTO {target} VALUES ({', '.join('?' * len(names))})"
        connection.exec_driver_sql(statement, list(map(tuple, rows)))
        return
    driver = connection.dialect.loaded_dbapi
    cursor: Any = connection.connection.cursor()
    try:
        with cursor, cursor.copy(f"COPY {target} FROM STDIN") as copy:
            for each in rows:
                copy.write_row(each)
    except driver.Error as error:
        raise DBAPIError.instance(None, None, error, driver.Error) from error


def _reader(connection: sa.Connection, column: sa.Column[Any]) -> Callable[[Any], Any] | None:
    if connection.dialect.name != "sqlite":
        # SQLite takes a NUL in text, and PostgreSQL does not.
        return _without_nul if isinstance(column.type, sa.String) else None
    if not isinstance(column.type, sa.DateTime | sa.Date):
        return None
    # SQLite compares times as text, so they must be written as SQLAlchemy writes them.
    write = column.type.dialect_impl(connection.dialect).bind_processor(connection.dialect)
    parse = (datetime if isinstance(column.type, sa.DateTime) else date).fromisoformat
    assert write
    return lambda text: write(parse(text))


def _without_nul(text: str) -> str:
    return text.replace("\0", "\ufffd")


def last_number(connection: sa.Connection, table: sa.Table) -> int:
    """The last that the database gave a row of that table, which may be gone since."""
    if connection.dialect.name == "sqlite":
        query = sa.text("SELECT seq FROM sqlite_sequence WHERE name = :name")
        return connection.scalar(query, {"name": table.name}) or 0
    if not (sequence := _sequence_of(connection, table)):
        return 0
    query = sa.text(f"SELECT last_value FROM {sequence[0]} WHERE is_called")
    return connection.scalar(query) or 0


def continue_numbers(connection: sa.Connection, table: sa.Table, last: int) -> None:
    """New rows get numbers above `last`, and above all that the table holds."""
    if connection.dialect.name == "sqlite":
        if last > last_number(connection, table):
            values = {"name": table.name, "last": last}
            connection.execute(sa.text("DELETE FROM sqlite_sequence WHERE name = :name"), values)
            connection.execute(sa.text("INSERT INTO sqlite_sequence VALUES (:name, :last)"), values)
    elif sequence := _sequence_of(connection, table):
        name, column = sequence
        if (last := max(last, connection.scalar(sa.select(sa.func.max(column))) or 0)) > 0:
            connection.execute(sa.text("SELECT setval(:name, :last)"), {"name": name, "last": last})


def _sequence_of(connection: sa.Connection, table: sa.Table) -> tuple[str, sa.Column[Any]] | None:
    for column in table.primary_key:
        finding = sa.func.pg_get_serial_sequence(_quoted(connection, table.name), column.name)
        if name := connection.scalar(sa.select(finding)):
            return name, column
    return None


def _quoted(connection: sa.Connection, name: str) -> str:
    return connection.dialect.identifier_preparer.quote_identifier(name)
