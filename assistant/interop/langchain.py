"""The calculators as LangChain tools."""

from typing import Any

from langchain_core.tools import BaseTool, StructuredTool, ToolException

from assistant.interop.calling import call, input_schema
from tools.core.tool import Tool
from tools.registry import registry


def sitecalc_tools() -> list[BaseTool]:
    """Every calculator, the table lookup and the clause search.

    A tool message's content is the cited reply, and its artifact the whole calculation. A refusal or a bad input
    comes back as a message with the status `error`, for the model to read.
    """
    return [_wrapped(tool) for tool in registry().values()]


def _wrapped(tool: Tool) -> BaseTool:
    def run(**arguments: Any) -> tuple[str, dict[str, Any]]:
        text, calculation = call(tool, arguments)
        if calculation is None:
            raise ToolException(text)
        return text, calculation.model_dump(mode="json")

    # Given a JSON schema and not a model, LangChain coerces nothing and leaves validation to us.
    return StructuredTool(
        name=tool.name,
        description=tool.description,
        args_schema=input_schema(tool),
        func=run,
        response_format="content_and_artifact",
        handle_tool_error=True,
    )
