import pytest

from knowledge.ingestion.files import read_file


@pytest.fixture
def passages(tmp_path):
    """Those of a file with this suffix and content."""

    def read(suffix, content, encoding=None):
        path = tmp_path / f"document{suffix}"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_file(path, encoding).passages

    return read
