"""Imports made-up files into a folder, and runs it."""

from itertools import count

from tests.services.intake.files import put, table, zipped
from tests.support.commands import opday, rows


class Desk:
    def __init__(self, path):
        self.path, self.folder, self._numbers = path, path / "scenario", count()
        self._log = "--log", path / "log.db"

    def bring(self, *contents, options=(), exits=0):
        """Each is a path, a file's content, or a zip's members. Returns what was said."""
        files = [self._file(each) for each in contents]
        return opday("import", *files, "--to", self.folder, *options, exits=exits).stderr

    def table(self, name, *columns):
        return table(self.folder, name, *columns)

    def tables(self):
        return {each.name: each.read_text("utf-8") for each in self.folder.glob("*.csv")}

    def run(self):
        opday("run", self.folder, *self._log)

    def report(self, name, day, *columns):
        found = rows("report", name, "--day", day, *self._log)
        return {tuple(row[column] for column in columns) for row in found}

    def statement(self, day):
        self.run()
        return self.report("statement", day, "qse", "charge", "amount")

    def _file(self, content):
        if not isinstance(content, str | bytes | dict):
            return content
        content = zipped(content) if isinstance(content, dict) else content
        return put(self.path, f"file{next(self._numbers)}", content)
