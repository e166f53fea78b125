"""Other languages' programs, and the packages that they need."""

import os
import shutil
import subprocess
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest


def require(*programs, untested):
    """Where one is missing, skip; but in CI, fail."""
    if not all(map(shutil.which, programs)):
        reason = f"{untested}: that needs {' and '.join(programs)}"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def node_modules(folder):
    """What a folder's package.json asks for, installed once in the user's cache."""
    manifest = (folder / "package.json").read_bytes()
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "opday"
    modules = cache / f"node-{sha256(manifest).hexdigest()[:12]}" / "node_modules"
    if not modules.exists():
        modules.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=cache) as partial:  # so that a broken install is not kept
            Path(partial, "package.json").write_bytes(manifest)
            run("npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", cwd=partial)
            Path(partial, "node_modules").rename(modules)
    return modules


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout
