from typing import Any, Callable, Optional, Union

import clingo

Listener = Callable[[str, str], None]


class Configuration:
    """As clingo.Configuration, whose keys and values it has. Each new value becomes the option of that name."""

    def __init__(self, own: clingo.Configuration, on_value: Listener) -> None:
        self.__dict__.update(_own=own, _on_value=on_value)

    def __getattr__(self, name: str) -> Any:
        return self._wrapped(getattr(self._own, name))

    def __setattr__(self, name: str, value: object) -> None:
        before = getattr(self._own, name)
        setattr(self._own, name, value)
        try:
            self._on_value(name.replace("_", "-"), str(value))
        except Exception:
            setattr(self._own, name, before)
            raise

    def __len__(self) -> int:
        return len(self._own)

    def __getitem__(self, position: int) -> "Configuration":
        return Configuration(self._own[position], self._on_value)

    def _wrapped(self, value: Any) -> Optional[Union[str, "Configuration"]]:
        return Configuration(value, self._on_value) if isinstance(value, clingo.Configuration) else value
