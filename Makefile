# Needs only Python 3.11+ and make. Each target installs what it uses into .venv, at the versions in constraints.txt.
PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000
FUZZ_SECONDS ?= 300
VENV ?= .venv
BIN := $(VENV)/bin
# Python compiles what it imports, which is far less than pip would.
INSTALL := $(BIN)/python -m pip install --quiet --no-compile --constraint constraints.txt --editable
export PIP_DISABLE_PIP_VERSION_CHECK := 1
unexport PYTHONDONTWRITEBYTECODE

.PHONY: install serve test test-slow lint fuzz snapshots bench docs

install: $(VENV)/.installed

serve: install
	$(BIN)/sitecalc serve --host $(HOST) --port $(PORT)

test: $(VENV)/.installed-test
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 -m "not slow" $(ARGS)

test-slow: $(VENV)/.installed-test
	$(BIN)/pytest -m slow $(ARGS)

lint: $(VENV)/.installed-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

fuzz: $(VENV)/.installed-test
	SITECALC_TEST_FUZZ_SECONDS=$(FUZZ_SECONDS) $(BIN)/pytest tests/fuzz -rP $(ARGS)

snapshots: $(VENV)/.installed-test
	$(BIN)/python -m tests.assistant.compatibility.release

# PEER_PYTHON is an interpreter that has blue-prints, which needs Python 3.12.
bench: $(VENV)/.installed-test
	$(BIN)/python -m benchmarks.speed $(if $(PEER_PYTHON),--peer-python $(PEER_PYTHON)) $(ARGS)

docs: install
	$(BIN)/python -m docs.generate

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "sitecalc needs Python 3.11 or later: set PYTHON")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) .
	@touch $@

# mypy needs the extras too, and two installs must not run at once.
$(VENV)/.installed-lint: $(VENV)/.installed-test

$(VENV)/.installed-%: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) '.[$*]'
	@touch $@
