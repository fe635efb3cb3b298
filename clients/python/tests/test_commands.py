"""The commands, against the launcher that GRAUNT names."""

import datetime
import gc
import html
import math
import os
import pathlib
import re
import subprocess

import numpy as np
import pandas as pd
import pytest

import graunt

LABELS = ["NA", "010", "=x", "1e3", 'Zürich, "Ost"', "日本"]


def test_the_manual(checkout, working_folder):
    (working_folder / "examples").symlink_to(checkout / "examples")
    page = (checkout / "docs/python.md").read_text(encoding="utf-8")
    names = {}
    for block in re.findall(r"(?ms)^```python\n(.*?)^```", page):
        exec(block, names)
    assert f"The central value is {names['pension'].central.item():.4f}," in page
    results = names["results"]
    book = results.values.query("measure == 'value'")
    assert len(names["liability"]) == 1000
    assert names["liability"].mean() == pytest.approx(book["mean"].item(), rel=1e-12)
    assert results.cash_flows.benefits[0] == 20000
    replay = subprocess.run([os.environ["GRAUNT"], "replay", "results/book/run.json"], capture_output=True)
    assert replay.returncode == 0, replay


def test_labels_and_digits_come_back(deaths):
    frame = pd.concat(deaths.assign(region=label) for label in LABELS)
    frame = frame.astype({"year": float, "region": "category"}).set_index(["region", "year"])
    frame.iloc[3, frame.columns.get_loc("deaths")] = np.nan
    interest = 0.1 / 3
    study = {
        "data": {"ages": range(60, 69), "years": np.arange(2010, 2020), "weights": {2012: np.float32(1)}},
        "model": "lee-carter",
        "horizon": np.int64(5),
        "valuations": {"007": {"type": "annuity", "age": (60,), "term": 2.0, "interest": interest}},
        "scenarios": {"-1 😀": {"steps": [{"type": "shock", "factor": 0.5}]}},
    }
    with pytest.warns(graunt.GrauntWarning) as heard:
        results = graunt.run(study, frame)
    assert heard[0].filename == __file__
    assert {str(each.message) for each in heard} == set(results.warnings)

    values = results.values.query("measure == 'value'")
    assert set(values.population) == set(LABELS)
    assert set(values.valuation) == {"007"}
    assert set(values.scenario) == {"baseline", "-1 😀"}
    expected = 1 + math.exp(-0.01 * math.exp(-0.2)) / (1 + interest)
    assert list(values.query("scenario == 'baseline'").central) == pytest.approx([expected] * len(LABELS), rel=1e-8)
    assert results.record["manifest"]["valuations"]["007"]["interest"] == interest

    past = results.rates.query("scenario == 'baseline' and cause == 'total' and year < 2020")
    both = past.merge(frame.reset_index(), left_on=["population", "year", "age"], right_on=["region", "year", "age"])
    assert len(both) == 9 * 10 * len(LABELS)
    assert both.observed.equals(both.deaths / both.exposure)
    assert both.observed.isna().sum() == 1
    assert results.checks.passed.dtype == bool

    shown = re.search(r'srcdoc="([^"]*)"></iframe>$', results._repr_html_())[1]
    assert html.unescape(shown).replace('<base href="about:srcdoc">', "") == results.report.read_text(encoding="utf-8")
    with pytest.raises(AttributeError, match="no table 'paths'; they have .*values"):
        results.paths


def test_a_folder_keeps_its_results_until_a_run_succeeds(deaths):
    pathlib.Path("study.yaml").write_text("model: lee-carter\nhorizon: 3\n")
    first = graunt.run("study.yaml", deaths, out="out")
    files = {file: file.read_bytes() for file in pathlib.Path("out").rglob("*") if file.is_file()}

    def interrupt(share):
        if pathlib.Path("out/.graunt/new").exists():
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        endless = {"simulation.paths": 1_000_000, "horizon": 300}
        graunt.run("study.yaml", deaths[10:], settings=endless, out="out", progress=interrupt)
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)
    assert {file: file.read_bytes() for file in files} == files
    assert first.rates.year.max() == 2022

    shocked = deaths.assign(deaths=deaths.deaths * np.where(deaths.year == 2019, 1.3, 1))
    with pytest.raises(graunt.CheckError) as failed:
        graunt.run(pathlib.Path("study.yaml"), shocked, out="out", strict=True)
    assert not failed.value.results.checks.passed.all()
    assert len(list(pathlib.Path("out/frames").iterdir())) == 1
    with pytest.raises(graunt.GrauntError, match="has been replaced"):
        first.fit
    with pytest.raises(graunt.GrauntError, match="has been replaced"):
        graunt.compare(first, "out")
    assert graunt.read_results("out").fit.equals(failed.value.results.fit)


def test_the_populations_that_did_not_fail_come_with_the_error_and_go_with_it(deaths):
    frame = pd.concat([deaths.assign(sex="male"), deaths.assign(sex="female").query("year == 2019")])
    with pytest.raises(graunt.InputError, match="female") as failed:
        graunt.run({"model": "lee-carter"}, frame)
    assert set(failed.value.results.rates.population) == {"male"}
    folder = failed.value.results.folder
    del failed
    gc.collect()
    assert not folder.exists()


def test_compare(deaths):
    study = {"model": "lee-carter", "valuations": {"a": {"type": "annuity", "age": 60, "term": 1, "interest": 0}}}
    graunt.run(study, deaths, out="before")
    changed = graunt.compare("before", graunt.run(study, deaths, settings={"valuations.a.amount": 3}))
    assert changed.compare_values.query("measure == 'value' and statistic == 'central'").difference.item() == 2
    assert changed.compare_basis["where"].dtype == object


def test_backtest(deaths):
    study = {"model": "lee-carter", "backtest": {"origins": 2016, "horizon": 3}, "simulation": {"paths": 20}}
    results = graunt.backtest({**study, "cases": {"trend": {}, "flat": {"model": "observed"}}}, deaths, threads=1)
    deviance = results.backtest.query("metric == 'deviance'").groupby("case").value.max()
    assert deviance["trend"] < 1e-3 < 10 < deviance["flat"]
    assert "rank" in repr(results)


def test_check_gives_every_mistake(deaths):
    with pytest.raises(graunt.InputError) as failed:
        graunt.check({"model": "lee-karter", "data": {"ages": (60, 69)}}, deaths)
    assert sorted(problem.split(":")[0] for problem in failed.value.problems) == ["data.ages", "model"]

    dated = deaths.assign(year=pd.to_datetime(deaths.year, format="%Y"))
    found = graunt.check({"model": "lee-carter"}, dated, signal=False)
    assert found.kind[0] == "error"
    assert re.search("frame-data.csv line 2.*calendar year.*'2010-01-01'", found.text[0])


def test_dates_of_birth_are_ages(deaths):
    def book(**who):
        points = pd.DataFrame({"product": "annuity", "term": 3, "amount": 1, **who})
        return {"type": "portfolio", "year": 2020, "interest": 0, "model-points": points}

    deaths.to_csv("deaths.csv")
    born = pd.to_datetime([datetime.date(1958, 1, 1), datetime.date(1955, 1, 1)])
    valuations = {"born": book(date_of_birth=born), "aged": book(age=[62, 65])}
    study = {"data": {"file": pathlib.Path("deaths.csv")}, "model": "lee-carter", "valuations": valuations}
    values = graunt.run(study).values.query("measure == 'value'").set_index("valuation").central
    assert values["born"] == values["aged"]


def test_a_publishers_files():
    for name, measure, figures in [("D.txt", "Deaths", "1.50 2.25 3.75"), ("E.txt", "Exposure to risk", "10 20 30")]:
        title = f"Nowhere, {measure} (period 1x1)\tLast modified: 01 Jan 2020\n\nYear Age Female Male Total\n"
        pathlib.Path(name).write_text(title + "".join(f"2019 {age} {figures}\n" for age in ["109", "110+"]))
    frame = graunt.read_data("D.txt", "E.txt", select={"sex": "male"}, years=range(2019, 2020))
    assert frame[["year", "age", "sex", "deaths", "exposure"]].values.tolist() == [
        [2019, "109", "male", 2.25, 20],
        [2019, "110+", "male", 2.25, 20],
    ]
