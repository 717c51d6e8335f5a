"""Names that a guest system accepts. One that is already legal is kept, since files refer to each other by name."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Literal

Style = Literal["8.3", "long", "plain", "mac"]
"""plain is 8.3 without punctuation, for a name that goes on an emulator's command line."""

_ILLEGAL = {"8.3": re.compile(r"[^A-Z0-9!#$%&'()@^_`{}~-]"), "plain": re.compile(r"[^A-Z0-9_]")}
_ILLEGAL_IN_LONG = r'[\x00-\x1f\x7f-\x9f<>:"/\\|?*;\ud800-\udfff\U00010000-\U0010ffff]'
# A start-up script is read in the guest's own code page, by a shell that efw does not know.
_ILLEGAL_IN_SCRIPT = re.compile(r"[^A-Za-z0-9 ._~-]|^-")
_DEVICE = re.compile(r"CON|PRN|AUX|NUL|CLOCK\$|COM\d|LPT\d", re.IGNORECASE)
_LONG_LIMIT = 64
_MAC_LIMIT = 31


def guest_names(names: Sequence[str], style: Style, main: int = 0, reserved: Sequence[str] = ()) -> list[str]:
    """A distinct path for each of `names`. The one at `main` is also fit to stand in a start-up script."""
    result = [""] * len(names)

    def name_folder(entries: list[tuple[int, list[str]]], prefix: str, taken: set[str]) -> None:
        groups: dict[tuple[str, int], list[tuple[int, list[str]]]] = {}
        for place, (first, *rest) in entries:
            groups.setdefault((first, -1 if rest else place), []).append((place, rest))
        choices = {
            key: _choices(key[0], style, scripted=any(place == main for place, _ in group))
            for key, group in groups.items()
        }
        firsts = {key: next(options) for key, options in choices.items()}
        for key in sorted(groups, key=lambda key: firsts[key].upper() != key[0].upper()):
            name = firsts[key]
            while name.upper() in taken:
                name = next(choices[key])
            taken.add(name.upper())
            if key[1] >= 0:
                result[key[1]] = prefix + name
            else:
                name_folder(groups[key], f"{prefix}{name}/", set())

    name_folder([(place, name.split("/")) for place, name in enumerate(names)], "", {name.upper() for name in reserved})
    return result


def _choices(name: str, style: Style, *, scripted: bool) -> Iterator[str]:
    stem, _, extension = name.rpartition(".") if "." in name.strip(".") else (name, "", "")
    if style == "long":
        stem, extension = _long(stem, scripted), _long(extension, scripted)[:16]
        room = _LONG_LIMIT - len(extension) - 1
    elif style == "mac":
        stem, extension = _mac(stem), _mac(extension)[:8]
        room = _MAC_LIMIT - len(extension) - bool(extension)
    else:
        stem, extension, room = _short(stem, style), _short(extension, style)[:3], 8
    suffix = f".{extension}" if extension else ""
    if 0 < len(stem) <= room and not _DEVICE.fullmatch(stem.partition(".")[0]):
        yield stem + suffix
    if _DEVICE.fullmatch(stem.partition(".")[0]):
        stem = stem.replace(".", "_")
    for number in count(1):
        tail = f"{'_' if style == 'plain' else '~'}{number}"
        yield (stem or "FILE")[: room - len(tail)] + tail + suffix


def _unaccented(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


def _short(text: str, style: str) -> str:
    return _ILLEGAL[style].sub("_", re.sub(r"[ .]", "", _unaccented(text).upper()))


def _mac(text: str) -> str:
    roman = unicodedata.normalize("NFC", text).encode("mac-roman", "replace").decode("mac-roman")
    return re.sub(r"[\x00-\x1f:?]", "_", roman)


def _long(text: str, scripted: bool) -> str:
    text = _ILLEGAL_IN_SCRIPT.sub("_", _unaccented(text)) if scripted else unicodedata.normalize("NFC", text)
    # A script's names are narrower, which spares compiling the slow pattern.
    return (text if scripted else re.sub(_ILLEGAL_IN_LONG, "_", text)).strip(" ").rstrip(". ")
