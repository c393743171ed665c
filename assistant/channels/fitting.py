"""Making text fit. Lengths are in UTF-16 units, the strictest measure that any messenger uses."""

import re

_LAST_BREAKS = (re.compile(r"(?s).+\n"), re.compile(r"(?s).+[\s。，、；]"))
_WORD_STARTS = re.compile(r"(?<=\s)\S|(?<=[\u3400-\u9fff])\S")


def length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def parts(text: str, limit: int) -> list[str]:
    """Cut between lines if possible, else between words, so that no figure is cut in two."""
    found = []
    while length(text) > limit:
        head = _head(text, limit)
        cut = next((match.end() for pattern in _LAST_BREAKS if (match := pattern.match(head))), len(head))
        found.append(text[:cut])
        text = text[cut:]
    return [part.strip() for part in (*found, text) if part.strip()]


def shortened(label: str, limit: int) -> str:
    """A label that ends in a figure loses its start, since the figure is what sets it apart."""
    if length(label) <= limit:
        return label
    tails = (label[word.start() :] for word in _WORD_STARTS.finditer(label))
    tail = next((tail for tail in tails if length(tail) < limit), "")
    return f"…{tail}" if re.search(r"\d", tail) else f"{parts(label, limit - 1)[0]}…"


def _head(text: str, limit: int) -> str:
    return text.encode("utf-16-le")[: 2 * limit].decode("utf-16-le", "ignore")
