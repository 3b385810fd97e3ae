"""The statistics that an application keeps by itself, through `on_statistics`."""
from collections.abc import ItemsView, Iterator, KeysView, Mapping, Sequence, ValuesView
from typing import Any

import clingo

from .originals import StandIn, documented


def merged(old: Any, new: Any) -> Any:
    """As in clingo, maps and arrays are merged, and a function makes a number of the old one."""
    if isinstance(new, (Mapping, Sequence)) and not isinstance(new, str):
        kind = StatisticsMap if isinstance(new, Mapping) else StatisticsArray
        result: Any = old if isinstance(old, kind) else kind()
        if new is not result:
            result.update(new)
        return result
    return float(new(old) if callable(new) else new)


def plain(value: Any) -> Any:
    """Returns a copy that consists of dictionaries and lists."""
    if isinstance(value, StatisticsMap):
        return {name: plain(each) for name, each in value.items()}
    return list(map(plain, value)) if isinstance(value, StatisticsArray) else value


@documented
class StatisticsArray(StandIn, clingo.StatisticsArray):  # type: ignore[misc]
    def __init__(self) -> None:
        self._items: list[Any] = []

    def __len__(self) -> int:
        return len(self._items)

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __setitem__(self, index: Any, value: Any) -> None:
        self._items[index] = merged(self._items[index], value)

    def append(self, value: Any) -> None:
        self._items.append(merged(None, value))


@documented
class StatisticsMap(StandIn, clingo.StatisticsMap):  # type: ignore[misc]
    def __init__(self) -> None:
        self._items: dict[str, Any] = {}

    def __len__(self) -> int:
        return len(self._items)

    def __getitem__(self, name: str) -> Any:
        return self._items[name]

    def __setitem__(self, name: str, value: Any) -> None:
        self._items[name] = merged(self._items.get(name), value)

    def __contains__(self, name: object) -> bool:
        return name in self._items

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def items(self) -> ItemsView[str, Any]:
        return self._items.items()

    def keys(self) -> KeysView[str]:
        return self._items.keys()

    def values(self) -> ValuesView[Any]:
        return self._items.values()
