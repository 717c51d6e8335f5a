"""Writes the README's floppy, with the files of a made-up office of 1993: python -m scripts.example_disk"""

import struct
import textwrap
from datetime import datetime
from pathlib import Path

PATH = Path(__file__).resolve().parent.parent / "examples/office.img"
SECTOR, CLUSTER, SECTORS, ROOT_ENTRIES = 512, 1024, 720, 112
SHIPS = (("Marigold", "Timber", 412), ("North Star", "Coal", 655), ("Anna Maria", "Salt", 238))
PARAGRAPHS = (
    "Dear colleague,",
    "The office has had its computer for a year now, and we have given away the typewriter. Every letter of this "
    "spring is on one floppy disk, with the harbour dues and the register of ships.",
    "Our ledgers have lasted since 1871 with no help but a dry room. I am less sure of the disk, and less sure still "
    "of the programs that read it.",
    "So please keep this letter as a test. If you can read it, somebody has looked after the software too.",
    "Yours sincerely,",
)


def letter() -> bytes:
    """WordPerfect 5.1. An attribute is switched on between two C3s, and off between two C4s."""
    large, italic, bold = 2, 8, 12

    def styled(attribute: int, text: str) -> str:
        return f"\xc3{attribute:c}\xc3{text}\xc4{attribute:c}\xc4"

    paragraphs = [
        styled(large, styled(bold, "Harbour Records Office")),
        "12 March 1993",
        styled(bold, "To whoever finds this disk"),
        *("\r".join(textwrap.wrap(each, 65)) for each in PARAGRAPHS),
        styled(italic, "The Keeper of the Records"),
    ]
    return b"\xffWPC" + struct.pack("<I4B4x", 16, 1, 10, 0, 1) + "\n\n".join(paragraphs).encode("latin-1") + b"\n"


def dues() -> bytes:
    """Lotus 1-2-3 Release 2: the version, the range in use, and a record for each label or whole number."""
    rows = [("Ship", "Cargo", "Dues"), *SHIPS]
    records = [(0x00, struct.pack("<H", 0x0406)), (0x06, struct.pack("<4H", 0, 0, 2, len(SHIPS)))]
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            kind, data = (0x0D, struct.pack("<h", value)) if isinstance(value, int) else (0x0F, f"'{value}\0".encode())
            records.append((kind, struct.pack("<BHH", 0xFF, column, row) + data))
    return b"".join(struct.pack("<HH", kind, len(data)) + data for kind, data in [*records, (0x01, b"")])


def register() -> bytes:
    """dBASE III."""
    fields = b"".join(struct.pack("<11sc4xB15x", name, b"C", 12) for name in (b"SHIP", b"CARGO"))
    head = struct.pack("<4BI2H20x", 3, 93, 2, 26, len(SHIPS), 33 + len(fields), 25)
    return head + fields + b"\r" + "".join(f" {ship:12}{cargo:12}" for ship, cargo, _ in SHIPS).encode() + b"\x1a"


def entry(name: str, attributes: int, saved: datetime, cluster: int = 0, size: int = 0) -> bytes:
    stem, _, extension = name.partition(".")
    time, day = saved.hour << 11 | saved.minute << 5, (saved.year - 1980) << 9 | saved.month << 5 | saved.day
    return struct.pack("<11sB10xHHHI", f"{stem:8}{extension}".ljust(11).encode(), attributes, time, day, cluster, size)


def disk() -> bytes:
    """360 KB of FAT12. Its only boot code is INT 18h, which tells the BIOS that there is no system."""
    note = b"Harbour Records Office, spring 1993.\r\nKeep this disk away from the kettle.\r\n"
    files = (
        ("LETTER.WP5", datetime(1993, 3, 12, 10, 30), letter()),
        ("DUES.WK1", datetime(1993, 3, 31, 16, 45), dues()),
        ("SHIPS.DBF", datetime(1993, 2, 26, 9, 12), register()),
        ("README.TXT", datetime(1993, 4, 2, 17, 5), note),
    )
    root, data, chains = entry("HARBOUR", 0x08, datetime(1993, 1, 4, 9)), b"", [0xFFD, 0xFFF]
    for name, saved, content in files:
        first, clusters = len(chains), -(-len(content) // CLUSTER)
        root += entry(name, 0x20, saved, first, len(content))
        data += content.ljust(clusters * CLUSTER, b"\0")
        chains += [*range(first + 1, first + clusters), 0xFFF]
    table = sum(value << 12 * place for place, value in enumerate(chains)).to_bytes(2 * SECTOR, "little")
    shape = struct.pack("<HBHBHHBHHH", SECTOR, CLUSTER // SECTOR, 1, 2, ROOT_ENTRIES, SECTORS, 0xFD, 2, 9, 2)
    boot = ((b"\xeb\x3c\x90EFW     " + shape).ljust(0x3E, b"\0") + b"\xcd\x18").ljust(510, b"\0") + b"\x55\xaa"
    return (boot + 2 * table + root.ljust(32 * ROOT_ENTRIES, b"\0") + data).ljust(SECTORS * SECTOR, b"\0")


if __name__ == "__main__":
    PATH.write_bytes(disk())
