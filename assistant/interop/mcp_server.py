"""The tools over the Model Context Protocol. The SDK's low-level server leaves validation to us."""

from functools import cache
from typing import Any

from mcp import types
from mcp.server import Server, ServerRequestContext
from mcp.server.stdio import stdio_server
from mcp.server.streamable_http_manager import StreamableHTTPSessionManager
from mcp.shared.exceptions import MCPError
from starlette.types import Receive, Scope, Send

from assistant.interop.calling import call, input_schema
from assistant.versions import version
from tools.registry import registry

_INSTRUCTIONS = (
    "Design figures for concrete anchors, steel and timber roofs. People build from them. Pass on each figure exactly, "
    "with its assumptions, warnings and source. Give every condition that the person mentioned; if a tool has no "
    "input for one, or refuses, say so and do not estimate. Leave out any input that the person did not give."
)
_PURE = types.ToolAnnotations(read_only_hint=True, idempotent_hint=True, open_world_hint=False)


@cache
def server() -> Server[Any]:
    return Server(
        "sitecalc", version=version(), instructions=_INSTRUCTIONS, on_list_tools=_list_tools, on_call_tool=_call_tool
    )


async def serve_stdio() -> None:
    async with stdio_server() as (incoming, outgoing):
        await server().run(incoming, outgoing, server().create_initialization_options())


async def serve_request(scope: Scope, receive: Receive, send: Send) -> None:
    """No session outlives its request, so any replica can take the next. Keys and Host were checked before this."""
    manager = StreamableHTTPSessionManager(server(), json_response=True, stateless=True)
    async with manager.run():
        await manager.handle_request(scope, receive, send)


async def _list_tools(_: ServerRequestContext[Any], __: types.PaginatedRequestParams | None) -> types.ListToolsResult:
    return types.ListToolsResult(
        tools=[
            types.Tool(name=tool.name, description=tool.description, input_schema=input_schema(tool), annotations=_PURE)
            for tool in registry().values()
        ]
    )


async def _call_tool(_: ServerRequestContext[Any], request: types.CallToolRequestParams) -> types.CallToolResult:
    if request.name not in registry():
        raise MCPError(types.INVALID_PARAMS, "No such tool")
    text, calculation = call(registry()[request.name], request.arguments or {})
    # Some hosts show a model only the structured part, and the warnings are worded only in the text.
    structured = {"text": text, **calculation.model_dump(mode="json")} if calculation else None
    return types.CallToolResult(
        content=[types.TextContent(type="text", text=text)], structured_content=structured, is_error=not calculation
    )
