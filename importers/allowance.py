"""What one file may unpack to, counted over all its layers and members."""

from collections.abc import Iterator

from importers import limits
from importers.errors import FileError

_ADVICE = "If it is sound, unpack it and import its contents."


class Allowance:
    def __init__(self) -> None:
        self._packed = self._unpacked = self._members = 0

    def earn(self, packed: int) -> None:
        """Count bytes of the file itself."""
        self._packed += packed

    def spend(self, unpacked: int) -> None:
        self._unpacked += unpacked
        refuse_bomb(self._packed, self._unpacked)

    def spending(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        for chunk in chunks:
            self.spend(len(chunk))
            yield chunk

    def count_members(self, count: int) -> None:
        self._members += count
        if self._members > limits.MAX_MEMBERS:
            raise too_many_members()


def refuse_bomb(packed: int, unpacked: int) -> None:
    if unpacked > limits.MAX_UNPACKED_BYTES:
        size = limits.MAX_UNPACKED_BYTES >> 30
        raise FileError(f"The file unpacks to more than the limit of {size} GiB. {_ADVICE}")
    if unpacked > max(limits.UNPACKED_BYTES_AT_ANY_RATIO, limits.MAX_PACKING_RATIO * packed):
        raise FileError(
            f"The file unpacks to more than the limit of {limits.MAX_PACKING_RATIO} times its "
            f"size. {_ADVICE}"
        )


def too_many_members() -> FileError:
    return FileError(f"The archive has more than the limit of {limits.MAX_MEMBERS:,} members.")
