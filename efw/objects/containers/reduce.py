"""PKZIP's method Reduce, which neither 7-Zip, unar nor Info-ZIP unpacks. It follows section 5.2 of PKWARE's APPNOTE."""

from collections.abc import Iterator

from efw.objects.containers.reader import DamageError

# It was written only in 1989, for files that fitted a floppy.
MAX_BYTES = 16 * 1024**2
_MARK = 144


def unreduce(packed: bytes, factor: int, size: int) -> bytes:
    if size > MAX_BYTES:
        raise DamageError(f"it is larger than {MAX_BYTES // 1024**2} MiB, the limit for the method Reduce")
    codes, plain, longest = _predicted(packed), bytearray(), 0xFF >> factor
    while len(plain) < size:
        if (byte := next(codes)) != _MARK or not (both := next(codes)):
            plain.append(byte)
            continue
        length = 3 + (both & longest) + (next(codes) if both & longest == longest else 0)
        distance = 1 + (both >> 8 - factor << 8) + next(codes)
        for _ in range(length):
            plain.append(plain[-distance] if distance <= len(plain) else 0)
    return bytes(plain[:size])


def _predicted(packed: bytes) -> Iterator[int]:
    """Each byte has a set of those that are likely to follow it."""
    at = 0

    def bits(count: int) -> int:
        nonlocal at
        start, at = at, at + count
        if at > 8 * len(packed):
            raise DamageError("it is cut short")
        return int.from_bytes(packed[start >> 3 : (start >> 3) + 2], "little") >> (start & 7) & (1 << count) - 1

    followers = [[bits(8) for _ in range(bits(6))] for _ in range(256)][::-1]
    last = 0
    while True:
        likely = followers[last]
        if not likely or bits(1):
            last = bits(8)
        elif (place := bits(max((len(likely) - 1).bit_length(), 1))) < len(likely):
            last = likely[place]
        else:
            raise DamageError("it is damaged")
        yield last
