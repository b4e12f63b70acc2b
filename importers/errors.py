"""The two ways in which reading or writing fails."""


class FileError(Exception):
    """The file as a whole, or the rest of it, cannot be read."""


class RecordError(Exception):
    """One record cannot be read or written. The others are not affected."""
