import json
import subprocess
import sys

import pytest

from assistant.cli import main
from tests.assistant.processes import ROOT, environment, share_derived_files
from tests.documents import PROCEDURES, pdf, saved_as


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "papers").mkdir()
    (folder / "נוהל.txt").write_bytes(PROCEDURES["he"].encode("cp1255"))
    (folder / "procedure.docx").write_bytes(saved_as(PROCEDURES["en"], "docx")[1])
    return folder


def listed(sitecalc):
    return [
        (row["source"], row["file"], row["passages"]) for row in json.loads(sitecalc("documents", "list", "--json")[1])
    ]


def test_ingest_ask_list_and_remove(sitecalc, folder):
    assert sitecalc("ingest", str(folder), "--source", "site")[0] == 0
    assert listed(sitecalc) == [("site", "procedure.docx", 6), ("site", "נוהל.txt", 6)]
    assert "45 minutes" in sitecalc("ask", "How long does the fire watch stay?")[1]
    assert sitecalc("documents", "remove", "site") == (0, "Removed site (files: 2).\n")
    assert "45 minutes" not in sitecalc("ask", "How long does the fire watch stay?")[1]
    assert sitecalc("documents", "remove", "site")[0].startswith("No documents are ingested as site")


def test_a_refused_file_keeps_its_old_edition_and_the_others_go_in(sitecalc, folder, capsys):
    sitecalc("ingest", str(folder / "procedure.docx"), "--source", "site")
    (folder / "procedure.docx").write_bytes(b"PK\3\4 cut short")
    (folder / "scan.pdf").write_bytes(pdf(None))
    with pytest.raises(SystemExit, match="1"):
        main(["ingest", str(folder), str(folder / "lost.txt"), "--source", "site", "--language", "it"])
    causes = dict(line.split(": ", 1) for line in capsys.readouterr().err.splitlines())
    assert "danneggiato" in causes["✗ procedure.docx"]
    assert "scansione" in causes["✗ scan.pdf"]
    assert "non si può aprire" in causes["✗ lost.txt"]
    assert [file for _, file, _ in listed(sitecalc)] == ["procedure.docx", "נוהל.txt"]


@pytest.mark.parametrize(("option", "files"), [([], ["נוהל.txt"]), (["--add"], ["procedure.docx", "נוהל.txt"])])
def test_a_source_is_replaced_unless_added_to(sitecalc, folder, option, files):
    sitecalc("ingest", str(folder / "procedure.docx"), "--source", "site")
    _, output = sitecalc("ingest", str(folder / "נוהל.txt"), "--source", "site", *option)
    assert [file for _, file, _ in listed(sitecalc)] == files
    assert ("procedure.docx" in output) == (not option)


@pytest.mark.parametrize("options", [["--source", "a/b"], ["--source", ""], ["--source", "a", "--encoding", "zip"]])
def test_a_bad_option_stores_nothing(sitecalc, folder, options):
    assert sitecalc("ingest", str(folder), *options) == (2, "")
    assert listed(sitecalc) == []


def test_with_no_documents_an_answer_loads_none_of_their_code(tmp_path):
    share_derived_files(tmp_path)
    command = [sys.executable, "-X", "importtime", "-m", "assistant", "ask", "Adit HI M12 torque?"]
    imports = subprocess.run(
        command, cwd=ROOT, env=environment(tmp_path), capture_output=True, text=True, check=True
    ).stderr
    assert "assistant.documents.shelf" in imports
    assert [name for name in ("search.passages", "ingestion.files", "pypdfium2", "numpy") if name in imports] == []
