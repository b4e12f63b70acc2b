"""The `panizzi` command."""

import sys
from types import TracebackType

_report = sys.excepthook


def _report_unless_interrupted(
    kind: type[BaseException], error: BaseException, traceback: TracebackType | None
) -> None:
    if not issubclass(kind, KeyboardInterrupt):
        _report(kind, error, traceback)


# Click takes care of Ctrl-C only once the commands are imported, which takes most of a second.
sys.excepthook = _report_unless_interrupted
