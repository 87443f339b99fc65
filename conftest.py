"""Makes each notebook one pytest item, run in a process of its own. `python conftest.py NOTEBOOK` runs just one.

Importing the libraries takes longer than most notebooks' tests. So each pytest worker starts one server, which imports
them once and forks a process for each notebook.
"""

import faulthandler
import gc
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
SKIPPED = re.compile(r"(?im)^.*\bskipp(?:ed|ing)\b.*$")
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
    "Before a whole parallel run, fill the kernel cache once, so that the workers do not each compile the sampler."
    config = session.config
    if config.getoption("numprocesses", None) and not config.option.file_or_dir:
        print("Compiling the sampler, unless it is cached.", flush=True)
        run = subprocess.run([sys.executable, "-c", TINY_FIT], env=ENVIRONMENT, capture_output=True, text=True)
        if run.returncode:
            pytest.exit(f"A tiny fit failed:\n{run.stderr}", returncode=1)


def pytest_collect_file(parent, file_path):
    if file_path.suffix == ".ipynb":
        return Notebook.from_parent(parent, path=file_path)


class Notebook(pytest.File):
    def collect(self):
        yield Cells.from_parent(self, name="cells")


class Cells(pytest.Item):
    def runtest(self):
        with tempfile.NamedTemporaryFile("r", encoding="utf-8", errors="replace") as log:
            print(self.path, log.name, sep="\t", file=server().stdin, flush=True)
            status, output = server().stdout.readline().strip(), log.read()
        if status != "0":
            pytest.fail(f"{output}\nExit status {status or 'unknown: the server has ended'}", pytrace=False)
        self.user_properties += [("skipped", line) for line in dict.fromkeys(SKIPPED.findall(output))]

    def reportinfo(self):
        return self.path, 0, str(self.path.relative_to(ROOT))


def pytest_terminal_summary(terminalreporter):
    "A notebook that leaves out a test prints why, and still passes. Those reasons must be seen."
    passed = terminalreporter.getreports("passed")
    if reasons := sorted(f"{report.fspath}: {line}" for report in passed for _, line in report.user_properties):
        terminalreporter.section("skipped within notebooks", yellow=True)
        terminalreporter.line("\n".join(reasons))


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
            echo(cell)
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
    for cell in notebook.cells:
        echo(cell)


def echo(cell):
    for output in cell.get("outputs", []):
        if output.get("name") == "stdout":
            print("".join(output["text"]), end="", flush=True)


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
