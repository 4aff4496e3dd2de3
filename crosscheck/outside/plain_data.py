"""The user's data in the types of JSON."""

from typing import Any


def as_json(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {str(key): as_json(part) for key, part in value.items()}
    if isinstance(value, set | frozenset):
        return sorted(map(as_json, value), key=lambda part: (len(repr(part)), repr(part)))
    if isinstance(value, list | tuple | range):
        return list(map(as_json, value))
    return value if isinstance(value, int | float | str | None) else repr(value)
