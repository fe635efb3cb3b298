"""A folder of results as data frames."""

from __future__ import annotations

import html
import json
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import GrauntError, InputError
from ._frames import read_result


def read_record(folder: Path) -> dict[str, Any]:
    """The folder's run.json; empty if there is none that can be read."""
    try:
        record = json.loads((folder / "run.json").read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) and "outputs" in record else {}


class Results:
    """The results of a command. A notebook shows their report.

    Each CSV file is a data frame, read when first asked for: cash-flows.csv is `results.cash_flows` or
    `results["cash-flows"]`.

    Attributes:
        tables: the names of those frames
        warnings: all warnings, failed checks included
        record: the contents of run.json
        folder: where the files are
    """

    def __init__(self, folder: Path, summary: str = "", owner: object = None) -> None:
        self.folder = folder
        self.record = read_record(folder)
        if not self.record:
            raise InputError(f"{folder} has no run.json that Graunt wrote; give a folder of results")
        self.tables: list[str] = [name[:-4] for name in self.record["outputs"] if name.endswith(".csv")]
        self.warnings: list[str] = self.record["warnings"]
        self._summary = summary
        self._owner = owner  # A temporary folder lasts as long as this is held.
        self._frames: dict[str, pd.DataFrame] = {}

    @property
    def report(self) -> Path:
        """The HTML report."""
        return self._file("report.html")

    def __getitem__(self, name: str) -> pd.DataFrame:
        table = name if name in self.tables else name.replace("_", "-")
        if table not in self.tables:
            raise KeyError(f"these results have no table '{name}'; they have {', '.join(self.tables)}")
        if table not in self._frames:
            self._frames[table] = read_result(self._file(table + ".csv"))
        return self._frames[table]

    def __getattr__(self, name: str) -> pd.DataFrame:
        if name.startswith("_") or "tables" not in vars(self):
            raise AttributeError(name)
        try:
            return self[name]
        except KeyError as missing:
            raise AttributeError(*missing.args) from None

    def __contains__(self, name: str) -> bool:
        return name in self.tables or name.replace("_", "-") in self.tables

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(name.replace("-", "_") for name in self.tables)]

    def __repr__(self) -> str:
        return f"{self._summary or f'Results are in {self.folder}'}\nTables: {', '.join(self.tables)}"

    def _repr_html_(self) -> str | None:
        if "report.html" not in self.record["outputs"]:
            return None
        # Without a base of its own, the page's links to its sections would lead to the notebook.
        page = self.report.read_text(encoding="utf-8").replace("<head>", '<head><base href="about:srcdoc">', 1)
        return (
            '<iframe title="Graunt report" sandbox="allow-scripts allow-downloads"'
            f' style="width: 100%; height: 720px; border: 0" srcdoc="{html.escape(page)}"></iframe>'
        )

    def _file(self, name: str) -> Path:
        if name not in self.record["outputs"]:
            raise GrauntError(f"these results have no {name}")
        return own_folder(self) / name


def own_folder(results: Results) -> Path:
    """The folder of these results, unless a later run has put others there."""
    if read_record(results.folder).get("outputs") != results.record["outputs"]:
        raise GrauntError(f"{results.folder} has been replaced or removed since this run; give each run its own `out`")
    return results.folder
