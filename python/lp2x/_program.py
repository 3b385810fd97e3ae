import os
import pathlib
import re
import sys
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Callable, Optional, Union

from . import _native
from ._errors import InputError, UsageError
from ._jobs import Job
from ._texts import Option, Path, bytes_of, keywords_of, text_of

if TYPE_CHECKING:
    import clingo


# Parsing a longer source takes more time than starting a grounder.
LONGEST_SOURCE_HERE = 256 << 10
# The command's own reader handles ground formats, scripts, included files, compression and bare carriage returns.
NEEDS_READER = re.compile(rb"\A(\s*(asp \d|\d+ \d|[cp] \w|\Z)|\x1f|\xef|\xfe|\xff)|#script|#include|\r(?!\n)")


def is_short_and_plain(paths: Sequence[bytes], text: Optional[bytes]) -> bool:
    if not all(map(os.path.isfile, paths)) or sum(map(os.path.getsize, paths)) + len(text or b"") > LONGEST_SOURCE_HERE:
        return False
    sources = [pathlib.Path(os.fsdecode(path)).read_bytes() for path in paths] if text is None else [text]
    return not any(map(NEEDS_READER.search, sources))


def load(paths: Sequence[bytes], text: Optional[bytes], options: Mapping[str, Option]) -> _native.Program:
    """Reads the files, or else the text."""
    keywords = keywords_of(options)
    if all(name == b"const" for name, _ in keywords) and is_short_and_plain(paths, text):
        # Ground input needs no clingo, which takes a while to import.
        from ._grounding import ground
        constants = [os.fsdecode(value or b"") for _, value in keywords]
        if program := ground(list(map(os.fsdecode, paths)), text_of(text or b""), constants):
            return program
    return load_natively(paths, text, options, False)


def load_natively(paths: Sequence[bytes], text: Optional[bytes], options: Mapping[str, Option],
                  keeps_provenance: bool) -> _native.Program:
    keywords, python = keywords_of(options), os.fsencode(sys.executable)
    return Job(lambda job: _native.load(job, keywords, paths, text, python, keeps_provenance)).result()


def stamps_of(paths: Sequence[bytes]) -> list[Optional[float]]:
    """A file that cannot be read again has None."""
    return [os.path.getmtime(path) if os.path.isfile(path) else None for path in paths]


def with_constants(constants: Optional[Mapping[str, object]], options: Mapping[str, Option]) -> dict[str, Option]:
    return {"const": [f"{name}={value}" for name, value in (constants or {}).items()], **options}


class Program:
    """A ground program. The options of the four ways to get one are those of the command for its input."""

    def __init__(self, get: Callable[[], _native.Program], paths: Sequence[bytes] = (),
                 asked: Callable[[], dict[str, Option]] = dict,
                 get_with_provenance: Optional[Callable[[], _native.Program]] = None) -> None:
        self._get = get
        self._get_with_provenance = get_with_provenance or get
        self._paths = paths
        self._asked = asked

    @classmethod
    def _from_sources(cls, paths: Sequence[bytes], text: Optional[bytes], options: Mapping[str, Option]) -> "Program":
        """Keeping the provenance slows the grounder down, so the sources are ground again for the few who need it."""
        loaded, absolute = load(paths, text, options), [os.path.abspath(path) for path in paths]
        stamps = stamps_of(absolute)

        def ground_again() -> _native.Program:
            if stamps_of(absolute) != stamps:
                raise InputError("the files have changed since they were read, so the rules cannot be located")
            return load_natively(absolute, text, options, True)

        return cls(lambda: loaded, absolute, get_with_provenance=None if None in stamps else ground_again)

    def _get_stable(self, with_provenance: bool = False) -> _native.Program:
        if "supp_models" in self._asked():
            raise UsageError("the Control asks for supported models, which only solve finds")
        return self._get_with_provenance() if with_provenance else self._get()

    @classmethod
    def from_source(cls, source: str, constants: Optional[Mapping[str, object]] = None, **options: Option) -> "Program":
        # With a comment at its end, it is never empty.
        return cls._from_sources([], bytes_of(source + "\n%\n"), with_constants(constants, options))

    @classmethod
    def from_files(cls, *paths: Path, constants: Optional[Mapping[str, object]] = None, **options: Option) -> "Program":
        """Any number of source files, or one file in a ground format."""
        if not paths:
            raise UsageError("from_files needs a path")
        return cls._from_sources(list(map(os.fsencode, paths)), None, with_constants(constants, options))

    @classmethod
    def from_aspif(cls, aspif: Union[str, bytes], **options: Option) -> "Program":
        loaded = load([], bytes_of(aspif), options)
        return cls(lambda: loaded)

    @classmethod
    def from_control(cls, control: "clingo.Control", **options: Option) -> "Program":
        """Call this first. Each use of the program takes all that the Control has by then, and its options."""
        from ._follower import ProgramFollower
        follower = ProgramFollower(control, options)
        return cls(follower.program, asked=follower.options)
