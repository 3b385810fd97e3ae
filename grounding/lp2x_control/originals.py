"""clingo's own classes, and the means to stand in for them.

`lp2x.install` puts lp2x's Control into the module clingo. So this package keeps the original from before that.
"""
import inspect
from typing import NoReturn, TypeVar

from clingo import Control as ClingoControl

__all__ = ["ClingoControl", "PrivateHandleError", "StandIn", "documented", "is_overridden"]

Class = TypeVar("Class", bound=type)


class PrivateHandleError(RuntimeError, AttributeError):
    """It is an AttributeError too, so that code which only looks for the handle finds none."""

    def __init__(self, owner: object) -> None:
        super().__init__(f"{type(owner).__name__}._rep is a private handle of clingo's C library, and lp2x has none to "
                         "give; only clingo's public interface works")


class StandIn:
    """The first base of a class that is derived from one of clingo's, but wraps no object of the C library."""

    @property
    def _rep(self) -> NoReturn:
        raise PrivateHandleError(self)


def documented(cls: Class) -> Class:
    """Makes all public members the class's own, with clingo's texts where they have none. Wrappers such as clorm's copy
    the members of a class without looking at its bases."""
    for name in dir(cls):
        member = inspect.getattr_static(cls, name)
        if name.startswith("_") or not isinstance(member, property) and not inspect.isfunction(member):
            continue
        texts = (getattr(vars(base).get(name), "__doc__", None) for base in cls.__mro__ if name in vars(base))
        if not member.__doc__:
            member.__doc__ = next(filter(None, texts), None)
        setattr(cls, name, member)
    return cls


def is_overridden(base: type, instance: object, name: str) -> bool:
    """True if the object has a method of this name that is not the empty one of clingo's base class."""
    return hasattr(instance, name) and getattr(type(instance), name, None) is not getattr(base, name, base)
