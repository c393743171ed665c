"""Which part of a message is the question. The story around it gives figures and conditions, but asks for little."""

import re
from bisect import bisect_right
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from knowledge.search.analysis import Unit

_STORY, _LEAD_IN = 0.45, 0.75
"""What a word counts for in a sentence that asks nothing, and before the question within its own sentence."""
_SENTENCE = re.compile(r"(?:[^?!.\n]|\.(?=\S| \d))+[?!.\n]*|[?!.\n]+")
_SHORT_MESSAGE = 7
_SHORT_QUESTION = 2


class _Sentence(NamedTuple):
    start: int
    end: int
    text: str


def stress_in(
    text: str, asking: Collection[int], requests: Collection[int], units: Sequence[Unit]
) -> Callable[[int], float]:
    """How much the word at each position bears on what is asked. It takes the places of the words that ask."""
    if len(units) <= _SHORT_MESSAGE:
        return lambda _: 1
    sentences = [_Sentence(*match.span(), match[0]) for match in _SENTENCE.finditer(text)]
    questions = [sentence for sentence in sentences if "?" in sentence.text]
    questions = questions or [s for s in sentences if any(s.start <= place < s.end for place in asking)]
    questions += [s for s in sentences if s not in questions and any(s.start <= place < s.end for place in requests)]
    steps = {sentence.start: _STORY if questions else 1.0 for sentence in sentences}
    for question in questions:
        clause = _asking_clause(question, asking)
        steps |= {question.start: _LEAD_IN, clause: 1}
        # "Is that all right?" leans on what came before it.
        if sum(clause <= unit.start < question.end for unit in units) < _SHORT_QUESTION:
            steps[question.start] = 1
            if sum(question.start <= unit.start < question.end for unit in units) < _SHORT_QUESTION:
                steps |= {start: 1 for start in steps if start < question.start}
    starts = sorted(steps)
    return lambda position: steps[starts[bisect_right(starts, position) - 1]]


def _asking_clause(question: _Sentence, asking: Collection[int]) -> int:
    """Where the clause with the first question word begins."""
    first = min((place for place in asking if question.start <= place < question.end), default=question.start)
    return question.start + question.text.rfind(", ", 0, first - question.start) + 1
