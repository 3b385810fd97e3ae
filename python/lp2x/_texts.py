"""Between Python's values and the bytes of the native module. Bytes that are not UTF-8 survive the round trip."""
import os
from collections.abc import Mapping, Sequence
from typing import Union

Path = Union[str, "os.PathLike[str]"]
Option = Union[None, bool, int, float, Path, Sequence[str]]


def text_of(raw: bytes) -> str:
    return raw.decode(errors="surrogateescape")


def bytes_of(text: Union[str, bytes]) -> bytes:
    return text if isinstance(text, bytes) else text.encode(errors="surrogateescape")


def words_of(options: Mapping[str, Option]) -> list[bytes]:
    """no_simplify=True is --no-simplify, and a list repeats its option."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            words.append(flag)
        elif isinstance(value, (list, tuple)):
            words += [f"{flag}={each}" for each in value]
        elif value is not None and value is not False:
            words.append(f"{flag}={os.fspath(value) if isinstance(value, os.PathLike) else value}")
    return [os.fsencode(word) for word in words]
