"""Users' text, made safe to show: it can move no cursor, and it always encodes."""

import json
import re
from typing import Any

# Compiled only when a text needs them, which few do.
_UNDECODED = r"[\ud800-\udfff]"
_INVISIBLE = r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]"
_NOT_IN_XML = r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"


def encodable(text: str) -> str:
    """A byte of a file name that is not UTF-8 becomes \\xe9."""
    return text if text.isascii() else re.sub(_UNDECODED, lambda found: f"\\x{ord(found[0]) & 0xFF:02x}", text)


def visible(text: str) -> str:
    """On one line, with control characters spelt out."""
    if text.isprintable():
        return text
    return re.sub(_INVISIBLE, lambda found: found[0].encode("unicode_escape").decode(), encodable(text))


def visible_lines(text: str) -> str:
    return "\n".join(map(visible, text.replace("\r\n", "\n").split("\n")))


def xml_text(text: str) -> str:
    """With the characters that XML cannot hold spelt out."""
    return re.sub(_NOT_IN_XML, lambda found: visible(found[0]), encodable(text))


def json_text(data: object, indent: int | None = 2) -> str:
    text = json.dumps(data, indent=indent)
    return json.dumps(_encodable(data), indent=indent) if "\\ud" in text else text


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _encodable(data: Any) -> Any:
    if isinstance(data, dict):
        return {_encodable(key): _encodable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_encodable(item) for item in data]
    return encodable(data) if isinstance(data, str) else data
