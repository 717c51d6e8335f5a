"""PRONOM's answer for a file, from siegfried."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from efw.host import ahead
from efw.host.files import copy_file, link_or_copy, temporary_folder, work_folder
from efw.objects.members import Member
from efw.objects.siegfried import Siegfried, find_siegfried
from efw.objects.siegfried_library import Matches
from efw.objects.stand_ins import LARGE_BYTES, abridge
from efw.parsing.keyed import frozen


@frozen
class PronomMatch:
    puid: str
    name: str
    basis: str
    by_content: bool
    """A signature matched; not just the extension, or that the file is text."""


def pronom_matches(members: Sequence[Member]) -> list[list[PronomMatch]]:
    """One list for each member."""
    if (
        len(members) == 1
        and _is_plain(members[0])
        and (early := ahead.result(("siegfried", str(members[0].path)), Matches))
    ):
        return [*map(parse_matches, early.values())]
    if not members or not (siegfried := find_siegfried()):
        return [[] for _ in members]
    # siegfried reads the extension from the path and wants the path in UTF-8, so others go by a link.
    if all(_is_plain(member) and (siegfried.follows_links or not member.path.is_symlink()) for member in members):
        return _identify([str(member.path) for member in members], siegfried)
    # Stand-ins are made one at a time, so that a folder of large files does not fill the temporary folder.
    if len(members) > 1 and any(member.size > LARGE_BYTES for member in members):
        small = iter(pronom_matches([member for member in members if member.size <= LARGE_BYTES]))
        return [pronom_matches([member])[0] if member.size > LARGE_BYTES else next(small) for member in members]
    with work_folder(temporary_folder()) as folder:
        links, notes = [], []
        for number, member in enumerate(members):
            links.append(os.path.join(folder, f"{number}.{member.plain_extension}".rstrip(".")))
            notes.append(abridge(member.path, Path(links[-1])) if member.size > LARGE_BYTES else None)
            if not notes[-1]:
                (link_or_copy if siegfried.follows_links else copy_file)(member.path.absolute(), Path(links[-1]))
        return [
            [replace(match, basis=f"{match.basis}; {note}") if note else match for match in matches]
            for matches, note in zip(_identify(links, siegfried), notes, strict=True)
        ]


def _is_plain(member: Member) -> bool:
    named = member.path.name == member.base_name or member.path.suffix[1:] == member.extension
    return member.size <= LARGE_BYTES and named and str(member.path).isprintable()


def _identify(paths: list[str], siegfried: Siegfried) -> list[list[PronomMatch]]:
    matches = siegfried.matches(list(dict.fromkeys(paths)))
    return [parse_matches(matches[path]) for path in paths]


def parse_matches(matches: Sequence[Mapping[str, Any]]) -> list[PronomMatch]:
    """From siegfried's JSON."""
    return [
        PronomMatch(
            match["id"],
            match["format"] if match["version"] in match["format"] else f"{match['format']} {match['version']}",
            "PRONOM: " + "; ".join(filter(None, [match["basis"], match["warning"]])),
            by_content=any(word in match["basis"] for word in ("byte match", "container", "xml match", "riff match")),
        )
        for match in matches
        if match["id"] != "UNKNOWN"
    ]
