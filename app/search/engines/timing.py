"""How long a request has waited for the engine."""

import time
from collections.abc import Callable
from contextvars import ContextVar
from functools import wraps
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

engine_seconds = ContextVar("engine_seconds", default=0.0)
"""Whoever wants to know sets it to 0 first."""


def timed(method: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    @wraps(method)
    def timing(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        started = time.perf_counter()
        try:
            return method(*arguments, **named)
        finally:
            engine_seconds.set(engine_seconds.get() + time.perf_counter() - started)

    return timing
