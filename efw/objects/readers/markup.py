"""Values out of XML metadata by pattern, which works on a cut-off document and expands no entity."""

import html
import re
from functools import cache

from efw.objects.readers import MAX_TEXT, Clues
from efw.parsing.document import encoding_of

HEAD_BYTES = 256 * 1024


def decoded(data: bytes) -> str:
    try:
        return data.decode(encoding_of(data))
    except UnicodeDecodeError as error:
        cut_off = error.start >= len(data) - 4 or error.encoding != "utf-8"
        return data.decode(encoding_of(data) if cut_off else "cp1252", "replace")


@cache
def _pattern(name: str) -> re.Pattern[str]:
    return re.compile(rf"""{name}(?<=[<:\s]{name})(?:\s*=\s*(?:"([^"]*)"|'([^']*)')|(?:\s[^<>]{{0,300}}+)?>([^<]*))""")


def value_of(text: str, name: str) -> str | None:
    """The first element or attribute with this local name."""
    found = _pattern(name).search(text)
    value = (found[1] or found[2] or found[3] or "").strip() if found else ""
    return html.unescape(value[: 10 * MAX_TEXT]).strip() or None


def read_xmp(data: bytes, clues: Clues, dates: tuple[str, ...] = ("ModifyDate", "CreateDate")) -> None:
    text = decoded(data[:HEAD_BYTES])
    clues.creator(value_of(text, "CreatorTool"))
    clues.creator(value_of(text, "Producer"))
    for name in dates:
        clues.date(f"XMP {name}", value_of(text, name))
