"""The generator and the info group of an RTF file."""

import re
from typing import BinaryIO

from efw.objects.readers import Clues
from efw.objects.readers.declared import offer
from efw.objects.readers.markup import HEAD_BYTES


def read(stream: BinaryIO, clues: Clues) -> None:
    data = stream.read(HEAD_BYTES).replace(b"\r", b"").replace(b"\n", b"")
    if re.match(rb"\{\\rtf\d? ?(\\adeflang\d+)?(\\mac\b|\\ansi\\ansicpg10000)", data):
        clues.origin = "Macintosh"
    found = re.search(rb"\\generator (?<!\\\\generator )([^;{}]{1,200})", data)
    generator = found[1].decode("cp1252", "replace") if found else None
    fields: dict[str, object] = {"application": generator}
    # Other programs write \vern too, with numbers of their own, but do not count the words.
    if b"{\\nofwords" in data and (number := re.search(rb"\{\\vern(\d{1,5})\}", data)):
        fields |= {"saved_by": int(number[1]) >> 13 & 7, "minor": int(number[1]) >> 7 & 63}
    offer(stream, clues, fields, otherwise=generator)
    for label, word in (("last saved", b"revtim"), ("created", b"creatim")):
        if found := re.search(rb"\\%s ?\\yr(\d{1,4}) ?\\mo(\d\d?) ?\\dy(\d\d?)" % word, data):
            clues.date(f"{label}, in the RTF info", b"-".join(found.groups()))
