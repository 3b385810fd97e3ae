"""Between Python's values and the bytes of the native module. Bytes that are not UTF-8 survive the round trip."""
import os
from collections.abc import Mapping, Sequence
from typing import Optional, Union

Path = Union[str, "os.PathLike[str]"]
Option = Union[None, bool, int, float, Path, Sequence[str]]


def text_of(raw: bytes) -> str:
    return raw.decode(errors="surrogateescape")


def bytes_of(text: Union[str, bytes]) -> bytes:
    return text if isinstance(text, bytes) else text.encode(errors="surrogateescape")


def keywords_of(options: Mapping[str, Option]) -> list[tuple[bytes, Optional[bytes]]]:
    """no_simplify=True is the flag no-simplify, and a list repeats its option."""
    keywords: list[tuple[bytes, Optional[bytes]]] = []
    for keyword, given in options.items():
        name = os.fsencode(keyword.replace("_", "-"))
        for value in given if isinstance(given, (list, tuple)) else [given]:
            if value is True:
                keywords.append((name, None))
            elif value is not None and value is not False:
                keywords.append((name, os.fsencode(value if isinstance(value, os.PathLike) else str(value))))
    return keywords
