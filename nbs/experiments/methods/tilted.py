"""Lists from groups whose traits shift each item's scores, for the experiments that need the true slopes."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

import hpo_nb as hpo
from hpo_nb.likelihoods.simulate import Simulation, draw_list
from hpo_nb.priors.latent import dominance


def simulate_tilted(
    items: list[str], traits: pd.DataFrame, slopes: np.ndarray, lists: int, length: int, **options: Any
) -> Simulation:
    "Queue-jump lists of `length` items for each row of `traits`. `slopes[item, trait]` is per standard deviation."
    rng, groups = options["seed"], traits.index.tolist()
    truth = hpo.simulate(items, 1, groups=groups, **options).truth
    shifts = ((traits - traits.mean()) / traits.std(ddof=0)).to_numpy() @ slopes.T
    leaves = dominance(truth.scores[1:] + shifts[:, None])
    drawn = [
        [items[i] for i in draw_list(rng, rng.choice(len(items), length, replace=False), above, noise=truth.noise)]
        for above in leaves
        for _ in range(lists)
    ]
    posets = {group: hpo.Poset(above, items) for group, above in zip(groups, leaves, strict=True)}
    data = hpo.Rankings.from_lists(drawn, np.repeat(groups, lists).tolist(), items=items)
    return Simulation(data, replace(truth, posets=posets, scores=None))
