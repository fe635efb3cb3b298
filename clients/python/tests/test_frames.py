"""Conversions, which need no launcher."""

import pathlib

import numpy as np
import pandas as pd
import pytest

import graunt
from graunt._frames import SAMPLE_ROWS, read_result, read_tidy, to_csv


def file(text):
    path = pathlib.Path("table.csv")
    path.write_text(text, encoding="utf-8")
    return path


def test_each_kind_of_column():
    frame = pd.DataFrame(
        {
            "age": pd.cut([61, np.nan], [60, 65], right=False),
            "year": pd.PeriodIndex(["2019", None], freq="Y"),
            "count": pd.array([2**60 + 1, None], dtype="Int64"),
            "day": pd.to_datetime(["2020-02-29", None]).tz_localize("Asia/Tokyo"),
            "smoker": pd.array([True, None], dtype="boolean"),
            "text": pd.array(["NA", None], dtype="string"),
        },
        index=[7, 3],
    )
    assert to_csv(frame, "data").decode().splitlines()[1:] == [
        '"[60, 65)","2019",1152921504606846977,2020-02-29,true,\'NA',
        ",,,,,",
    ]


def test_an_index_is_kept_where_it_is_data():
    assert to_csv(pd.DataFrame({2019: [5]}, index=[60]), "data") == b'"",2019\n60,5\n'
    assert to_csv(pd.DataFrame({"age": [60]}).set_index("age", drop=False), "data") == b'"age"\n60\n'


def test_random_numbers_keep_every_bit():
    numbers = np.exp(np.random.default_rng(1).normal(0, 20, 5000))
    text = to_csv(pd.DataFrame({"value": numbers}), "data").decode()
    as_graunt_writes = text.replace("e+", "E").replace("e-", "E-")
    assert list(read_result(file(as_graunt_writes))["value"]) == list(numbers)


def test_results_have_numbers_for_ages_and_text_for_names():
    frame = read_result(file("case,age,year,group\n1,85+,2019,010\n2,80-84,2019,'=x\n"))
    assert frame.values.tolist() == [["1", 85, 2019, "010", "85+"], ["2", 80, 2019, "=x", "80-84"]]
    late = read_result(file("group,value\n" + "1,1\n" * SAMPLE_ROWS + "a,2\n"))
    assert (set(late["group"]), late["value"].sum()) == ({"1", "a"}, SAMPLE_ROWS + 2)
    assert read_result(file("case,age,passed\n")).empty


def test_suppressed_counts_are_counted():
    frame, suppressed = read_tidy(file("year,age,region,cause,deaths,exposure\n2019,60,'NA,10,Suppressed,5\n"))
    assert suppressed == 1
    assert frame.fillna(-1).values.tolist() == [[2019, 60, "NA", "10", -1, 5]]


@pytest.mark.parametrize(
    "manifest, data, message",
    [
        ({"simulation": {"paths": float("nan")}}, None, "simulation.paths: found nan"),
        ({"data": {"ages": pd.Series([60])}}, None, "data.ages: a Series"),
        ({"data": {"weights": {2020: 0, "2020": 1}}}, None, "given twice"),
        ({}, pd.DataFrame({"exposure": pd.to_timedelta([365], "D")}), "data, column exposure: found a Timedelta"),
        ({}, pd.DataFrame({("deaths", "male"): [1]}), "several levels"),
        ({}, np.zeros(3), "data: found a ndarray"),
        (pd.DataFrame(), None, "manifest: found a DataFrame"),
    ],
)
def test_refusals(manifest, data, message):
    with pytest.raises(graunt.InputError, match=message):
        graunt.run(manifest, data, out="out")
    assert not pathlib.Path("out").exists()
