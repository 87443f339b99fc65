"""Bayesian hierarchical partial-order models for rankings and traces."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from hpo_nb import moved  # first, so that it sees every other import
from hpo_nb.baselines.alignment import align as align
from hpo_nb.fitting.cross_validation import cross_validate as cross_validate
from hpo_nb.fitting.fit import fit as fit
from hpo_nb.fitting.fit import fit_posets as fit_posets
from hpo_nb.fitting.fit import load as load
from hpo_nb.runs.convergence import ConvergenceWarning as ConvergenceWarning
from hpo_nb.fitting.results import Fit as Fit
from hpo_nb.likelihoods.simulate import simulate as simulate
from hpo_nb.models import catalogue as _catalogue  # noqa: F401  (it names the parts)
from hpo_nb.posets import metrics as metrics
from hpo_nb.posets.poset import Poset as Poset
from hpo_nb.prediction.comparison import compare as compare
from hpo_nb.priors.priors import Beta as Beta
from hpo_nb.priors.priors import Geometric as Geometric
from hpo_nb.priors.priors import LogNormal as LogNormal
from hpo_nb.priors.priors import Poisson as Poisson
from hpo_nb.priors.priors import Priors as Priors
from hpo_nb.rankings.rankings import Rankings as Rankings
from hpo_nb.readers import datasets as datasets
from hpo_nb.readers.reading import read_rankings as read_rankings
from hpo_nb.runs.clock import SlowRunWarning as SlowRunWarning
from hpo_nb.runs.grids import run_grid as run_grid

if TYPE_CHECKING:
    from hpo_nb.summaries import plots as plots
else:

    def __getattr__(name: str) -> ModuleType:
        # Matplotlib is slow to load, so `plots` is imported on first use.
        if name == "plots":
            return import_module("hpo_nb.summaries.plots")
        return moved.inherited("", name)
