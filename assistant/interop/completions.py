"""OpenAI's chat completions protocol, so that an existing chat front end can talk to sitecalc."""

import json
import re
from collections.abc import Iterator
from typing import Literal

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from assistant.answer import Answer
from assistant.interop.histories import LONGEST_HISTORY, answer_last
from assistant.operations.metrics import count_answer
from assistant.web.context import owner_of, service_of
from assistant.web.problems import declared, json_response, problem
from assistant.wording.catalogue import message
from knowledge.records import Record

router = APIRouter(tags=["openai"])

MODEL = "sitecalc"
_MARKDOWN = re.compile(r"[\\*`~$]|<(?=[^\s\d=])|\](?=[(\[:])")


class ContentPart(BaseModel):
    type: str
    text: str = ""


class ChatMessage(BaseModel):
    role: str
    content: str | list[ContentPart] | None = None

    @property
    def parts(self) -> list[ContentPart]:
        return self.content if isinstance(self.content, list) else [ContentPart(type="text", text=self.content or "")]


class StreamOptions(BaseModel):
    include_usage: bool = False


class CompletionRequest(BaseModel):
    """Other fields, such as `model` and `temperature`, are accepted and have no effect."""

    messages: list[ChatMessage] = Field(description="Only the `user` messages are read. The last is answered.")
    stream: bool | None = False
    stream_options: StreamOptions | None = None


class AssistantMessage(Record):
    role: Literal["assistant"] = "assistant"
    content: str


class CompletionChoice(Record):
    index: int = 0
    message: AssistantMessage
    finish_reason: Literal["stop"] = "stop"


class TokenUsage(Record):
    """Those of the configured language model, if any."""

    prompt_tokens: int
    completion_tokens: int
    total_tokens: int


class Completion(Record):
    id: str
    object: Literal["chat.completion"] = "chat.completion"
    created: int
    model: str = MODEL
    choices: tuple[CompletionChoice]
    usage: TokenUsage
    sitecalc: Answer


class ListedModel(Record):
    id: str = MODEL
    object: Literal["model"] = "model"
    created: int = 0
    owned_by: str = MODEL


class ModelList(Record):
    object: Literal["list"] = "list"
    data: tuple[ListedModel, ...]


@router.get("/v1/models")
async def list_models() -> ModelList:
    """The one model, `sitecalc`."""
    return ModelList(data=(ListedModel(),))


@router.post(
    "/v1/chat/completions",
    response_model=Completion,
    responses={200: {"content": {"text/event-stream": {"schema": {"type": "string"}}}}} | declared(422, 503),
)
async def complete_chat(asked: CompletionRequest, request: Request) -> Response:
    """Answer the last user message, in the light of the earlier ones."""
    said = [sent.parts for sent in asked.messages if sent.role == "user"]
    if not said:
        return problem(request, 422, "invalid_input", fields="messages")
    if len(said) > LONGEST_HISTORY:
        return problem(request, 422, "history_too_long", limit=LONGEST_HISTORY)
    # A photograph may show the edge or the crack that changes the answer.
    if any(part.type != "text" for part in said[-1]):
        return problem(request, 422, "text_only")
    service = service_of(request)
    messages = ["\n".join(part.text for part in parts if part.type == "text") for parts in said]
    answer = await answer_last(service, owner_of(request), messages)
    count_answer(answer, "openai")
    sheet = service.settings.sheet_url(answer.id) or str(request.url_for("open_sheet", id=answer.id))
    completion = _completion(answer, sheet)
    if not asked.stream:
        return json_response(completion)
    chunks = _chunks(completion, with_usage=bool(asked.stream_options and asked.stream_options.include_usage))
    # The answer is whole before its first word, so the events go out together.
    return Response("".join(f"data: {chunk}\n\n" for chunk in chunks), media_type="text/event-stream")


def _completion(answer: Answer, sheet: str) -> Completion:
    # Front ends render Markdown: two spaces keep a line break, and the person's own words must stay text.
    content = _MARKDOWN.sub(r"\\\g<0>", answer.text).replace("\n", "  \n")
    if any(calculation.steps for calculation in answer.calculations):
        content += f"\n\n[{message('sheet.title', answer.language)}]({sheet})"
    read, written = answer.usage.input_tokens, answer.usage.output_tokens
    return Completion(
        id=f"chatcmpl-{answer.id}",
        created=int(answer.created.timestamp()),
        choices=(CompletionChoice(message=AssistantMessage(content=content)),),
        usage=TokenUsage(prompt_tokens=read, completion_tokens=written, total_tokens=read + written),
        sitecalc=answer,
    )


def _chunks(completion: Completion, *, with_usage: bool) -> Iterator[str]:
    def chunk(**fields: object) -> str:
        common = completion.model_dump(include={"id", "created", "model"})
        return json.dumps({**common, "object": "chat.completion.chunk", **fields})

    yield chunk(choices=[{"index": 0, "delta": completion.choices[0].message.model_dump(), "finish_reason": None}])
    whole = completion.sitecalc.model_dump(mode="json")
    yield chunk(choices=[{"index": 0, "delta": {}, "finish_reason": "stop"}], sitecalc=whole)
    if with_usage:
        yield chunk(choices=[], usage=completion.usage.model_dump())
    yield "[DONE]"
