"""The metadata that tags carry whole: XMP, IPTC, ICC profiles and Photoshop's resources. A fault is a ValueError."""

import struct
from collections.abc import Callable, Iterator, Mapping
from typing import Any

MAX_XMP_BYTES = 16 * 1024**2
MAX_PARTS = 50_000
IPTC_RESOURCE, XMP_RESOURCE, EXIF_RESOURCES = 0x0404, 0x0424, (0x0422, 0x0423)

_RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
_ICC_HEADER = 128


def _xmp_root(data: bytes) -> Any:
    from lxml import etree

    if len(data) > MAX_XMP_BYTES:
        raise ValueError(f"it is larger than the {MAX_XMP_BYTES >> 20} MiB that efw reads")
    try:
        root = etree.fromstring(data.strip(b"\0 \t\r\n"), etree.XMLParser(resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError as error:
        raise ValueError(f"it is not well-formed XML ({error.msg})") from None
    if root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
        raise ValueError("it declares a DOCTYPE")
    if next(root.iter(f"{_RDF}RDF"), None) is None:
        raise ValueError("it has no rdf:RDF element")
    return root


def _properties(root: Any, prefixes: Mapping[str, str]) -> Iterator[tuple[str, Any, str | None]]:
    """Each property's name, its element, and its key if it is an attribute."""
    from lxml import etree

    declared: list[Any] = [each for _, each in etree.iterwalk(root, events=("start-ns",))]
    prefixes = {uri: prefix for prefix, uri in reversed(declared) if prefix} | dict(prefixes)
    for element in list(root.iter("{*}*")):
        for key in (None, *element.keys()):
            uri, _, local = (key or element.tag).lstrip("{").rpartition("}")
            if uri in prefixes and f"{{{uri}}}" != _RDF and element is not root:
                yield f"{prefixes[uri]}:{local}", element, key


def xmp_properties(data: bytes, prefixes: Mapping[str, str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for name, _, _ in _properties(_xmp_root(data), prefixes)))


def xmp_without(data: bytes, prefixes: Mapping[str, str], unwanted: Callable[[str], bool]) -> tuple[bytes, list[str]]:
    """The packet without those properties, and their names."""
    from lxml import etree

    root, names = _xmp_root(data), []
    for name, element, key in _properties(root, prefixes):
        if unwanted(name):
            names.append(name)
            if key:
                del element.attrib[key]
            else:
                element.getparent().remove(element)
    return (etree.tostring(root.getroottree(), encoding="utf-8") if names else data), list(dict.fromkeys(names))


def iptc_datasets(data: bytes) -> list[tuple[str, bytes]]:
    """Each dataset's number, such as 2:80, and all its bytes."""
    found: list[tuple[str, bytes]] = []
    at, end = 0, len(data.rstrip(b"\0"))
    while at < end:
        if data[at] != 0x1C or at + 5 > len(data):
            raise ValueError(f"no dataset starts at byte {at}")
        size, start = int.from_bytes(data[at + 3 : at + 5]), at + 5
        if size & 0x8000:
            start += size & 0x7FFF
            size = int.from_bytes(data[at + 5 : start])
        if start + size > len(data) or len(found) >= MAX_PARTS:
            raise ValueError(f"the dataset at byte {at} runs past the end, or is one too many")
        found.append((f"{data[at + 1]}:{data[at + 2]}", data[at : start + size]))
        at = start + size
    return found


def photoshop_resources(data: bytes) -> list[tuple[int, bytes, bytes]]:
    """Each resource's number, its heading up to the length, and its content."""
    found: list[tuple[int, bytes, bytes]] = []
    at, end = 0, len(data.rstrip(b"\0"))
    while at < end:
        if at + 12 > len(data) or not data[at : at + 4].isalnum():
            raise ValueError(f"no resource starts at byte {at}")
        start = at + 6 + (data[at + 6] + 2) // 2 * 2 + 4
        size = int.from_bytes(data[start - 4 : start])
        if start + size > len(data) or len(found) >= MAX_PARTS:
            raise ValueError(f"the resource at byte {at} runs past the end, or is one too many")
        found.append((int.from_bytes(data[at + 4 : at + 6]), data[at : start - 4], data[start : start + size]))
        at = start + size + size % 2
    return found


def photoshop_resource(heading: bytes, content: bytes) -> bytes:
    return heading + len(content).to_bytes(4) + content + bytes(len(content) % 2)


def icc_header(data: bytes) -> dict[str, str]:
    if len(data) < _ICC_HEADER + 4 or data[36:40] != b"acsp":
        raise ValueError("it has no ICC header")
    if (stated := int.from_bytes(data[:4])) != len(data):
        raise ValueError(f"it says that it has {stated} bytes, and has {len(data)}")
    start, count = _ICC_HEADER + 4, int.from_bytes(data[_ICC_HEADER : _ICC_HEADER + 4])
    if start + 12 * count > len(data) or count > MAX_PARTS:
        raise ValueError(f"its table of {count} tags does not fit")
    for name, offset, size in struct.iter_unpack(">4sII", data[start : start + 12 * count]):
        if offset + size > len(data):
            raise ValueError(f"its tag {name.decode('latin-1')} runs past the end")
    kind, space = (data[at : at + 4].decode("latin-1").strip() for at in (12, 16))
    return {"icc.class": kind, "icc.space": space, "icc.version": f"{data[8]}.{data[9] >> 4}"}


def _icc_name(data: bytes) -> str | None:
    """Version 2 has it in ASCII, and version 4 in several languages, of which English is taken, or else the first."""
    start, count = _ICC_HEADER + 4, int.from_bytes(data[_ICC_HEADER : _ICC_HEADER + 4])
    table = struct.iter_unpack(">4sII", data[start : start + 12 * count])
    text = next((data[offset : offset + size] for name, offset, size in table if name == b"desc"), b"")
    length = int.from_bytes(text[8:12])
    if text[:4] == b"desc":
        return text[12 : 12 + length].partition(b"\0")[0].decode("latin-1").strip()
    if text[:4] != b"mluc" or not 0 < length <= min((len(text) - 16) // 12, MAX_PARTS):
        return None
    records = struct.iter_unpack(">2s2xII", text[16 : 16 + 12 * length])
    _, size, offset = min(records, key=lambda record: record[0] != b"en")
    return text[offset : offset + size].decode("utf-16-be", "replace").strip("\0 ")


def facts_of(kind: str, data: bytes, prefixes: Mapping[str, str]) -> dict[str, Any]:
    if kind == "xmp":
        return {"xmp.properties": xmp_properties(data, prefixes)}
    if kind == "iptc":
        return {"iptc.datasets": tuple(dict.fromkeys(name for name, _ in iptc_datasets(data)))}
    if kind == "icc":
        return icc_header(data) | {"icc.name": _icc_name(data)}
    photoshop_resources(data)
    return {}
