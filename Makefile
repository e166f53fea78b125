PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
INSTALL = $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
# pip compiles no editable install, and where Python may not either, each process pays for it again.
COMPILE = $(BIN)/python -m compileall -q events projections services
# nempy checks the clearing. For its downloader, which is not used, it pins an xmltodict that
# gridstatus refuses, so it and its solver come without their dependencies: the rest are here already.
PEER = --no-deps --ignore-requires-python nempy mip

.PHONY: demo sandbox cluster cluster-stop test test-long test-release lint format docs clean

demo: $(VENV)/.installed
	$(BIN)/opday demo

# A live market among simulated rivals, on Kafka. `opday sandbox` needs no server.
sandbox: $(VENV)/.developing
	exec $(BIN)/opday cluster --sandbox --folder .cluster/sandbox $(CLUSTER)

# Options go in CLUSTER: make cluster CLUSTER='--kafka-port 19092 --no-timeline'
cluster: $(VENV)/.developing
	exec $(BIN)/opday cluster $(CLUSTER)

cluster-stop: $(VENV)/.installed
	$(BIN)/opday cluster --stop $(CLUSTER)

# Three processes keep two cores busy, as the one that has Kafka's tests mostly waits.
test: lint
	$(COMPILE)
	$(BIN)/python -m pytest --numprocesses 3 --dist loadgroup --no-loadscope-reorder

test-long: $(VENV)/.developing
	$(BIN)/python -m pytest --numprocesses 2 -m long

test-release: $(VENV)/.developing
	$(BIN)/python -m tools.against_release

lint: $(VENV)/.developing
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: $(VENV)/.developing
	$(BIN)/ruff format .
	$(BIN)/ruff check --fix .

# The schemas, the AsyncAPI document and the reference pages.
docs: $(VENV)/.developing
	$(BIN)/python -m tools.reference

clean:
	rm -rf $(VENV) .cache .cluster

$(VENV)/.installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "opday needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) --editable .
	$(COMPILE)
	touch $@

$(VENV)/.developing: $(VENV)/.installed
	$(INSTALL) --editable '.[dev]'
	$(INSTALL) $(PEER)
	touch $@
