"""What decides a plugin's behaviour besides its settings: its code, wherever that was written."""

import inspect
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any


def source_files(package: str) -> list[Path]:
    """Return the Python files of a package or a module, without importing it."""
    try:
        spec = find_spec(package)
    except (ImportError, ValueError):
        spec = None
    if spec is None:
        return []
    if folders := spec.submodule_search_locations:
        return sorted(path for folder in folders for path in Path(folder).rglob("*.py"))
    return [Path(spec.origin)] if spec.origin else []


def ingredients(value: Any, seen: set[int]) -> Iterator[object]:
    """Yield what a class or function is made of, the same in every run while it is unchanged.

    For one that can be imported, that is its module's file. One from a script or a notebook is
    taken apart into its code and the values that this uses, since either may have been changed.
    """
    if isinstance(value, ModuleType):
        yield value.__name__
    elif isinstance(value, CodeType):
        yield from (value.co_code, value.co_names)
        for constant in value.co_consts:
            yield from ingredients(constant, seen)
    elif isinstance(value, type | FunctionType):
        yield value.__qualname__
        if id(value) not in seen:
            seen.add(id(value))
            for part in _parts(value):
                yield from ingredients(part, seen)
    else:
        yield value


def _parts(value: type | FunctionType) -> Iterator[object]:
    if value.__module__ != "__main__" and "<locals>" not in value.__qualname__:
        yield getattr(sys.modules.get(value.__module__), "__file__", None)
    elif isinstance(value, type):
        yield from value.__bases__
        for name, member in vars(value).items():
            if name == "__post_init__" or not name.startswith(("__", "_abc_")):
                yield from (name, _unwrapped(member))
    else:
        yield from (value.__code__, value.__defaults__, value.__kwdefaults__)
        for cell in value.__closure__ or ():
            with suppress(ValueError):  # not yet bound
                yield cell.cell_contents
        used = (name for name in _names(value.__code__) if name in value.__globals__)
        yield from (_unwrapped(value.__globals__[name]) for name in used)


def _unwrapped(member: Any) -> Any:
    """Return the function behind a property or a decorator."""
    member = getattr(member, "fget", None) or member
    return inspect.unwrap(member) if callable(member) else member


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)
