import os
import sys
import tempfile
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Callable, Optional, Union

from . import _native
from ._errors import InputError, UsageError
from ._jobs import Job, warn
from ._texts import Option, Path, bytes_of, text_of, words_of

if TYPE_CHECKING:
    import clingo


def load(paths: Sequence[bytes], text: Optional[bytes], options: Mapping[str, Option]) -> _native.Loaded:
    """Reads the files, or else the text. The grounder's messages become part of an error, or a warning."""
    with tempfile.TemporaryDirectory(prefix="lp2x-") as folder:
        errors, copy = (os.path.join(folder, name) for name in ("errors", "<text>"))
        for path, content in ((errors, b""), (copy, text or b"")):
            with open(path, "wb") as file:
                file.write(content)

        def messages() -> str:
            with open(errors, "rb") as file:
                return text_of(file.read()).strip().replace(folder + os.sep, "")

        words = [*words_of({"grounder": sys.executable, **options}), b"--", *(paths or [os.fsencode(copy)])]
        try:
            loaded = Job(lambda job: _native.load(job, words, os.fsencode(errors))).result()
        except InputError as error:
            raise InputError(f"{messages()}\n{error}".strip().replace(folder + os.sep, "")) from None
        if messages():
            warn(messages())
        return loaded


def with_constants(constants: Optional[Mapping[str, object]], options: Mapping[str, Option]) -> dict[str, Option]:
    return {"const": [f"{name}={value}" for name, value in (constants or {}).items()], **options}


class Program:
    """A ground program. The options of the four ways to get one are those of the command for its input."""

    def __init__(self, get: Callable[[], _native.Loaded], paths: Sequence[bytes] = ()) -> None:
        self._get = get
        self._paths = paths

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
        """Call this before the Control grounds. Each use of the program takes all that it has ground by then."""
        from ._recorder import Recorder
        if len(control.symbolic_atoms) > 0:
            raise UsageError("from_control must come before Control.ground, since clingo does not keep its rules")
        recorder = Recorder()
        control.register_observer(recorder)
        return cls(lambda: load([], recorder.aspif(), options))
