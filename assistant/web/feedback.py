"""The "this is wrong" button."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Path, Request
from pydantic import BaseModel, ConfigDict, Field

from assistant.responder import LONGEST_MESSAGE
from assistant.storage.feedback import save_report
from assistant.web.context import owner_of, service_of
from assistant.web.problems import declared

router = APIRouter(tags=["chat"])


class Feedback(BaseModel):
    model_config = ConfigDict(extra="forbid")

    comment: str = Field("", max_length=LONGEST_MESSAGE, description="What the answer should have been.")


@router.post("/v1/answers/{id}/feedback", status_code=204, responses=declared(404, 422, 503))
async def report_answer(answer_id: Annotated[str, Path(alias="id")], feedback: Feedback, request: Request) -> None:
    """Store one of your own answers for review, as wrong. `sitecalc feedback` exports them."""
    comment = feedback.comment.replace("\0", "").strip()
    if not await service_of(request).database.write(save_report, owner_of(request), answer_id, comment):
        raise HTTPException(404)
