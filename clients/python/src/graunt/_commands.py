"""The commands."""

from __future__ import annotations

import os
import tempfile
import warnings
import weakref
from pathlib import Path
from shutil import rmtree
from typing import Any, Callable, Iterable, Mapping, Sequence, Union

import pandas as pd

from ._errors import GrauntWarning, InputError
from ._frames import read_tidy
from ._inputs import Inputs, path
from ._launcher import Progress, Reply, call, is_watched
from ._results import Results, own_folder, read_record

File = Union[str, "os.PathLike[str]"]
Manifest = Union[Mapping[str, Any], File]
Data = Union[pd.DataFrame, File, Sequence[Union[pd.DataFrame, File]]]


def run(
    manifest: Manifest,
    data: Data | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    out: File | None = None,
    strict: bool = False,
    threads: int | None = None,
    plugins: File | Sequence[File] | None = None,
    progress: Progress | None = None,
) -> Results:
    """Fits, projects, shocks and values.

    Args:
        manifest: a dict, or the name of a manifest's file. A frame may stand wherever a table's file does.
        data: a frame or a file, or a list of them, in place of the manifest's `data.file`
        settings: changes to the manifest, such as `{"simulation.paths": 10000}`
        out: the folder of results. Without it they are in a temporary one, which goes when the results do.
        strict: whether a failed check raises a `CheckError`
        threads: how many to use; no result depends on it
        plugins: further folders of plugin jars
        progress: whether to show it, or a function that is given the share done. By default it is shown to a person.
    """
    command = ["run", *(["--strict"] if strict else []), *_threads(threads)]
    return _write(out, progress, lambda inputs: _study(command, inputs, manifest, data, settings, plugins))


def backtest(
    manifest: Manifest,
    data: Data | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    out: File | None = None,
    threads: int | None = None,
    plugins: File | Sequence[File] | None = None,
    progress: Progress | None = None,
) -> Results:
    """Scores the cases on years that their fits have not seen. The arguments are those of `run`."""
    command = ["backtest", *_threads(threads)]
    return _write(out, progress, lambda inputs: _study(command, inputs, manifest, data, settings, plugins))


def check(
    manifest: Manifest,
    data: Data | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    plugins: File | Sequence[File] | None = None,
    signal: bool = True,
) -> pd.DataFrame:
    """Finds every mistake that needs no fit, and gives a frame of messages with the columns `kind` and `text`.

    Mistakes raise an `InputError` and warnings are issued, as in `run`, unless `signal` is false.
    """
    scratch = _Scratch()
    with Inputs(scratch.folder) as inputs:
        reply = call(*_study(["check"], inputs, manifest, data, settings, plugins))
    if signal or reply.status not in (0, 2):
        _conclude(reply)
    rows = [("error", text) for text in reply.errors] + [("warning", text) for text in reply.warnings]
    return pd.DataFrame(rows, columns=["kind", "text"])


def compare(
    a: Results | File, b: Results | File, *, out: File | None = None, plugins: File | Sequence[File] | None = None
) -> Results:
    """Says what changed from the results `a` to the results `b`, each of which may also be given by its folder."""
    folders = [str(own_folder(each) if isinstance(each, Results) else path(each)) for each in (a, b)]
    return _write(out, False, lambda inputs: (["compare", *folders, *_changes(inputs, {}, plugins)], ""))


def read_data(
    file: Data, exposure: Data | None = None, *, plugins: File | Sequence[File] | None = None, **keys: Any
) -> pd.DataFrame:
    """Reads a publisher's files, or any that Graunt knows, as a frame in the tidy layout.

    The keys are those of a manifest's `data`, as in `select={"sex": "male"}` or `sum_over="race"`.
    """
    scratch = _Scratch()
    tidy = scratch.folder / "tidy.csv"
    with Inputs(scratch.folder) as inputs:
        arguments = [
            *inputs.files(file, "file"),
            *_flags("exposure", inputs.files(exposure, "exposure")),
            *_changes(inputs, keys, plugins),
        ]
        reply = call(["data", *arguments, f"--out={tidy}"])
    _conclude(reply)
    frame, suppressed = read_tidy(tidy)
    if suppressed:
        text = f"{suppressed} suppressed counts are missing in the frame; to fill them, give suppressed='midpoint'"
        warnings.warn(text, GrauntWarning, stacklevel=2)
    return frame


def read_results(folder: File) -> Results:
    """The results that a run or a backtest has stored."""
    return Results(path(folder))


class _Scratch:
    """A temporary folder, which is removed when this object goes."""

    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="graunt-"))
        weakref.finalize(self, rmtree, self.folder, ignore_errors=True)


def _write(out: File | None, progress: Progress | None, command: Callable[[Inputs], tuple[list[str], str]]) -> Results:
    """Runs a command that writes a folder of results."""
    scratch = _Scratch()
    folder = scratch.folder if out is None else path(out)
    earlier = read_record(folder)
    with Inputs(folder) as inputs:
        arguments, text = command(inputs)
        reply = call([*arguments, f"--out={folder}"], text, is_watched() if progress is None else progress)
    written = reply.status in (0, 3) or read_record(folder) != earlier
    results = Results(folder, reply.summary, scratch if out is None else None) if written else None
    _conclude(reply, results, depth=4)
    assert results is not None
    return results


def _study(
    command: list[str],
    inputs: Inputs,
    manifest: Manifest,
    data: Data | None,
    settings: Mapping[str, Any] | None,
    plugins: File | Sequence[File] | None,
) -> tuple[list[str], str]:
    """A command with the arguments that name a study, and the text for the standard input."""
    if isinstance(manifest, Mapping):
        name, text = "-", inputs.json(manifest)
    elif isinstance(manifest, (str, os.PathLike)):
        name, text = str(path(manifest)), ""
    else:
        raise InputError(f"manifest: found a {type(manifest).__name__}; give a dict or a file's name, then the data")
    files = _flags("data", inputs.files(data, "data"))
    return [*command, name, *files, *_changes(inputs, settings or {}, plugins)], text


def _changes(inputs: Inputs, settings: Mapping[str, Any], plugins: File | Sequence[File] | None) -> list[str]:
    changes = [f"{key}={inputs.json(value, key)}" for key, value in settings.items()]
    return _flags("set", changes) + _flags("plugins", inputs.files(plugins, "plugins"))


def _threads(count: int | None) -> list[str]:
    return [] if count is None else [f"--threads={count}"]


def _flags(name: str, values: Iterable[object]) -> list[str]:
    return [f"--{name}={value}" for value in values]


def _conclude(reply: Reply, results: Results | None = None, depth: int = 3) -> None:
    """Issues the warnings, as from the user's line that lies `depth` calls up, and then raises the error if any."""
    for text in reply.warnings:
        warnings.warn(text, GrauntWarning, stacklevel=depth)
    error = reply.error()
    if error is not None:
        error.results = results
        raise error
