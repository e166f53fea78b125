"""Types a page's terminal sessions, and checks what they print. `...` stands for anything."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from tests.support.commands import outcome_of

_STEP = re.compile(r"((?:[^'\n]|'[^']*')*)\n(.*)", re.DOTALL)
"""A command, which goes on over a line's end only inside quotes, and then its output."""


def blocks(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    assert found
    return found


class Terminal:
    """One shell's worth of state. A plain `opday` command runs in this process, to save time."""

    def __init__(self, monkeypatch):
        self._environment, self._job, self._status = monkeypatch, None, 0
        monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)

    def follow(self, session):
        """A command must succeed, unless the page goes on to show its status."""
        for step in re.split(r"^\$ ", session, flags=re.MULTILINE)[1:]:
            command, shown = _STEP.fullmatch(step).groups()
            assert self._status == 0 or command == "echo $?", f"before {command}"
            output, notices = self._enter(command)
            pattern = ".+".join(map(re.escape, shown.split("...")))
            # Captured streams lose their order, and notices may come first or last.
            orders = output + notices, notices + output
            assert any(re.fullmatch(pattern, each, re.DOTALL) for each in orders), (
                command,
                orders[0],
            )
        assert self._status == 0

    def close(self):
        if self._job:
            self._job.kill()
            self._job.wait()

    def _enter(self, command):
        output, notices, before, self._status = "", "", self._status, 0
        match shlex.split(command):
            case ["echo", "$?"]:
                output = f"{before}\n"
            case ["export", *settings]:
                for name, value in (each.split("=") for each in settings):
                    self._environment.setenv(name, value)
            case ["unset", *names]:
                for name in names:
                    self._environment.delenv(name, raising=False)
            case [*_, "&"]:
                self._job = subprocess.Popen(["bash", "-c", f"exec {command[:-1]}"])
            case ["kill", "$!;", "wait", "$!"]:
                self._job.terminate()
                self._status = self._job.wait(120)
            case ["opday", *arguments, ">", file]:
                outcome = outcome_of(*arguments)
                Path(file).write_text(outcome.stdout, "utf-8")
                notices, self._status = outcome.stderr, outcome.exit_code
            case ["opday", *arguments]:
                outcome = outcome_of(*arguments)
                output, notices, self._status = outcome.stdout, outcome.stderr, outcome.exit_code
            case _:
                shell = ["bash", "-c", command]
                done = subprocess.run(shell, capture_output=True, text=True, timeout=300)
                output, notices, self._status = done.stdout, done.stderr, done.returncode
        return output, notices
