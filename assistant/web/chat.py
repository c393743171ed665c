"""Asking a question."""

from typing import Annotated

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from assistant.answer import Answer
from assistant.operations.metrics import count_answer
from assistant.responder import LONGEST_MESSAGE
from assistant.storage.errors import StorageError
from assistant.web.context import language_of, owner_of, service_of
from assistant.web.problems import declared, json_response, unavailable
from assistant.wording.language import language_of_text
from knowledge.languages import Language

router = APIRouter(tags=["chat"])


class Question(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)

    message: str = Field(description=f"The question. One of more than {LONGEST_MESSAGE} characters is declined.")
    conversation_id: Annotated[str, Field(pattern=r"^[!-~]{0,128}$")] | None = None
    """From an earlier answer, to continue. An id that you have not used before starts a conversation."""
    language: Language | None = None
    """The language of the reply. By default, that of the message."""


@router.post("/v1/chat", response_model=Answer, responses=declared(409, 422, 503))
async def chat(question: Question, request: Request) -> Response:
    """Answer a message, ask for a missing input, or decline. The answer is stored before it is returned."""
    try:
        answer = await service_of(request).ask(
            question.message,
            owner=owner_of(request),
            conversation_id=question.conversation_id or None,
            language=question.language,
        )
    except StorageError as error:
        language = question.language or language_of_text(question.message, language_of(request))
        return unavailable(request, error, language)
    count_answer(answer, "http")
    return json_response(answer)
