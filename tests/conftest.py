import os
import subprocess
import sys

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def _private_cache(tmp_path_factory):
    os.environ["GRADER_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture
def grader(tmp_path):
    """Run the real command in the test's own folder."""

    def run(*args, stdin=None):
        command = [sys.executable, "-m", "grader", *map(str, args)]
        return subprocess.run(command, cwd=tmp_path, input=stdin, capture_output=True, encoding="utf-8")

    return run
