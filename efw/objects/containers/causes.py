"""Saying why a container cannot be read."""

import struct

# A parser that damage has led astray ends in one of these, whose words mean nothing to a user.
_SLIPS = (LookupError, ArithmeticError, AttributeError, TypeError, AssertionError, UnicodeError, struct.error)


def cause_of(error: BaseException) -> str:
    """It ends the sentence "… cannot be read: "."""
    if isinstance(error, MemoryError):
        return "it needs too much memory"
    if isinstance(error, RecursionError):
        return "its parts are nested too deep"
    said = "" if isinstance(error, _SLIPS) else str(error).rstrip(".")
    return said or "it is damaged, or cut short"
