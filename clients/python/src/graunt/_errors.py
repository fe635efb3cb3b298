"""Graunt's errors and warnings as Python's."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._results import Results


class GrauntError(Exception):
    """A command failed. `problems` has each message, and `results` whatever was written all the same."""

    def __init__(self, *problems: str, results: Results | None = None) -> None:
        super().__init__(*problems)
        self.problems = list(problems)
        self.results = results

    def __str__(self) -> str:
        return "\n".join(self.problems)


class InputError(GrauntError, ValueError):
    """The manifest or the data is wrong."""


class CheckError(GrauntError):
    """A check failed in a strict run."""


class LauncherError(GrauntError):
    """Graunt or Java is missing or too old."""


class GrauntWarning(UserWarning):
    """One of Graunt's warnings, such as a failed check."""
