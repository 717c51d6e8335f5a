"""ISO 9660 by pycdlib, under the best names that the disc has. What it finds too damaged goes to The Sleuth Kit."""

import calendar
import io
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import pycdlib
import pytsk3

from efw.objects.containers.causes import cause_of
from efw.objects.containers.disks import sleuth_kit
from efw.objects.containers.disks.sectors import File, Findings, Fork, Sectors, Span, fork_of

_MOST_VISITS = 20
_LARGE_FOLDER_BYTES = 16 * 1024**2


class _Stream(io.RawIOBase):
    """While the disc is being opened, a place that is read again and again is a folder that holds itself."""

    mode = "rb"

    def __init__(self, disc: Sectors) -> None:
        # Told of a cut, pycdlib would shorten files without a word.
        self.disc, self.at, self.size = disc, 0, max(disc.size, 2048 * int.from_bytes(disc.read(32852, 4)))
        self.visits: Counter[int] | None = Counter()

    def seek(self, offset: int, whence: int = 0) -> int:
        self.at = offset + (0, self.at, self.size)[whence]
        return self.at

    def read(self, size: int = -1) -> bytes:
        if self.visits is not None:
            self.visits[self.at] += 1
            if self.visits[self.at] > _MOST_VISITS and size >= 2048:
                raise ValueError("a folder holds itself")
            if size > max(self.disc.size - self.at, _LARGE_FOLDER_BYTES):
                raise ValueError("a folder is larger than the disc")
        data = self.disc.read(self.at, max(min(size, self.size - self.at), 0))
        self.at += len(data)
        return data


def cd_files(disc: Sectors, findings: Findings) -> Iterator[File]:
    findings.label = disc.read(32808, 32).decode("cp437").strip("\0 ")
    cd, stream = pycdlib.PyCdlib(), _Stream(disc)
    try:
        cd.open_fp(stream)  # type: ignore[arg-type]
    except Exception as error:  # It raises all sorts at a disc that is not to the letter of the standard.
        findings.warn(
            f"The disc is not as the standard asks ({cause_of(error)}), so files or long names may be missing"
        )
        return sleuth_kit.files(disc, pytsk3.TSK_FS_TYPE_ISO9660, b"", findings)
    stream.visits = None
    if stream.size > disc.size + 1024**2:
        findings.warn("The image is shorter than its file system")
    # A bridge disc may have no more than a note on its ISO side.
    if cd.has_udf() and (files := list(_udf_files(cd, "/", stream))):
        return iter(files)
    joliet = cd.has_joliet() and not cd.has_rock_ridge()
    return _files(disc, cd.get_record(**{"joliet_path" if joliet else "iso_path": "/"}), "", joliet)


def _files(disc: Sectors, folder: Any, prefix: str, joliet: bool) -> Iterator[File]:
    forks: dict[tuple[str, bool], list[Span]] = {}
    dates, inner = {}, []
    for record in folder.children:
        ridge = record.rock_ridge
        if record.is_dot() or record.is_dotdot() or (ridge and (ridge.relocated_record() or ridge.is_symlink())):
            continue
        name = prefix + _name(record, joliet)
        if ridge and ridge.child_link_record_exists():
            inner.append((ridge.cl_to_moved_dr, name))
        elif record.is_dir():
            inner.append((record, name))
        else:
            # A large file has several records, and a Macintosh's resource fork one of its own.
            span = 2048 * (record.extent_location() + record.xattr_len), record.get_data_length()
            forks.setdefault((name, record.is_associated_file()), []).append(span)
            dates[name] = record.date
    for name, date in dates.items():
        data, resource = (forks.get((name, which), []) for which in (False, True))
        yield File(
            name,
            fork_of(disc, data, sum(length for _, length in data)),
            _seconds(1900 + date.years_since_1900, date.month, date.day_of_month, date.hour, date.minute, date.second),
            resource=fork_of(disc, resource, sum(length for _, length in resource)),
            file_system="ISO 9660",
            fault=disc.fault(data + resource),
        )
    for record, name in inner:
        yield from _files(disc, record, f"{name}/", joliet)


def _name(record: Any, joliet: bool) -> str:
    if record.rock_ridge and (long := record.rock_ridge.name()):
        with suppress(UnicodeError):
            return str(long.decode())
        return str(long.decode("latin-1"))
    name: str = record.file_identifier().decode("utf-16-be" if joliet else "cp437", "replace")
    stem, semicolon, version = name.rpartition(";")
    return (stem if semicolon and version.isdecimal() else name).removesuffix(".")


def _udf_files(cd: Any, folder: str, stream: _Stream) -> Iterator[File]:
    for entry in filter(None, cd.list_children(udf_path=folder)):
        path = folder + entry.file_identifier().decode(entry.file_ident.encoding, "replace")
        if entry.is_dir():
            yield from _udf_files(cd, f"{path}/", stream)
        elif not entry.is_symlink():
            time, size = entry.mod_time, entry.get_data_length()
            fault = stream.disc.fault([(2048 * entry.inode.extent_location(), size)]) if size and entry.inode else None
            modified = _seconds(time.year, time.month, time.day, time.hour, time.minute, time.second)
            yield File(path[1:], Fork(size, partial(_read_udf, cd, path)), modified, file_system="UDF", fault=fault)


def _read_udf(cd: Any, path: str, offset: int, size: int) -> bytes:
    with cd.open_file_from_iso(udf_path=path) as file:
        file.seek(offset)
        return bytes(file.read(size))


def _seconds(*fields: int) -> float:
    with suppress(ValueError):
        return calendar.timegm(fields)
    return 0
