"""What liecert raises, and what it warns of."""

import inspect
import warnings


class LiecertError(Exception):
    """The base of every exception here."""


class InputError(LiecertError, ValueError):
    """The input is wrong or over a limit."""


class UnsupportedType(InputError, TypeError):
    """An object is of a type that liecert does not read."""


class NotSemisimple(InputError):
    """The input is a Lie algebra, but not a semisimple one."""


class GaveUp(LiecertError):
    """A search ended without an answer."""


class OutOfTime(GaveUp, TimeoutError):
    """A search reached its time limit."""


class Rejected(LiecertError):
    """A certificate is malformed, false or over a limit. `rule` is the one that it breaks."""

    def __init__(self, reason: str, rule: str) -> None:
        super().__init__(reason, rule)
        self.rule = rule

    def __str__(self) -> str:
        return str(self.args[0])


class InternalError(LiecertError, RuntimeError):
    """A bug in liecert."""


class Remark(UserWarning):
    """How an input was read, where something else may have been meant."""


def remark(text: str) -> None:
    """Warns, at the first caller outside this package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(text, Remark, stacklevel=level)
