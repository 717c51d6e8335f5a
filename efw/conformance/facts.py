"""What expressions can ask about one image of a TIFF. Each value is read when it is first asked for."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from efw.conformance.embedded import facts_of
from efw.conformance.operations import items
from efw.conformance.structure import ASCII, TYPES, Directory, Entry, Tiff

# The field that tells a thumbnail or mask from an image in its own right.
_MAIN = "main_image"
_FIRST_PRIVATE = 32768
# The kinds of directory whose tags may also stand in the image's own.
_OWN = ("image", "exif")
_PLAIN = (str, int, float)


class ImageFacts(dict[str, Any]):
    def __init__(self, tiff: Tiff, directory: Directory | None) -> None:
        self.tiff, self.directory = tiff, directory
        self.update(size=tiff.size, pages=tiff.pages, page=directory and directory.page, big_tiff=tiff.layout.big)

    def __missing__(self, name: str) -> Any:
        """A check asks for some seventy names, most of them plain tags, so those are answered first."""
        tiff, directory = self.tiff, self.directory
        if directory and not directory.children and (tag := tiff.vocabulary.tags.get(name.lstrip("?"))):
            entry = directory.by_number.get(tag.number) if tag.directory in _OWN else None
            if name[0] == "?":
                value: Any = entry is not None
            else:
                value = tiff.value(entry) if entry else tiff.vocabulary.defaults.get(name)
        else:
            value = self._find(name)
        self[name] = value
        return value

    def _entry(self, name: str) -> Entry | None:
        """The image's own, or that of a directory which belongs to it."""
        tag, directory = self.tiff.vocabulary.tags[name], self.directory
        if not directory:
            return None
        if tag.directory in _OWN and tag.number in directory.by_number:
            return directory.by_number[tag.number]
        if not directory.children:
            return None
        return next(
            (each.by_number.get(tag.number) for each in _attached(directory) if each.kind == tag.directory), None
        )

    def _find(self, name: str) -> Any:
        vocabulary = self.tiff.vocabulary
        if name in vocabulary.tags:
            entry = self._entry(name)
            return self.tiff.value(entry) if entry else vocabulary.defaults.get(name) if self.directory else None
        if name in vocabulary.fields:
            return vocabulary.fields[name](self) if self.directory else None
        if name[0] in "?#":
            entry = self._entry(name[1:]) if name[1:] in vocabulary.tags else None
            if name[0] == "?":
                return bool(entry) or (name[1:] not in vocabulary.tags and self[name[1:]] not in (None, ()))
            return entry.length if entry and entry.type != ASCII else len(items(self[name[1:]]))
        if name == "byte_order":
            return "little-endian" if self.tiff.layout.order == "<" else "big-endian"
        numbers, known = sorted(self.directory.by_number) if self.directory else [], vocabulary.known_in("image")
        if name in ("tags", "unknown_tags"):
            return tuple(number for number in numbers if name == "tags" or number not in known)
        if name == "private_tags":
            return tuple(number for number in numbers if number >= _FIRST_PRIVATE)
        if name == "tag_names":
            return tuple(known[number][0] for number in numbers if number in known)
        if name == "tag_types":
            entries = (each for each in self.directory.entries if each.number in known) if self.directory else ()
            return tuple(f"{known[each.number][0]}:{TYPES[each.type].name}" for each in entries if each.type in TYPES)
        kind, _, part = name.partition(".")
        if kind == "sub_image":
            below = (each for some in self.directory.children.values() for each in some) if self.directory else ()
            return next((ImageFacts(self.tiff, each)[part] for each in below if each.kind == "image"), None)
        if part == "strings":
            entry = self._entry(kind)
            return entry and (self.tiff.data(entry) or b"").rstrip(b"\0").count(0) + 1
        for number in numbers:
            if self.directory and number in known and known[number][1].holds == kind:
                with suppress(ValueError):
                    data = self.tiff.data(self.directory.by_number[number]) or b""
                    return facts_of(kind, data, vocabulary.prefixes).get(name)
        return None


def _attached(directory: Directory) -> Iterator[Directory]:
    for child in (child for children in directory.children.values() for child in children if child.kind != "image"):
        yield child
        yield from _attached(child)


def first_image(tiff: Tiff) -> ImageFacts:
    return ImageFacts(tiff, next(iter(tiff.directories), None))


def facts_for(tiff: Tiff, directory: Directory, first: ImageFacts | None) -> ImageFacts:
    """`first` spares reading again what is known of the first image."""
    if first and first.directory is directory:
        return first
    return ImageFacts(tiff, directory if directory.kind == "image" else None)


def main_images(tiff: Tiff, first: ImageFacts | None = None) -> Iterator[ImageFacts]:
    """Those that are no thumbnail or mask; where there is none, the first."""
    found = False
    for directory in tiff.directories:
        if directory.kind == "image" and (facts := facts_for(tiff, directory, first))[_MAIN]:
            found = True
            yield facts
    if not found:
        yield first_image(tiff)


def properties_of(tiff: Tiff, first: ImageFacts | None = None) -> dict[str, Any]:
    """Those of the first main image, as plain JSON."""
    if not tiff.directories:
        return {}
    facts = next(main_images(tiff, first))
    values = ((name, facts[name]) for name in ("pages", "byte_order", *tiff.vocabulary.properties))
    return {name: value for name, value in values if isinstance(value, _PLAIN)}
