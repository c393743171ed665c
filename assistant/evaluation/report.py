"""Putting a set of questions to a responder, and adding up the grades."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, get_args

from assistant.answer import Answer
from assistant.evaluation.grading import Grade, Mark, grade
from assistant.evaluation.questions import Question
from assistant.responder import Responder


class Graded(NamedTuple):
    question: Question
    answers: tuple[Answer, ...]
    grade: Grade


async def put(question: Question, responder: Responder) -> Graded:
    """Send the turns as one conversation, storing nothing, and grade the last reply."""
    answers, topic = [], None
    for message in question.turns:
        answer, topic = await responder.respond(message, question.id, topic)
        answers.append(answer)
    return Graded(question, tuple(answers), grade(question, answers[-1]))


def table(results: Sequence[Graded]) -> Iterator[str]:
    groups: dict[str, list[Graded]] = defaultdict(list)
    for field in ("lang", "kind"):
        for result in sorted(results, key=lambda result: getattr(result.question, field)):
            groups[getattr(result.question, field)].append(result)
    headings = ["questions", *get_args(Mark), "by model", "calls", "tokens"]
    yield " " * 10 + "".join(f"{heading:>11}" for heading in headings)
    for name, group in (*groups.items(), ("all", results)):
        yield f"{name:10}" + "".join(f"{cell:>11}" for cell in _row(group))
    yield "calls and tokens are the model's, per answer"


def _row(group: Sequence[Graded]) -> list[str]:
    marks = Counter(result.grade.mark for result in group)
    answers = [answer for result in group for answer in result.answers]
    return [
        str(len(group)),
        f"{marks['right'] / len(group):.1%}",
        *(str(marks[mark]) for mark in get_args(Mark)[1:]),
        f"{sum(answer.planner == 'model' for answer in answers) / len(answers):.0%}",
        f"{sum(answer.usage.model_calls for answer in answers) / len(answers):.1f}",
        f"{sum(a.usage.input_tokens + a.usage.output_tokens for a in answers) / len(answers):.0f}",
    ]
