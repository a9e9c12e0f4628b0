"""Share a group of options between commands."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any

Command = Callable[..., None]


def option_group(
    name: str, build: Callable[..., Any], check: Callable[..., None] | None = None
) -> Callable[[Command], Command]:
    """Make a decorator that fills a command's parameter ``name`` from the options of ``build``.

    ``check`` sees all that was given to the command, and what was built from it.
    """
    shared = inspect.signature(build).parameters

    def decorate(command: Command) -> Command:
        @wraps(command)
        def with_group(**given: Any) -> None:
            built = build(**{key: given[key] for key in shared})
            if check:
                check(given, built)
            command(**{key: given[key] for key in given.keys() - shared.keys()}, **{name: built})

        own = [each for key, each in inspect.signature(command).parameters.items() if key != name]
        parameters = [each.replace(kind=each.KEYWORD_ONLY) for each in (*own, *shared.values())]
        with_group.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        with_group.__annotations__ = {each.name: each.annotation for each in parameters}
        return with_group

    return decorate
