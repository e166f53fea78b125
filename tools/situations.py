"""The situations that a simulator can stage."""

import re
import subprocess

from tools.installation import Installation


def stage_everything(opday: Installation) -> list[str]:
    """The options of `simulate` that stage each situation which its help lists."""
    command = opday.command("simulate", "--help")
    said = subprocess.check_output(command, env=opday.environment, text=True)
    names = re.findall(r"^  ([a-z-]+)  ", said.split("\nSituations:")[1], re.MULTILINE)
    return [f"--stage={name}" for name in names]
