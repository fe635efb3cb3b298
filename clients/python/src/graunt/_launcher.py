"""Starts the command line and listens to it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from typing import IO, Any, Callable, Union

from ._errors import CheckError, GrauntError, InputError, LauncherError

Progress = Union[bool, Callable[[float], object]]

NEEDED_LEVEL = 2
NEEDED_VERSION = "0.2.0"
QUIET_SECONDS = 2


@dataclass
class Reply:
    """What a command said."""

    status: int = 0
    started: bool = False
    summary: str = ""
    warnings: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    other: list[str] = field(default_factory=list)

    def error(self) -> GrauntError | None:
        """The exception that stands for the exit status."""
        if self.status == 0:
            return None
        if self.status == 3:
            return CheckError("a check failed in a strict run; see the warnings, or this error's results.checks")
        kind = InputError if self.status == 2 else GrauntError
        return kind(*(self.errors or [f"Graunt ended with the status {self.status}", *self.other]))


def call(arguments: list[str], manifest: str = "", progress: Progress = False) -> Reply:
    """Runs a command with a manifest on its standard input. Whatever interrupts this also ends the command."""
    launcher = _find()
    reply = Reply()
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as printed, _Meter(progress) as meter:
        given.write(manifest.encode())
        given.seek(0)
        command = [launcher, arguments[0], "--json-messages", *arguments[1:]]
        try:
            process = subprocess.Popen(command, stdin=given, stdout=printed, stderr=subprocess.PIPE)
        except OSError as cause:
            raise LauncherError(f"{launcher} cannot be started: {cause.strerror}") from None
        # Leaving this block closes the pipe, which stops Java even where the launcher stands in between.
        with process:
            assert process.stderr is not None
            try:
                _listen(process.stderr, launcher, reply, meter)
            except BaseException:
                process.terminate()
                process.stderr.close()
                process.wait()
                raise
        reply.status = process.returncode
        printed.seek(0)
        reply.summary = _text(printed.read())
    if not reply.started:
        raise _why_not_started(launcher, reply)
    return reply


def _find() -> str:
    named = os.environ.get("GRAUNT")
    found = shutil.which(os.path.expanduser(named) if named else "graunt")
    if found is None:
        fault = f"GRAUNT is {named}, which is not a program" if named else "graunt is not on the PATH"
        raise LauncherError(f"{fault}; set the variable GRAUNT to bin/graunt in Graunt's unpacked archive")
    return found


def _listen(lines: IO[bytes], launcher: str, reply: Reply, meter: _Meter) -> None:
    for line in map(_text, lines):
        message: dict[str, Any] = json.loads(line) if line.startswith('{"kind"') and line.endswith("}") else {}
        kind = message.get("kind")
        if kind == "start":
            reply.started = True
            if message["level"] < NEEDED_LEVEL:
                raise _too_old(launcher, "Graunt " + message["version"])
        elif kind == "progress":
            meter.show(message["share"])
        elif kind in ("warning", "error"):
            # A dict is sent as one line, whose number would say nothing.
            text = message["text"].replace("manifest line 1, ", "").replace("manifest line 1:", "manifest:")
            (reply.warnings if kind == "warning" else reply.errors).append(text)
        elif kind is None and line:
            reply.other.append(line)


def _why_not_started(launcher: str, reply: Reply) -> LauncherError:
    asked = subprocess.run([launcher, "--version"], stdin=subprocess.DEVNULL, capture_output=True)
    version = _text(asked.stdout)
    if asked.returncode == 0 and version.startswith("Graunt ") and reply.status == 2:
        return _too_old(launcher, version.split(",")[0])
    said = [line.removeprefix("error: ") for line in reply.other]
    return LauncherError(f"{launcher} did not start Graunt, which needs Java 17 or later", *said)


def _too_old(launcher: str, version: str) -> LauncherError:
    return LauncherError(
        f"{launcher} is {version}, and this package needs {NEEDED_VERSION} or later;"
        " install a newer Graunt, and set the variable GRAUNT to its launcher"
    )


def _text(output: bytes) -> str:
    return output.decode(errors="replace").strip()


class _Meter:
    """Hands progress to a function, or shows it in a terminal or a notebook once the work has proved long."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._start = time.monotonic()
        self._shown = ""

    def show(self, share: float) -> None:
        if callable(self._progress):
            self._progress(share)
        elif self._progress and time.monotonic() - self._start > QUIET_SECONDS:
            text = f"Graunt is working: {share:4.0%}"
            if text != self._shown:
                self._shown = text
                print("\r" + text, end="", file=sys.stderr, flush=True)

    def __enter__(self) -> _Meter:
        return self

    def __exit__(self, *thrown: object) -> None:
        if self._shown:
            print("\r" + " " * len(self._shown) + "\r", end="", file=sys.stderr, flush=True)


def is_watched() -> bool:
    """Whether a person is likely to see the standard error: in a terminal, a notebook or an interactive session."""
    return sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules or hasattr(sys, "ps1"))
