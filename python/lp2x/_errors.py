from ._texts import text_of


class Error(RuntimeError):
    """Any failure of lp2x, except for OSError and MemoryError."""


class UsageError(Error, ValueError):
    """An unknown option, or options that do not fit together."""


class InputError(Error):
    """Malformed or unsupported input."""


class MissingProgramError(Error):
    """A solver or a counter is not installed."""


class SolverError(Error):
    """A solver failed, or its answer did not pass the check."""


class ProgramWarning(UserWarning):
    """What the command would print as a warning, and the messages of the grounder."""


BY_EXIT_STATUS: dict[int, type[Exception]] = {64: UsageError, 65: InputError, 69: MissingProgramError, 70: SolverError,
                                              71: MemoryError, 74: OSError}


def error_for(exit_status: int, message: bytes) -> Exception:
    return BY_EXIT_STATUS[exit_status](text_of(message).removesuffix("; see --help"))
