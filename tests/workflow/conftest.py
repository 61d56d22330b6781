import pytest


@pytest.fixture
def folder(tmp_path):
    """Where the marks go. It does not exist yet."""
    return tmp_path / "marked"
