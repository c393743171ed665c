"""Answers that somebody reported as wrong. Each is copied, so that a report outlives the answer's expiry."""

import time
from collections.abc import Iterator
from typing import NamedTuple

from sqlalchemy import Connection, select

from assistant.answer import Answer
from assistant.storage.engines import upsert
from assistant.storage.schema import answers, feedback


class Report(NamedTuple):
    answer: Answer
    comment: str


def save_report(connection: Connection, owner: str, answer_id: str, comment: str) -> bool:
    """False if this owner has no such answer. A second report replaces the comment, unless it has none."""
    own = select(answers.c.body).where(answers.c.id == answer_id, answers.c.owner == owner)
    if not (answer_id.isprintable() and (body := connection.scalar(own))):
        return False
    latest = {"written": time.time(), **({"comment": comment} if comment else {})}
    report = upsert(connection, feedback).values(
        {"answer_id": answer_id, "owner": owner, "answer": body, "comment": ""} | latest
    )
    connection.execute(report.on_conflict_do_update(index_elements=["answer_id"], set_=latest))
    return True


def reports(connection: Connection) -> Iterator[Report]:
    """Oldest first."""
    for row in connection.execute(select(feedback).order_by(feedback.c.written)):
        yield Report(Answer.model_validate_json(row.answer), row.comment)
