"""Calling a calculator directly."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Request, Response
from pydantic import ValidationError

from assistant.web.context import language_of
from assistant.web.problems import Fault, Problem, declared, invalid, json_response, problem
from assistant.wording.phrases import Phrases
from knowledge.records import Record, Scalar
from tools.core.calculation import Calculation, Citation, Note
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import citation
from tools.registry import registry

router = APIRouter(tags=["tools"])


class ToolDescription(Record):
    name: str
    description: str
    input_schema: dict[str, Any]


class Refused(Problem):
    """The inputs are well formed, but lie outside the source."""

    code: Literal["refused"]
    limit: Note
    citation: Citation


class InputNeeded(Problem):
    """The other inputs make this one necessary."""

    code: Literal["missing_input"]
    field: str
    choices: tuple[Scalar, ...]


@router.get("/v1/tools")
async def list_tools() -> list[ToolDescription]:
    """Every calculator, with the JSON Schema of its input."""
    return [
        ToolDescription(name=t.name, description=t.description, input_schema=t.schema()) for t in registry().values()
    ]


@router.post(
    "/v1/tools/{name}",
    response_model=Calculation,
    responses=declared(404)
    | {422: {"model": Refused | InputNeeded | Problem, "description": "No figure can be given"}},
)
async def call_tool(name: str, arguments: Annotated[dict[str, Any], Body()], request: Request) -> Response:
    """Run one calculator on strictly typed inputs."""
    if name not in registry():
        return problem(request, 404, "not_found")
    say = Phrases(language_of(request))
    try:
        return json_response(registry()[name](arguments))
    except ValidationError as error:
        return invalid(request, error.errors(), within=("body",))
    except Refusal as refusal:
        limit, cited = refusal.note, citation(refusal.cite)
        return json_response(Refused(code="refused", message=say.note(limit), limit=limit, citation=cited), 422)
    except MissingInput as missing:
        return json_response(_needed(missing, say), 422)


def _needed(missing: MissingInput, say: Phrases) -> InputNeeded:
    return InputNeeded(
        code="missing_input",
        message=say.message("http.missing_input", field=missing.field),
        detail=(Fault(loc=("body", missing.field), msg="Field required", type="missing"),),
        field=missing.field,
        choices=missing.choices,
    )
