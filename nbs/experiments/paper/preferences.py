"""The steps that the two experiments on human preferences, sound and sweet potatoes, have in common."""

from collections.abc import Iterable
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from study import Study, timed

import hpo_nb as hpo
from hpo_nb.prediction.scoring import Score
from hpo_nb.summaries.partitions import vi_objective

CODE_PRIORS = hpo.Priors(K=hpo.Poisson(3), noise=hpo.Beta(1, 9), rho=hpo.Beta(1, 1 / 6, upper=1 - 1e-4))
BASELINES = {"plackett_luce": "Plackett-Luce", "mallows": "Mallows"}


def parameters(fits: dict[str, hpo.Fit]) -> pd.DataFrame:
    "Each fit's posterior means, standard deviations and effective sample sizes, side by side."
    summaries = {name: fit.summary()[["mean", "sd", "ess_bulk"]].dropna() for name, fit in fits.items()}
    return pd.concat(summaries, axis=1).rename(columns={"ess_bulk": "ESS"})


def partitions(fits: dict[str, hpo.Fit]) -> pd.DataFrame:
    "The number of clusters in a draw and in the VI partition, with that partition's sizes and objective."
    rows = {}
    for name, fit in fits.items():
        partition = fit.partition()
        rows[name] = {
            "clusters in a draw": fit.summary().loc["n_clusters", "mean"],
            "VI clusters": partition.nunique(),
            "sizes": ", ".join(map(str, partition.value_counts())),
            "VI objective": vi_objective(partition, fit.similarity()),
        }
    return pd.DataFrame.from_dict(rows, orient="index")


def plot_mixing(fits: dict[str, hpo.Fit]) -> None:
    "The first chain's log-likelihood and number of clusters, and the posterior of that number from all chains."
    _, (loglik, count, histogram) = plt.subplots(1, 3, figsize=(10, 3), width_ratios=[3, 3, 2])
    for name, fit in fits.items():
        for ax, key in [(loglik, "loglik"), (count, "n_clusters")]:
            trace = fit.idata.posterior[key].values[0]
            ax.plot(np.linspace(0, 1, len(trace)), trace, linewidth=0.5, alpha=0.7)
        histogram.plot(fit.cluster_counts(), "o-", markersize=3, label=name)
    loglik.set(xlabel="share of the kept draws", ylabel="log-likelihood")
    count.set(xlabel="share of the kept draws", ylabel="clusters")
    histogram.set(xlabel="clusters in a draw", ylabel="posterior probability")
    count.locator_params(axis="y", integer=True)
    histogram.locator_params(axis="x", integer=True)
    histogram.figure.legend(loc="outside upper center", ncols=len(fits), frameon=False)
    plt.show()


def baseline_sampling(study: Study) -> dict[str, int]:
    "A mixture baseline is sampled until it converges."
    return {"seed": study.seed} | ({"chains": 2} if study.full else {"chains": 1, "draws": 30})


def waic_curves(study: Study, data: hpo.Rankings, fits: dict[str, hpo.Fit], components: Iterable[int]) -> pd.DataFrame:
    "WAIC by number of components for the baselines, and by number of clusters for `fits`, in a long table."

    def baseline(model: str, clusters: int, sampling: dict) -> dict:
        fit, cost = timed(hpo.fit, data, model, components=clusters, **sampling)
        return {labels: fit.waic(labels=labels) for labels in ("given", "summed")} | cost

    cells = {"model": list(BASELINES), "clusters": list(components)}
    curves = [study.grid("baselines' WAIC", baseline, cells, sampling=baseline_sampling(study)).replace(BASELINES)]
    least = 40 if study.full else 5
    for name, fit in fits.items():
        curve = {labels: fit.waic_by_clusters(labels=labels, min_draws=least)["waic"] for labels in ("given", "summed")}
        curves.append(pd.DataFrame(curve).reset_index().assign(model=f"HCPO, {name}"))
    return pd.concat(curves).set_index(["model", "clusters"])[["given", "summed"]]


def plot_waic(ax: plt.Axes, curves: pd.Series, chance: float) -> None:
    "One column of `waic_curves`, below the deviance of guessing."
    for model, curve in curves.groupby("model", sort=False):
        ax.plot(curve.droplevel("model"), "o-" if model.startswith("HCPO") else "s--", markersize=4, label=model)
    ax.axhline(chance, color="0.4", linestyle=":", label="guessing")
    ax.set(xlabel="components, or clusters in a draw", ylabel="WAIC (lower is better)")
    ax.locator_params(axis="x", integer=True)


def held_out(study: Study, data: hpo.Rankings, models: dict[str, dict[str, Any]]) -> tuple[Any, pd.DataFrame]:
    """Cross-validate each of `models`, with list i in fold i mod 5. Returns the comparison and its table.

    A model is a dict of arguments to `cross_validate`, and may hold its own `data`: the same lists, regrouped.
    """
    folds = np.arange(len(data)) % (5 if study.full else 2)

    def validate(name: str, arguments: str) -> dict:  # `arguments` only tells the stored cells apart
        result, cost = timed(hpo.cross_validate, **{"data": data} | models[name], folds=folds)
        return {"pointwise": result.pointwise.tolist()} | cost

    cells = [{"name": name, "arguments": repr(arguments)} for name, arguments in models.items()]
    rows = study.grid("cross-validation", validate, cells).set_index("name")
    comparison = hpo.compare({name: Score("cv", pd.Series(elpd)) for name, elpd in rows["pointwise"].items()})
    table = comparison.table[["deviance", "difference", "difference_se"]]
    return comparison, table.assign(**{"folds converged": rows["converged"]})
