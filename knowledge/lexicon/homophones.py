"""Chinese is typed by sound, so its typos are characters that sound alike: 开列 for 开裂."""

from collections.abc import Container, Iterable, Iterator

_LENGTHS = (2, 3, 4)


class Homophones:
    def __init__(self, words: Iterable[str]) -> None:
        from pypinyin import lazy_pinyin

        common = "".join(map(chr, range(0x4E00, 0xA000))).encode("gb2312", "ignore").decode("gb2312")
        self._syllables = dict(zip(common, (lazy_pinyin(character)[0] for character in common), strict=True))
        self._words = {self._sound(word): word for word in words if len(word) in _LENGTHS}

    def mistyped(self, folded: str, understood: Container[int]) -> Iterator[tuple[int, str]]:
        """Where a word begins that has one wrong character, and the word. Those in `understood` are right."""
        for position, character in enumerate(folded):
            for length in _LENGTHS if character in self._syllables and position not in understood else ():
                for start in range(max(0, position - length + 1), position + 1):
                    typed = folded[start : start + length]
                    word = self._words.get(self._sound(typed), "")
                    # So many short words sound like another that only a figure's label is guessed at.
                    is_telling = length > 2 or folded[start + length : start + length + 1].isdigit()
                    if is_telling and len(word) == length and _differences(typed, word) == [position - start]:
                        yield start, word

    def _sound(self, word: str) -> str:
        return " ".join([self._syllables.get(character, character) for character in word])


def _differences(typed: str, word: str) -> list[int]:
    return [place for place, (one, other) in enumerate(zip(typed, word, strict=False)) if one != other]
