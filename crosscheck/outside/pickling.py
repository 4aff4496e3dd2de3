"""Sending a user's Python object to another process, with its functions still knowing their source."""

import io
import marshal
import sys
from collections.abc import Sequence
from importlib.machinery import PathFinder
from types import CodeType, ModuleType
from typing import Any

import cloudpickle

from crosscheck.outside.host.loading import is_users_file

STABLE_MARSHAL = 2
"""Later versions depend on reference counts, so the same code would not always have the same digest."""


class SourcePickler(cloudpickle.Pickler):  # type: ignore[misc]
    """cloudpickle drops the file names of code, without which there is no traceback and no coverage."""

    def __init__(self) -> None:
        self._buffer = io.BytesIO()
        super().__init__(self._buffer)
        self.sources: set[str] = set()
        """The files and cells of the code that has been pickled."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, CodeType):
            self.sources.add(value.co_filename)
            return marshal.loads, (marshal.dumps(value, STABLE_MARSHAL),)
        return super().reducer_override(value)

    def pickled(self, value: object, functions: Sequence[Any]) -> bytes:
        """The modules of `functions` go along if they could not be imported there, as is usual for tests."""
        modules = {sys.modules.get(getattr(function, "__module__", None) or "") for function in functions}
        by_value = [module for module in modules if module and _cannot_be_imported(module)]
        for module in by_value:
            cloudpickle.register_pickle_by_value(module)
        try:
            self.dump(value)
        finally:
            for module in by_value:
                cloudpickle.unregister_pickle_by_value(module)
        return self._buffer.getvalue()


def _cannot_be_imported(module: ModuleType) -> bool:
    top = module.__name__.partition(".")[0]
    is_users = is_users_file(getattr(module, "__file__", None) or "")
    return top != "__main__" and is_users and not PathFinder.find_spec(top)
