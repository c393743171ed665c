import io
import sys

import pytest

from assistant.cli import main
from tests.assistant.processes import share_derived_files


@pytest.fixture
def sitecalc(tmp_path, monkeypatch, capsys):
    """Runs a command, and returns its exit status (or message) and its output."""
    share_derived_files(tmp_path)
    monkeypatch.setenv("SITECALC_HOME", str(tmp_path))

    def run(*arguments, typed=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode()), encoding="utf-8"))
        with pytest.raises(SystemExit) as ended:
            main(arguments)
        return ended.value.code or 0, capsys.readouterr().out

    return run
