"""What is too much to read, and the other reasons for refusing a file."""

from typing import Literal

MEGABYTE = 2**20
LARGEST_FILE = 100 * MEGABYTE
LARGEST_MARKUP = 20 * MEGABYTE
"""For text, Markdown and HTML."""
LARGEST_UNPACKED = 50 * MEGABYTE
"""For the parts of a DOCX that hold text."""
MOST_PAGES = 2000
MOST_CHARACTERS = 5_000_000

Cause = Literal[
    "unreadable", "unsupported", "too_large", "too_many_pages", "too_large_unpacked", "too_much_text",
    "encrypted", "corrupt", "scan", "empty", "unknown_encoding", "wrong_encoding",
]  # fmt: skip


class UnfitFile(Exception):
    def __init__(self, cause: Cause, **details: object) -> None:
        super().__init__(cause)
        self.cause = cause
        self.details = details


def check_size(size: int, largest: int, cause: Cause = "too_large") -> None:
    if size > largest:
        raise UnfitFile(cause, limit=largest // MEGABYTE)


def check_length(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise UnfitFile("too_much_text", limit=MOST_CHARACTERS // 1_000_000)
