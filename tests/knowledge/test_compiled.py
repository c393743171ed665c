"""The compiled copy of the data files never outlives them, and is never trusted when damaged."""

import pytest

from knowledge import compiled as module
from knowledge.compiled import compiled, compiled_folder


@pytest.fixture
def new_process(tmp_path, monkeypatch):
    """Reads a pack's file as a fresh process would, and tells whether it had to."""
    file = tmp_path / "packs" / "figure.yaml"
    file.parent.mkdir()
    file.write_text("55")
    monkeypatch.setenv("SITECALC_HOME", str(tmp_path))
    monkeypatch.setenv("SITECALC_PACKS", str(file.parent))
    monkeypatch.setattr(module, "compiled_folder", compiled_folder.__wrapped__)

    def run():
        reads = []

        @compiled
        def figure():
            reads.append(file)
            return file.read_text()

        return figure(), bool(reads)

    return run


def test_a_second_process_uses_the_copy(new_process):
    assert [new_process(), new_process()] == [("55", True), ("55", False)]


def test_an_edit_is_seen(new_process, tmp_path):
    new_process()
    (tmp_path / "packs" / "figure.yaml").write_text("550")
    assert new_process() == ("550", True)


def test_a_changed_figure_in_the_copy_is_noticed(new_process, tmp_path):
    new_process()
    [copy] = tmp_path.glob("compiled/*/*.pickle")
    copy.write_bytes(copy.read_bytes().replace(b"55", b"95"))
    assert new_process() == ("55", True)


def test_a_home_that_cannot_be_written_costs_only_time(new_process, tmp_path):
    (tmp_path / "compiled").touch()
    assert [new_process(), new_process()] == [("55", True)] * 2
