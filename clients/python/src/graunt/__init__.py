"""Runs Graunt on data frames. The launcher is the one that the variable GRAUNT names, or else graunt on the PATH."""

from ._commands import backtest, check, compare, read_data, read_results, run
from ._errors import CheckError, GrauntError, GrauntWarning, InputError, LauncherError
from ._results import Results

__all__ = [
    "CheckError",
    "GrauntError",
    "GrauntWarning",
    "InputError",
    "LauncherError",
    "Results",
    "backtest",
    "check",
    "compare",
    "read_data",
    "read_results",
    "run",
]
