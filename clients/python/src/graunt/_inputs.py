"""Turns Python's values into a manifest's, and data frames into files."""

from __future__ import annotations

import contextlib
import datetime
import decimal
import hashlib
import json
import math
import numbers
import os
import re
from pathlib import Path
from typing import Any, Iterable, Mapping

import pandas as pd

from ._errors import InputError
from ._frames import date_text, number_text, to_csv
from ._results import read_record


class Inputs:
    """Keeps frames under `frames` in the folder of results, so that the run can be replayed and compared.

    Each is filed under its checksum, so a run that fails leaves those of the earlier run as they were. On leaving, the
    frames that run.json no longer lists are removed.
    """

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._files = self._listed()
        self._is_new = not folder.exists()

    def __enter__(self) -> Inputs:
        return self

    def __exit__(self, *thrown: object) -> None:
        for file in self._files - self._listed():
            with contextlib.suppress(OSError):
                file.unlink()
                file.parent.rmdir()
                file.parent.parent.rmdir()
        if self._is_new:
            with contextlib.suppress(OSError):
                self._folder.rmdir()

    def _listed(self) -> set[Path]:
        names = read_record(self._folder).get("inputs", ())
        return {self._folder / name for name in names if re.fullmatch(r"frames/[0-9a-f]{16}/frame-[\w-]*\.csv", name)}

    def json(self, value: Any, key: str = "") -> str:
        """A value as one line of JSON, in which every scalar is text: Graunt's keys decide what it means."""
        return json.dumps(self._plain(value, key))

    def files(self, value: Any, key: str) -> list[str]:
        """The names of a file or a frame, or of a list of those."""
        items = [] if value is None else value if isinstance(value, (list, tuple)) else [value]
        for item in items:
            if not isinstance(item, (str, os.PathLike, pd.DataFrame)):
                raise InputError(f"{key}: found a {type(item).__name__}; give a data frame or a file's name")
        return [self._write(item, key) if isinstance(item, pd.DataFrame) else str(path(item)) for item in items]

    def _plain(self, value: Any, key: str) -> Any:
        if isinstance(value, pd.DataFrame):
            return self._write(value, key)
        if isinstance(value, pd.Series):
            raise InputError(f"{key}: a Series could be a list, a dict or a table; use tolist, to_dict or reset_index")
        if isinstance(value, Mapping):
            names = [_scalar(name, key) for name in value]
            if len(set(names)) < len(names):
                raise InputError(f"{key}: a key is given twice among {names}; keep one")
            return {name: self._plain(item, f"{key}.{name}".lstrip(".")) for name, item in zip(names, value.values())}
        if isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0:
            items = sorted(value) if isinstance(value, (set, frozenset)) else value
            return [self._plain(item, key) for item in items]
        return None if value is None else _scalar(value, key)

    def _write(self, frame: pd.DataFrame, key: str) -> str:
        content = to_csv(frame, key)
        name = re.sub(r"[^A-Za-z0-9]+", "-", key.rpartition(".")[2])
        file = self._folder / "frames" / hashlib.sha256(content).hexdigest()[:16] / f"frame-{name}.csv"
        self._files.add(file)
        if not file.exists() or file.read_bytes() != content:
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(content)
        return str(file)


def path(name: str | os.PathLike[str]) -> Path:
    """A file's full name, which no command takes for a flag."""
    return Path(os.path.expanduser(name)).absolute()


def _scalar(value: Any, key: str) -> str:
    if getattr(value, "ndim", None) == 0:  # One of numpy's
        value = pd.Timestamp(value[()]) if value.dtype.kind == "M" else value.item()
    if isinstance(value, str):
        return value
    if isinstance(value, os.PathLike):
        return str(path(value))
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (numbers.Real, decimal.Decimal)) and math.isfinite(value):
        return number_text(value)
    if isinstance(value, datetime.date) and value is not pd.NaT:
        return date_text(value)
    raise InputError(f"{key}: found {value!r}; give text, a finite number, a list, a dict or a data frame")
