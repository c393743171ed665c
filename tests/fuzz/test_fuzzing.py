"""A short, seeded run of each fuzzer. `make fuzz` gives each a number of seconds and a new seed instead."""

import os
import re
import subprocess
import sys

import pytest

from tests.assistant.processes import ROOT, Server, environment, share_derived_files, wait_until

pytestmark = pytest.mark.slow

SECONDS = os.environ.get("SITECALC_TEST_FUZZ_SECONDS")
FINDINGS = ROOT / "build" / "fuzz"
HANG_SECONDS = 60
API_CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def run(*arguments, home, cwd=ROOT):
    command = [sys.executable, "-m", *map(str, arguments)]
    ran = subprocess.run(command, cwd=cwd, env=environment(home), stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    output = ran.stdout.decode(errors="replace")
    assert ran.returncode == 0, output[-8000:]
    print(*re.findall(r"Done \d+ runs.*|\d+ generated.*", output))


@pytest.mark.parametrize(("harness", "runs"), [("reader", 300), ("webhooks", 10_000)])
def test_no_input_breaks(harness, runs, tmp_path):
    pytest.importorskip("atheris", reason="atheris is built only for Linux on x86-64")
    share_derived_files(tmp_path)
    corpus = (FINDINGS if SECONDS else tmp_path) / harness
    for folder in (FINDINGS, corpus):
        folder.mkdir(parents=True, exist_ok=True)
    effort = [f"-max_total_time={SECONDS}"] if SECONDS else [f"-runs={runs}", "-seed=1"]
    options = [f"-timeout={HANG_SECONDS}", f"-artifact_prefix={FINDINGS / harness}-", *effort]
    run(f"tests.fuzz.{harness}", *options, corpus, home=tmp_path)


def test_the_api_keeps_to_its_openapi_document(tmp_path):
    effort = [f"--max-time={SECONDS}"] if SECONDS else ["--phases=examples,fuzzing", "--max-examples=4", "--seed=1"]
    options = [f"--checks={API_CHECKS}", f"--request-timeout={HANG_SECONDS}", "--suppress-health-check=all", *effort]
    with Server(tmp_path) as server:
        wait_until(server.is_ready)
        document = server.client.base_url.join("/openapi.json")
        run("schemathesis.cli", "run", document, "--max-redirects=0", *options, home=tmp_path, cwd=tmp_path)
    assert '"level": "error"' not in server.log.read_text()
