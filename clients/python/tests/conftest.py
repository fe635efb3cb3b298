import math
import pathlib

import pandas as pd
import pytest


@pytest.fixture(autouse=True)
def working_folder(tmp_path, monkeypatch):
    folder = tmp_path / "a földer"
    folder.mkdir()
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def checkout():
    return pathlib.Path(__file__).parents[3]


@pytest.fixture
def deaths():
    """Made-up deaths whose rates rise by a tenth with each age, and fall by 2% a year."""
    cells = [(year, age) for year in range(2010, 2020) for age in range(60, 70)]
    rows = [(year, age, 1e4 * math.exp(0.1 * (age - 60) - 0.02 * (year - 2010)), 1e6) for year, age in cells]
    return pd.DataFrame(rows, columns=["year", "age", "deaths", "exposure"])
