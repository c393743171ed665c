"""The manual's examples, with the official clients. A comment beside a `print` is part of what it must print.

The figures are Fv,Rd = 0.6 · 800 MPa · As / 1.25, with As = 245 mm² for M20 and 157 mm² for M16.
"""

import json
import os
import re
import shlex
import subprocess
import sys

import pytest
from mcp import Client, StdioServerParameters

from assistant.evaluation.questions import read_questions
from tests.assistant.processes import ROOT, environment
from tools.registry import registry


def examples(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


@pytest.mark.parametrize("code", examples("integrations.md", "python"), ids=["openai", "mcp", "langchain"])
def test_a_python_example_prints_what_it_says(code, running, monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy") or name.startswith("LANGSMITH")]:
        monkeypatch.delenv(name)
    code = code.replace("http://127.0.0.1:8000", running.url).replace("YOUR-KEY", running.key)
    assert set(re.findall(r"https?://[^/]+", code)) <= {running.url}
    printed = {}

    def record(value, end=""):
        line = sys._getframe(1).f_lineno
        printed[line] = printed.get(line, "") + str(value)

    exec(code, {"print": record})
    promised = {n: line.partition("  # ")[2] for n, line in enumerate(code.split("\n"), 1) if "print(" in line}
    assert all(promised.values())
    for line, text in promised.items():
        assert text in printed[line]


@pytest.mark.anyio
async def test_the_host_configuration_starts_a_server_on_stdio(running):
    (configuration,) = examples("integrations.md", "json")
    arguments = ["-m", "assistant", *json.loads(configuration)["mcpServers"]["sitecalc"]["args"]]
    started = StdioServerParameters(command=sys.executable, args=arguments, env=environment(running.home), cwd=ROOT)
    async with Client(started) as client:
        listed = await client.list_tools()
        result = await client.call_tool("steel_bolt", {"size": 20, "bolt_class": "8.8", "shear": 100})
    assert [tool.name for tool in listed.tools] == list(registry())
    assert result.structured_content["verdict"] == "fail"
    assert "94.08 kN" in result.content[0].text and "Hal-Dor" in result.content[0].text


def test_the_commands_write_a_sheet_and_a_question_file(running, tmp_path):
    program = f"{shlex.quote(sys.executable)} -m assistant "
    script = "".join(examples("page.md", "sh")).replace("sitecalc ", program)
    variables = environment(running.home) | {"PYTHONPATH": str(ROOT)}
    subprocess.run(["sh", "-ec", script], cwd=tmp_path, env=variables, check=True, capture_output=True)
    assert "94.08 kN" in (tmp_path / "bolt.html").read_text(encoding="utf-8")
    assert all(question.kind == "reported" for question in read_questions(tmp_path / "reported.jsonl"))
