PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
CORPUS ?= ../shared/data/corpus/*.gz
BIN := $(VENV)/bin

# Passed through the environment, so that any file name is safe.
override FILE := $(value FILE)
export FILE

.PHONY: demo test lint docs translations fixture bench

demo: $(VENV)/.installed
	@case "$$FILE" in "~/"*) FILE="$$HOME/$${FILE#??}";; esac; \
	exec $(BIN)/panizzi demo --port $(PORT) $(if $(FORMAT),--format $(FORMAT)) $${FILE:+-- "$$FILE"}

test: $(VENV)/.installed-dev
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder $(ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(VENV)/.installed
	$(BIN)/python -m mappings.dictionary.reference > docs/dictionary-reference.md

translations: $(VENV)/.installed
	$(BIN)/python -m app.web.messages

bench: $(VENV)/.installed-dev
	$(if $(PANIZZI_SEARCH_URL),,$(BIN)/python -m tests.support.with_a_node) \
	$(BIN)/python -m benchmarks $(ARGS) $(CORPUS)

fixture: $(VENV)/.installed-dev
	$(BIN)/python -m tests.fixtures.keep_release

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
	{ echo "Panizzi needs Python 3.11 or later. Name one with: make PYTHON=python3.12"; exit 1; }
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/pip
	@echo "Installing Panizzi in $(VENV) ..."
	@$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/pip
	@echo "Installing Panizzi and its test tools in $(VENV) ..."
	@$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ $(VENV)/.installed
