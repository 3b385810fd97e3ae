from typing import Any, Callable, Optional

import clingo

from .originals import StandIn, documented

Listener = Callable[[str, str], None]


@documented
class Configuration(StandIn, clingo.Configuration):  # type: ignore[misc]
    """It has the keys and values of clingo's own configuration. Each new value becomes lp2x's option of that name."""

    def __init__(self, own: clingo.Configuration, on_value: Listener) -> None:
        self.__dict__.update(_own=own, _on_value=on_value)

    def __getattr__(self, name: str) -> Any:
        if name == "_rep":
            return object.__getattribute__(self, name)
        value = getattr(self._own, name)
        return Configuration(value, self._on_value) if isinstance(value, clingo.Configuration) else value

    def __setattr__(self, name: str, val: object) -> None:
        before = getattr(self._own, name)
        setattr(self._own, name, val)
        if getattr(self._own, name) == before:
            return
        try:
            self._on_value(name.replace("_", "-"), str(val).replace(" ", ""))
        except Exception:
            setattr(self._own, name, before)
            raise

    def __len__(self) -> int:
        return len(self._own)

    def __getitem__(self, idx: int) -> "Configuration":
        return Configuration(self._own[idx], self._on_value)

    def description(self, name: str) -> str:
        return str(self._own.description(name))

    @property
    def is_array(self) -> bool:
        return bool(self._own.is_array)

    @property
    def keys(self) -> Optional[list[str]]:
        return self._own.keys  # type: ignore[no-any-return]
