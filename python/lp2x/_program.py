import os
import sys
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Callable, Optional, Union

from . import _native
from ._errors import UsageError
from ._jobs import Job
from ._texts import Option, Path, bytes_of, keywords_of

if TYPE_CHECKING:
    import clingo


def ground(options: list[bytes], files: list[bytes]) -> Optional[tuple[bytes, bytes]]:
    """Ground input needs no clingo, which takes a while to import."""
    from . import _grounding
    return _grounding.ground(options, files)


def load(paths: Sequence[bytes], text: Optional[bytes], options: Mapping[str, Option]) -> _native.Program:
    """Reads the files, or else the text."""
    keywords = keywords_of(options)
    return Job(lambda job: _native.load(job, keywords, paths, text, os.fsencode(sys.executable), ground)).result()


def with_constants(constants: Optional[Mapping[str, object]], options: Mapping[str, Option]) -> dict[str, Option]:
    return {"const": [f"{name}={value}" for name, value in (constants or {}).items()], **options}


class Program:
    """A ground program. The options of the four ways to get one are those of the command for its input."""

    def __init__(self, get: Callable[[], _native.Program], paths: Sequence[bytes] = (),
                 asked: Callable[[], dict[str, Option]] = dict) -> None:
        self._get = get
        self._paths = paths
        self._asked = asked

    def _get_stable(self) -> _native.Program:
        if "supp_models" in self._asked():
            raise UsageError("the Control asks for supported models, which only solve finds")
        return self._get()

    @classmethod
    def from_source(cls, source: str, constants: Optional[Mapping[str, object]] = None, **options: Option) -> "Program":
        # With a comment at its end, it is never empty.
        loaded = load([], bytes_of(source + "\n%\n"), with_constants(constants, options))
        return cls(lambda: loaded)

    @classmethod
    def from_files(cls, *paths: Path, constants: Optional[Mapping[str, object]] = None, **options: Option) -> "Program":
        """Any number of source files, or one file in a ground format."""
        if not paths:
            raise UsageError("from_files needs a path")
        names = [os.fsencode(path) for path in paths]
        loaded = load(names, None, with_constants(constants, options))
        return cls(lambda: loaded, [os.path.abspath(name) for name in names])

    @classmethod
    def from_aspif(cls, aspif: Union[str, bytes], **options: Option) -> "Program":
        loaded = load([], bytes_of(aspif), options)
        return cls(lambda: loaded)

    @classmethod
    def from_control(cls, control: "clingo.Control", **options: Option) -> "Program":
        """Call this first. Each use of the program takes all that the Control has by then, and its options."""
        from ._follower import Follower
        follower = Follower(control)
        return cls(lambda: load([], follower.aspif(), options), asked=follower.options)
