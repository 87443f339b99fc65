"""The bookkeeping that the experiments share: their size, work that resumes, result tables and CPU time.

Each folder of experiments links to this file, so that its notebooks can import it.
"""

import hashlib
import sys
import threading
import time
import warnings
from collections.abc import Callable
from concurrent.futures import Executor, Future
from functools import partial
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import pandas as pd

import hpo_nb as hpo
from hpo_nb.runs.clock import Clock
from hpo_nb.verification.needs import has_data

LIKELIHOODS = {"weighted_queue_jump": "weighted", "queue_jump": "queue-jump", "frontier_softmax": "frontier-softmax"}
SMALL = {"chains": 2, "warmup": 15, "draws": 30}


class _InThread(Executor):
    "Runs each task in the thread that submits it, and adds up the CPU time of those submitted by other threads."

    def __init__(self) -> None:
        self.owner = threading.current_thread()
        self.elsewhere: list[float] = []

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future:
        future, began = Future(), time.thread_time()
        future.set_result(function(*args, **kwargs))
        if threading.current_thread() is not self.owner:
            self.elsewhere.append(time.thread_time() - began)
        return future


class CpuClock(Clock):
    "A `max_seconds` for `timed` that `ends` at a CPU time of this thread, so that a busy machine changes little."

    @property
    def left(self) -> float:
        return max(self.ends - time.thread_time(), 0.0)


def timed(function: Callable[..., Any], *args: Any, **options: Any) -> tuple[Any, dict[str, float]]:
    """Fit or cross-validate within a grid's cell. Returns the result, and the columns that `Study.costs` adds up.

    Cells run side by side, so each keeps its chains in its own thread, where its CPU time can be told from the rest.
    """
    executor, began = _InThread(), time.thread_time()
    result = function(*args, **options, executor=executor, progress=False)
    seconds = time.thread_time() - began + sum(executor.elsewhere)
    verdicts = result.converged if isinstance(result.converged, tuple) else (result.converged,)
    return result, {"fits": len(verdicts), "converged": sum(verdicts), "cpu_seconds": seconds}


def _as_text(column: pd.Series, decimals: int) -> pd.Series:
    if not pd.api.types.is_numeric_dtype(column):
        return column.fillna("")
    places = 0 if (column.dropna() % 1 == 0).all() else decimals
    return column.map(lambda value: "" if pd.isna(value) else f"{value:.{places}f}")


class Study:
    "One run of an experiment. Finished work is kept in `output`, where a second run finds it."

    def __init__(self, seed: int, size: str, output: str, scheduler: str | None) -> None:
        if size not in ("full", "small"):
            raise ValueError(f"size={size!r} is not valid. Choose from 'full', 'small'.")
        self.seed, self.full, self.output, self.scheduler = seed, size == "full", Path(output), scheduler
        self._costs: dict[str, pd.Series] = {}
        # The tables count the fits that did not converge, and label the scores that are post-selection.
        warnings.filterwarnings("ignore", category=hpo.ConvergenceWarning)
        warnings.filterwarnings("ignore", "This WAIC is post-selection")
        pd.set_option("display.max_columns", 30, "display.max_rows", 100, "display.max_colwidth", 90)
        plt.rcParams |= {"figure.constrained_layout.use": True, "axes.spines.top": False, "axes.spines.right": False}
        if scheduler:
            import cloudpickle

            cloudpickle.register_pickle_by_value(sys.modules[__name__])  # workers have hpo_nb, but not this file
        # Load the compiled sampler now, so that no fit is charged for it.
        hpo.fit(hpo.Rankings.from_lists([["a", "b"]]), chains=1, warmup=1, draws=1, progress=False)

    def has_data(self, file: str) -> bool:
        "Whether the data `file` can be had. A full run may download it, and a small one, being a test, may not."
        return self.full or has_data(file)

    def require(self, file: str) -> None:
        "End the run here unless `file` can be had. pytest then reports the whole notebook as skipped."
        if not self.has_data(file):
            sys.exit(0)

    def sampling(self, **options: int) -> dict[str, int]:
        "The seed and `options` for a fit at full size. At the small size a few draws replace the options."
        return {"seed": self.seed} | (options if self.full else SMALL)

    def grid(self, name: str, function: Callable[..., Any], cells: Any, **fixed: Any) -> pd.DataFrame:
        "The rows of `function(**cell, **fixed)` for every cell. Each row holds the columns that `timed` returns."
        return self._run(name, partial(function, **fixed), cells, self.scheduler)

    def fit(self, name: str, function: Callable[..., Any], *args: Any, **options: Any) -> Any:
        "A fit that is needed whole: `function(*args, **options)`, or the same fit as an earlier run saved it."
        given = [x.to_dict() if isinstance(x, hpo.Rankings) else x for x in args]
        parent = getattr(function, "__self__", None)  # the fit that a refit comes from
        key = hashlib.sha256(repr([name, parent, given, options]).encode()).hexdigest()[:20]
        path = self.output / "fits" / f"{key}.nc"

        def run(key: str) -> dict[str, float]:
            began = time.process_time()
            fit = function(*args, **options, executor=self.scheduler, progress=False)
            seconds = float("nan") if self.scheduler else time.process_time() - began
            path.parent.mkdir(parents=True, exist_ok=True)
            fit.save(path)
            return {"fits": 1, "converged": int(fit.converged), "cpu_seconds": seconds}

        self._run(name, run, [{"key": key}], None)
        return hpo.load(path)

    def _run(self, name: str, function: Callable[..., Any], cells: Any, executor: Any) -> pd.DataFrame:
        grid = hpo.run_grid(function, cells, self.output / "cells", executor=executor, progress=False)
        if len(grid.failures):
            raise RuntimeError(f"{len(grid.failures)} cells of {name!r} failed:\n{grid.failures['traceback'][0]}")
        self._costs[name] = grid.results[["fits", "converged", "cpu_seconds"]].sum(skipna=False)
        return grid.results

    def seconds(self, name: str) -> float:
        "The CPU time of the fit or grid called `name`, from the run that computed it."
        return self._costs[name]["cpu_seconds"]

    def table(self, name: str, frame: pd.DataFrame, decimals: int = 3) -> pd.DataFrame:
        "Round a table of results, write it to `output/tables`, and return it as text, with gaps left blank."
        frame = frame.apply(_as_text, decimals=decimals)
        (self.output / "tables").mkdir(parents=True, exist_ok=True)
        frame.to_csv(self.output / "tables" / f"{name}.csv")
        return frame

    def costs(self) -> pd.DataFrame:
        "For each step so far: how many fits it made, how many of them converged, and their CPU time."
        costs = pd.DataFrame(self._costs).T
        costs.loc["all"] = costs.sum(skipna=False)
        return self.table("costs", costs.rename_axis("step"), 1)


def beside(ours: pd.DataFrame, paper: pd.DataFrame) -> pd.DataFrame:
    "Our table with the paper's figures to its right, row by row."
    return pd.concat({"here": ours, "paper": paper.reindex(ours.index)}, axis=1)
