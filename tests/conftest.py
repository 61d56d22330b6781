import os
import random
import secrets
import subprocess
import sys
from tempfile import TemporaryDirectory

import pytest
from edited_papers import EditedPaper
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    """Each process gets a cache of its own. A fixture would be too late: papers load during collection."""
    cache = TemporaryDirectory(prefix="grader-cache-", ignore_cleanup_errors=True)
    config.add_cleanup(cache.cleanup)
    os.environ["GRADER_CACHE"] = cache.name


@pytest.fixture
def paper(tmp_path):
    """The starter paper, ready for an author's edits."""
    return EditedPaper(tmp_path / "paper")


@pytest.fixture
def seeded_secrets(monkeypatch):
    """New numbers are drawn the same way in every run."""
    dice = random.Random(0)
    monkeypatch.setattr(secrets, "choice", dice.choice)
    monkeypatch.setattr(secrets, "randbelow", dice.randrange)


@pytest.fixture
def grader(tmp_path):
    """Run the real command in the test's own folder."""

    def run(*args, stdin=None):
        command = [sys.executable, "-m", "grader", *map(str, args)]
        return subprocess.run(command, cwd=tmp_path, input=stdin, capture_output=True, encoding="utf-8")

    return run
