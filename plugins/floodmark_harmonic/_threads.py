"""Keep the linear algebra on one thread."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

_controller = cache(ThreadpoolController)


@contextmanager
def one_thread() -> Iterator[None]:
    """Hold BLAS to one thread.

    The matrices are small, and numpy and scipy each bring a pool of threads. Left alone the pools
    fight over the cores, and a fit takes several times as long.
    """
    with _controller().limit(limits=1, user_api="blas"):
        yield
