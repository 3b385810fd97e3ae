import struct
from typing import Optional

HEADER = struct.Struct("5i")


class Found:
    """An answer as `packedAnswer` of lp2x/binding.h has packed it. Most of it is unpacked only if it is read."""
    __slots__ = ("_packed", "_cost_count", "_truth_count", "is_proven", "open_consequences")

    def __init__(self, packed: bytes) -> None:
        self._packed = packed
        is_proven, open_count, self._cost_count, self._truth_count, _ = HEADER.unpack_from(packed)
        self.is_proven = bool(is_proven)
        self.open_consequences: Optional[int] = None if open_count < 0 else open_count

    def costs(self) -> list[int]:
        return list(struct.unpack_from(f"{self._cost_count}q", self._packed, HEADER.size))

    def truth(self) -> bytes:
        """Has a byte for each atom, up to the last true one. Atom 0 is true."""
        start = HEADER.size + 8 * self._cost_count
        return self._packed[start:start + self._truth_count]

    def texts(self) -> list[list[bytes]]:
        """Returns the consequences, the shown values such as dl(x,3) with any real cost, and the hidden values."""
        rest = self._packed[HEADER.size + 8 * self._cost_count + self._truth_count:]
        return [list(filter(None, part.split(b"\n"))) for part in rest.rsplit(b"\0", 2)]
