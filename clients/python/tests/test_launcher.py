"""Launchers that are missing, old or cut short. Shell scripts stand in for them."""

import pytest

import graunt
from graunt import _launcher

START = """echo '{"kind": "start", "version": "0.1.9", "level": %d}' >&2\n"""


@pytest.fixture
def launcher(working_folder, monkeypatch):
    def write(script):
        file = working_folder / "graunt"
        file.write_text("#!/bin/sh\n" + script)
        file.chmod(0o755)
        monkeypatch.setenv("GRAUNT", str(file))

    return write


def test_no_launcher(monkeypatch):
    monkeypatch.setenv("GRAUNT", "/no/graunt")
    with pytest.raises(graunt.LauncherError, match="GRAUNT is /no/graunt, which is not a program"):
        graunt.check({})
    monkeypatch.delenv("GRAUNT")
    monkeypatch.setenv("PATH", "/no")
    with pytest.raises(graunt.LauncherError, match="not on the PATH; set the variable GRAUNT"):
        graunt.check({})


def test_no_java(monkeypatch):
    monkeypatch.setenv("JAVA_HOME", "/no/java")
    with pytest.raises(graunt.LauncherError, match="JAVA_HOME"):
        graunt.check({})


@pytest.mark.parametrize(
    "script",
    ['[ "$1" = --version ] && echo "Graunt 0.1.9, API level 1" && exit; echo Unknown option >&2; exit 2', START % 1],
)
def test_an_older_launcher(launcher, script):
    launcher(script)
    with pytest.raises(graunt.LauncherError, match="is Graunt 0.1.9, and this package needs 0.2.0"):
        graunt.run({})


def test_java_is_killed(launcher):
    launcher(START % 2 + "echo last words >&2; kill -9 $$")
    with pytest.raises(graunt.GrauntError, match="last words"):
        graunt.run({})


def test_progress_is_shown_and_cleared(launcher, monkeypatch, capsys):
    launcher(START % 3 + """echo '{"kind": "new"}\n{"kind": "progress", "share": 0.42}' >&2""")
    monkeypatch.setattr(_launcher, "QUIET_SECONDS", -1)
    _launcher.call(["run"], progress=True)
    assert capsys.readouterr().err.split("\r") == ["", "Graunt is working:  42%", " " * 23, ""]
