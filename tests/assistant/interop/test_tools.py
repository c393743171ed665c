"""MCP and LangChain give what the registry gives, and coerce nothing."""

import httpx
import pytest
from langchain_core.utils.function_calling import convert_to_openai_tool
from mcp import Client
from mcp.shared.exceptions import MCPError

from assistant.interop import mcp_route
from assistant.interop.langchain import sitecalc_tools
from assistant.interop.mcp_server import server
from tools.registry import registry

pytestmark = pytest.mark.anyio


async def by_mcp(name, arguments):
    async with Client(server()) as client:
        result = await client.call_tool(name, arguments)
    return result.content[0].text, result.is_error


async def by_langchain(name, arguments):
    tool = next(tool for tool in sitecalc_tools() if tool.name == name)
    message = await tool.ainvoke({"type": "tool_call", "id": "1", "name": name, "args": arguments})
    return message.content, message.status == "error"


@pytest.fixture(params=[by_mcp, by_langchain])
def call(request):
    return request.param


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ({"size": "20", "bolt_class": "8.8"}, "size"),
        ({"size": 20, "bolt_class": "8.8", "shear": True}, "shear"),
        ({"size": 20, "bolt_class": "8.8", "sheer": 80}, "sheer"),
        ({"bolt_class": "8.8", "shear": 80}, "needs size"),
    ],
)
async def test_a_bad_input_is_an_error_that_names_the_field(call, arguments, named):
    text, failed = await call("steel_bolt", arguments)
    assert failed and named in text


async def test_a_case_outside_the_source_gets_no_figure(call):
    text, failed = await call("adit_hi_check", {"product": "adit_hi_ca", "size": 12, "tension": 5, "cracked": True})
    assert failed and "uncracked" in text and "kN" not in text


async def test_an_erratum_and_the_assumptions_are_passed_on(call):
    text, failed = await call("adit_hi_check", {"product": "adit_hi_ca", "size": 12, "tension": 5})
    assert not failed
    assert all(part in text for part in ("11.4 kN", "13.7 kN", "⚠", "uncracked", "Adit HI"))


async def test_each_rule_found_names_its_own_source(call):
    text, failed = await call("clause_search", {"query": "pulizia del foro WIT-PE 500"})
    rules = [line for line in text.split("\n") if line.startswith("- ")]
    assert not failed and "brush" in rules[0]
    assert all("(Würth WIT-PE 500, " in rule for rule in rules)


async def test_an_unknown_tool_is_a_protocol_error():
    async with Client(server()) as client:
        with pytest.raises(MCPError, match="No such tool"):
            await client.call_tool("guess", {})


def test_every_langchain_tool_can_be_bound_with_all_its_inputs():
    functions = [convert_to_openai_tool(tool)["function"] for tool in sitecalc_tools()]
    offered = {function["name"]: set(function["parameters"]["properties"]) for function in functions}
    assert offered == {name: set(tool.inputs.model_fields) for name, tool in registry().items()}


def test_mcp_over_http_needs_the_key(running):
    assert httpx.post(f"{running.url}/mcp", json={}, trust_env=False).status_code == 401


def test_without_the_sdk_the_route_says_what_to_install(client, monkeypatch):
    monkeypatch.setattr(mcp_route, "find_spec", lambda _: None)
    response = client.post("/mcp", json={})
    assert response.status_code == 501 and "sitecalc[mcp]" in response.json()["message"]
