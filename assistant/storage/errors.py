"""How storage fails, in terms that an operator can act on."""

from typing import Literal

Trouble = Literal["full", "locked", "lost", "corrupt", "newer"]

_ADVICE: dict[Trouble, str] = {
    "full": "The database's disk is full. Free some space",
    "locked": "The database is locked or overloaded. Look for another program that holds it",
    "lost": "The database cannot be reached. Check SITECALC_HOME or SITECALC_DATABASE_URL",
    "corrupt": "The database file is damaged. Restore it from a backup",
    "newer": "The database was written by a newer sitecalc. Upgrade this one",
}


class StorageError(Exception):
    """The transaction was not confirmed. Whatever was stored before it still is."""

    def __init__(self, trouble: Trouble, cause: object) -> None:
        super().__init__(f"{_ADVICE[trouble]} ({' '.join(str(cause).split())}).")
        self.trouble = trouble


class ConflictError(Exception):
    """Another process changed the row first."""
