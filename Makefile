# Needs only Python 3.11 or later, and make. Each target first installs what it needs into .venv.
PYTHON ?= python3
JOBS ?= 2
BIN := .venv/bin
export PATH := $(CURDIR)/$(BIN):$(PATH)
# Bytecode for every installed file takes minutes to write. Python writes it on first use instead, so it must be let.
INSTALL := $(BIN)/python -m pip install --quiet --no-compile
unexport PYTHONDONTWRITEBYTECODE

.DEFAULT_GOAL := help
.NOTPARALLEL:
.PHONY: help run experiments test check-all lint export lab pages docs pins

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' Makefile | awk -F'|' '{ printf "make %-12s %s\n", $$1, $$2 }'

run: .venv/installed ## Fit the Cloud-IaC-6 traces, and write results/cloud_iac_6
	$(BIN)/hpo-nb fit data/cloud_iac_6/lists.csv --model hpo --likelihood queue_jump --out results/cloud_iac_6 --overwrite

# Finished fits are kept in results/experiments, so a second run resumes. Remove that folder to start afresh.
EXPERIMENTS ?= $(basename $(notdir $(wildcard nbs/experiments/*/*.ipynb)))
experiments: $(EXPERIMENTS:%=results/experiments/%/done) ## Run nbs/experiments at full size, or only EXPERIMENTS=d_sound; SCHEDULER=address uses Dask

vpath %.ipynb $(wildcard nbs/experiments/*/)
results/experiments/%/done: %.ipynb | .venv/installed-miners
	$(BIN)/python nbs/experiments/publish.py $< $(@D) $(SCHEDULER)
	@touch $@

MARKS ?= $(if $(NBS),,not experiment)
test: .venv/installed-dev ## Run the tests of every notebook but the experiments, or those of NBS=nbs/posets
	$(BIN)/pytest --numprocesses $(JOBS) --dist worksteal -m '$(MARKS)' $(NBS)

check-all: ## Run what .ci/run leaves out: experiments, site, oldest dependencies, Chromium, Graphviz and pm4py
	.ci/run --slow

lint: .venv/installed-dev ## Check style, types, class names and the order of imports, and that hpo_nb/ matches the notebooks
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	.ci/check-export
	.ci/check-names

export: .venv/installed-dev ## Format the notebooks, clean their metadata and write hpo_nb/ from them
	$(BIN)/ruff format
	$(BIN)/nbdev_clean
	$(BIN)/nbdev_export

lab: .venv/installed-dev ## Open the notebooks in JupyterLab
	$(BIN)/jupyter lab

# The notebooks as Quarto reads them, in _proc/, with their tests folded.
pages: .venv/installed-dev
	rm -rf _proc
	$(BIN)/python -c 'from nbdev.serve import proc_nbs; proc_nbs(n_workers=$(JOBS))'

docs: pages ## Build the site in _site/ (needs Quarto, or micromamba to install it)
	.ci/quarto render _proc
	rm -rf _site && mv _proc/_site _site

pins: ## Move constraints.txt to the newest versions that pyproject.toml allows
	rm -rf .venv && $(MAKE) $(BIN)/pip
	$(INSTALL) --upgrade pip
	$(INSTALL) --editable '.[dev]' --group miners
	{ head -n 1 constraints.txt; $(BIN)/pip freeze --all --exclude-editable --exclude setuptools; } > .venv/pins && mv .venv/pins constraints.txt

# The pip that comes with Python 3.11 is several times slower at choosing among a package's files.
$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11 ...")'
	$(PYTHON) -m venv .venv
	$(INSTALL) --constraint constraints.txt --upgrade pip

.venv/installed: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing the package and its dependencies into .venv."
	$(INSTALL) --constraint constraints.txt --editable .
	@touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing the package and the development tools into .venv. This takes a minute or two, once."
	$(INSTALL) --constraint constraints.txt --editable '.[dev]'
	@touch .venv/installed $@

.venv/installed-miners: .venv/installed-dev
	$(INSTALL) --constraint constraints.txt --group miners
	@touch $@
