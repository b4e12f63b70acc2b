"""A test whose program is missing is skipped."""

import pytest

from tests.support.programs import MissingProgram


def or_skip(make, *arguments):
    try:
        return make(*arguments)
    except MissingProgram as missing:
        pytest.skip(str(missing))
