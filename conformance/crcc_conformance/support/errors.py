"""Exit statuses, and the error that a user can mend."""

from enum import IntEnum


class Exit(IntEnum):
    CONFORMS = 0
    DOES_NOT_CONFORM = 1
    WRONG_INPUT = 2
    UNREACHABLE = 3
    INTERRUPTED = 130


class InputError(Exception):
    """Wrong usage or input. The message names the file, row or field, and the cause."""
