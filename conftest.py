"""Makes each notebook one pytest item, run in a process of its own. `python conftest.py NOTEBOOK` runs just one.

A cell that needs data or a program is a further item, so that it alone is skipped: see nbs/verification/needs.ipynb.

Importing the libraries takes longer than most notebooks' tests. So each pytest worker starts one server, which imports
them once and forks a process for each notebook.
"""

import ast
import faulthandler
import gc
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent
EXPERIMENTS = ROOT / "nbs" / "experiments"
TIME_LIMIT = 1200  # seconds; only a hang takes this long
QUESTIONS = {"has_data", "has_package", "has_program"}
SKIPPED = re.compile(r"(?m)^Skipped in cell (\d+): (.*)")
# Notebooks run side by side, so each keeps its linear algebra to one thread.
ENVIRONMENT = os.environ | {"MPLBACKEND": "agg", "OMP_NUM_THREADS": "1", "PYTHONPATH": str(ROOT)}
PRELOADED = ("execnb.shell", "nbdev.process", "h5netcdf", "scipy.stats", "xarray", "hpo_nb.summaries.plots")
TINY_FIT = (
    "import hpo_nb as hpo; "
    "data = hpo.Rankings.from_lists([['a', 'b', 'c'], ['b', 'a']], groups=['x', 'y']); "
    "hpo.fit(data, chains=1, draws=10, seed=1, progress=False)"
)


@cache
def server():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen([sys.executable, __file__], env=ENVIRONMENT, text=True, **pipes)


@pytest.hookimpl(tryfirst=True)
def pytest_sessionstart(session):
    "Before a whole parallel run, compile what most fits share, so that the workers do not each compile it."
    config = session.config
    if config.getoption("numprocesses", None) and not config.option.file_or_dir:
        print("Compiling the sampler, unless it is cached.", flush=True)
        run = subprocess.run([sys.executable, "-c", TINY_FIT], env=ENVIRONMENT, capture_output=True, text=True)
        if run.returncode:
            pytest.exit(f"A tiny fit failed:\n{run.stderr}", returncode=1)


def pytest_collect_file(parent, file_path):
    if file_path.suffix == ".ipynb":
        return Notebook.from_parent(parent, path=file_path)


@cache
def outcome(path):
    "The exit status and output of a notebook. It runs once for all of its items that this worker gets."
    with tempfile.NamedTemporaryFile("r", encoding="utf-8", errors="replace") as log:
        print(path, log.name, sep="\t", file=server().stdin, flush=True)
        return server().stdout.readline().strip(), log.read()


class Notebook(pytest.File):
    def collect(self):
        cells = enumerate(json.loads(self.path.read_text(encoding="utf-8"))["cells"])
        self.needs = {number: kinds for number, cell in cells if (kinds := needs(cell))}
        if self.path.is_relative_to(EXPERIMENTS):
            self.add_marker("experiment")
        yield Cells.from_parent(self, name="cells")
        for number, kinds in self.needs.items():
            item = Cells.from_parent(self, name=f"cell-{number}", number=number)
            if kinds - {"has_data"}:
                item.add_marker("program")
            yield item


def needs(cell):
    "Which of the questions of verification/needs this cell asks."
    source = "".join(cell["source"])
    if cell["cell_type"] != "code" or not any(name in source for name in QUESTIONS):
        return set()
    tree = ast.parse(re.sub(r"(?m)^[%!].*", "", source))
    return QUESTIONS & {ast.unparse(x.func).rpartition(".")[2] for x in ast.walk(tree) if isinstance(x, ast.Call)}


class Cells(pytest.Item):
    "The cell with this `number`, which needs data or a program, or else all the cells that are not items themselves."

    def __init__(self, *, number=None, **keywords):
        super().__init__(**keywords)
        self.number = number

    def runtest(self):
        status, output = outcome(self.path)
        if self.number is None and status != "0":
            pytest.fail(f"{output}\nExit status {status or 'unknown: the server has ended'}", pytrace=False)
        skips = [(int(number), reason) for number, reason in SKIPPED.findall(output)]
        if reasons := [reason for n, reason in skips if self.number == (n if n in self.parent.needs else None)]:
            more = f" And {len(reasons) - 1} more." * (len(reasons) > 1)
            pytest.skip(reasons[0] + more)
        if status != "0":
            pytest.fail(f"The notebook did not run to its end:\n{output}", pytrace=False)

    def reportinfo(self):
        return self.path, 0, self.nodeid


def run_cells(path):
    "Run the cells that nbdev_test would, and pass on what they print."
    from execnb.shell import CaptureShell
    from nbdev.process import NBProcessor

    def left_out(cell):
        directives = cell.get("directives_", {})
        return cell.cell_type != "code" or "notest" in directives or directives.get("eval:") == ["false"]

    notebook, shell = NBProcessor(path, process=True).nb, CaptureShell(path)
    for cell in notebook.cells:
        if not left_out(cell):
            cell.outputs = []
            shell.cell(cell)
            echo(cell, cell.idx_)
            if shell.exc:
                sys.exit(shell.prettytb(fname=path))


def run_experiment(path):
    "Run an experiment at its small size, leaving the committed results alone."
    import papermill

    parameters = {"size": "small", "output": None}
    if missing := parameters.keys() - papermill.inspect_notebook(path).keys():
        sys.exit(f"{path} must set {sorted(missing)} in its `parameters` cell.")
    with tempfile.TemporaryDirectory() as folder:
        notebook = papermill.execute_notebook(path, None, parameters | {"output": folder}, progress_bar=False)
    for number, cell in enumerate(x for x in notebook.cells if "injected-parameters" not in x.metadata["tags"]):
        echo(cell, number)


def echo(cell, number):
    "Pass on what a cell printed, and add its number to any reason for a skip."
    for output in cell.get("outputs", []):
        if output.get("name") == "stdout":
            print(re.sub(r"(?m)^Skipped: ", f"Skipped in cell {number}: ", "".join(output["text"])), end="", flush=True)


def serve():
    "Fork for each request on standard input, and answer with the exit status. The child returns its notebook."
    from numba.core.registry import cpu_target

    from hpo_nb.runs.arviz_bridge import arviz

    for name in PRELOADED:
        import_module(name)
    arviz()
    cpu_target.target_context.refresh()  # Numba's own imports, which it leaves until the first kernel is called
    gc.freeze()
    while request := sys.stdin.readline():
        notebook, log = request.rstrip("\n").split("\t")
        if not (child := os.fork()):
            os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
            os.dup2(os.open(log, os.O_WRONLY), 1)
            os.dup2(1, 2)
            return notebook
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
    sys.exit()


if __name__ == "__main__":
    path = Path(sys.argv[1] if sys.argv[1:] else serve()).resolve()
    faulthandler.dump_traceback_later(TIME_LIMIT, exit=True)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # background jobs ignore it, and some tests send it
    os.chdir(path.parent)
    (run_experiment if path.is_relative_to(EXPERIMENTS) else run_cells)(path)
