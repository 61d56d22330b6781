PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint installs bench

demo: .venv/installed
	$(BIN)/grader demo

test: .venv/installed
	$(BIN)/pytest -q -n auto

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# From a wheel and from a git URL, each into a clean environment outside the checkout.
installs: .venv/installed
	$(BIN)/python .ci/installs.py

bench: .venv/installed
	$(BIN)/python -m benchmarks

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev,dask]"
	touch $@
