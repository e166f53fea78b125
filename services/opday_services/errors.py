"""The errors that a user is told of in one message, with no traceback."""


class OpdayError(Exception):
    """Something that the user can put right. The command line exits 2."""


class UnusableInputError(OpdayError):
    """A file cannot be used. The message names the file, row and column, where there is one."""

    def __init__(self, file: object, cause: str, row: int | None = None, column: str = "") -> None:
        super().__init__(str(file), cause, row, column)  # so that it can cross between processes

    def __str__(self) -> str:
        file, cause, row, column = self.args
        place = [file, f"row {row}" if row else "", f"column {column}" if column else ""]
        return f"{', '.join(filter(None, place))}: {cause}"


class LogError(OpdayError):
    """A log cannot be opened, read or written."""
