"""An answer that was reported as wrong, as a question to ask again."""

from typing import get_args

from assistant.answer import Answer, Status
from assistant.evaluation.questions import Expectation, Expected, Question
from knowledge.units import is_unit


class ReportedQuestion(Question):
    reply: str
    answer_id: str


def reported_question(answer: Answer, comment: str) -> ReportedQuestion:
    return ReportedQuestion(
        id=f"reported-{answer.id}",
        kind="reported",
        lang=answer.language,
        turns=(*answer.earlier, answer.question),
        expect=_anything_else(answer),
        why=comment,
        reply=answer.text,
        answer_id=answer.id,
    )


def _anything_else(answer: Answer) -> Expectation:
    """Nobody has said yet what is right, so it fails for as long as the same answer comes back."""
    statuses = get_args(Status)
    if leading := next((value for value in answer.values if is_unit(value.unit)), None):
        return Expectation(status=statuses, never=(Expected(value=leading.value, unit=leading.unit),))
    return Expectation(status=tuple(status for status in statuses if status != answer.status))
