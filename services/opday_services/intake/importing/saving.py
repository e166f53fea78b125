"""Changes a folder's files together, and keeps those that it replaces."""

import shutil
from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from opday_services.errors import OpdayError
from opday_services.intake.importing.extract import Notify

EARLIER = "before-import"


def save(folder: Path, texts: Mapping[str, str], replaced: Iterable[Path], notify: Notify) -> None:
    """Write every file aside and only then move each in, so that a full disk changes nothing."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".import-", dir=folder) as aside:
            for name, text in texts.items():
                Path(aside, name).write_text(text, "utf-8", newline="")
            copies = {path: _keep(path) for path in replaced}
            for path in (each for each in copies if each.name not in texts):
                path.unlink()  # it was in another form, and a table has one file
            for name in texts:
                Path(aside, name).replace(folder / name)
        for path, copy in copies.items():
            notify(f"The earlier {path.name} is kept as {copy}.")
    except OSError as error:
        raise OpdayError(f"{folder} cannot be written: {error.strerror or error}") from None


def _keep(path: Path) -> Path:
    earlier = path.parent / EARLIER
    earlier.mkdir(exist_ok=True)
    names = (earlier / f"{path.stem}.{number}{path.suffix}" for number in count(1))
    return Path(shutil.copy2(path, next(name for name in names if not name.exists())))
