"""Data frames to CSV and back, with every digit and every label kept."""

from __future__ import annotations

import datetime
import decimal
import numbers
import re
from pathlib import Path
from typing import Any, Collection

import pandas as pd

from ._errors import InputError

# Columns of results that hold the user's own names, which may look like numbers.
LABELS = set("population case scenario cause valuation measure line shocked reference parameter age".split())
# And those that hold words, though they may be empty throughout.
LABELS |= set("finding remedy where note".split())
WHOLE = set("year year-a year-b origin horizon path cohort from to forecasts icd".split())
NUMBER = r"-?(0|[1-9]\d*)(\.\d+)?(E-?\d+)?"
GUARD = re.compile(r"'('*\s*[-=+@]|[Nn][Aa]$)")
SAMPLE_ROWS = 1000


def number_text(number: Any) -> str:
    """The shortest text that reads back as the same number. A whole number has no point."""
    if isinstance(number, numbers.Integral):
        return str(int(number))
    return repr(float(number)).removesuffix(".0")


def date_text(date: datetime.date) -> str:
    """The date as ISO 8601 has it, with the time unless that is midnight."""
    if isinstance(date, datetime.datetime) and date.time() == datetime.time():
        date = date.date()
    return date.isoformat()


def to_csv(frame: pd.DataFrame, key: str) -> bytes:
    """A frame as Graunt reads it. Messages call it by its key."""
    if frame.columns.nlevels > 1:
        raise InputError(f"{key}: the frame has several levels of columns; stack them, or give each column one name")
    columns = [(name, frame.iloc[:, position]) for position, name in enumerate(frame.columns)]
    cells = [_cells(name, values, key) for name, values in _index_columns(frame) + columns]
    return "".join(",".join(row) + "\n" for row in zip(*cells)).encode()


def _index_columns(frame: pd.DataFrame) -> list[tuple[Any, Any]]:
    """An index is data if it has a name, or if it labels the rows of a matrix, whose columns are years or ages."""
    matrix = all(re.match(r"\d", str(name)) for name in frame.columns)
    return [
        ("" if name is None else name, frame.index.get_level_values(level))
        for level, name in enumerate(frame.index.names)
        if (matrix if name is None else name not in frame.columns)
    ]


def _cells(name: Any, values: Any, key: str) -> list[str]:
    place = f"{key}, column {name}"
    return [_cell(name, place)] + ["" if gap else _cell(cell, place) for cell, gap in zip(values, values.isna())]


def _cell(value: Any, place: str) -> str:
    if isinstance(value, str):
        return "'" + value if value in ("NA", "na") else '"' + value.replace('"', '""') + '"'
    if isinstance(value, pd.Period):
        return f'"{value}"'
    if isinstance(value, pd.Interval):  # An age band, whose ends pandas may have made floats
        return '"' + re.sub(r"\.0\b", "", str(value)) + '"'
    if pd.api.types.is_bool(value):
        return "true" if value else "false"
    if isinstance(value, (float, int, numbers.Real, decimal.Decimal)):
        return number_text(value)
    if isinstance(value, datetime.date):
        return date_text(value)
    raise InputError(f"{place}: found a {type(value).__name__}; give text, numbers or dates")


def read_result(file: Path) -> pd.DataFrame:
    """A file of results. `age` is always a number; if there are bands, `age-band` has them as they are written."""
    sample = _read(file, (), SAMPLE_ROWS)
    try:
        frame = _read(file, _figures(sample))
    except ValueError:  # A column has text further down.
        frame = _read(file, _figures(_read(file, ())))
    if "passed" in frame and frame["passed"].isin([0, 1]).all():
        frame["passed"] = frame["passed"] == 1
    if "age" in frame:
        bands = frame["age"]
        first = {band: re.fullmatch(r"(\d+)(\+|-\d+)?", band) for band in bands.dropna().unique()}
        if all(first.values()):
            frame["age"] = _whole(bands.map({band: int(age[1]) for band, age in first.items() if age}).astype(float))
            if not all(map(str.isdigit, first)):
                frame["age-band"] = bands
    return frame


def read_tidy(file: Path) -> tuple[pd.DataFrame, int]:
    """Data in the tidy layout, and its number of suppressed counts, which are missing in the frame."""
    frame = _read(file, ())
    suppressed = frame["deaths"] == "Suppressed"
    frame["deaths"] = frame["deaths"].mask(suppressed)
    for name in frame.columns.intersection(["deaths", "exposure", "all-causes"]):
        frame[name] = frame[name].map(float).astype(float)
    for name in frame.columns.intersection(["year", "age", "icd"]):
        if all(map(str.isdigit, frame[name].dropna().unique())):
            frame[name] = _whole(frame[name].astype(float))
    return frame, int(suppressed.sum())


def _figures(texts: pd.DataFrame) -> list[str]:
    return [name for name in texts if name not in LABELS and texts[name].dropna().str.fullmatch(NUMBER).all()]


def _read(file: Path, figures: Collection[str], rows: int | None = None) -> pd.DataFrame:
    names = pd.read_csv(file, nrows=0).columns
    frame = pd.read_csv(
        file,
        dtype={name: float if name in figures else object for name in names},
        nrows=rows,
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
    )
    for name in names:
        if name not in figures:
            guarded = {text: text[1:] for text in frame[name].dropna().unique() if GUARD.match(text)}
            if guarded:
                frame[name] = frame[name].map(lambda text: guarded.get(text, text))
        elif name in WHOLE:
            frame[name] = _whole(frame[name])
    return frame


def _whole(figures: pd.Series) -> pd.Series:
    return figures.astype("int64") if (figures % 1 == 0).all() else figures
