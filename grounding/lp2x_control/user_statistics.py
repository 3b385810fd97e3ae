from collections.abc import Mapping
from typing import Any


def merged(old: Any, new: Any) -> Any:
    """As in clingo: maps and lists are merged, and a function makes a number of the old one."""
    if isinstance(new, Mapping):
        result = old if isinstance(old, UserStatistics) else UserStatistics()
        result.update(new)
        return result
    if isinstance(new, (list, tuple)):
        items = old if isinstance(old, list) else []
        return [merged(items[at] if at < len(items) else None, item) for at, item in enumerate(new)] + items[len(new):]
    return float(new(old) if callable(new) else new)


class UserStatistics(dict[str, Any]):
    """As clingo.StatisticsMap."""

    def __setitem__(self, name: str, value: Any) -> None:
        super().__setitem__(name, merged(self.get(name), value))

    def update(self, values: Mapping[str, Any]) -> None:  # type: ignore[override]
        for name, value in values.items():
            self[name] = value
