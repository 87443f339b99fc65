"""Contextual repeated selection (Seshadri, Ragain and Ugander, 2020) at full rank, as a rival in the experiment.

A list is a run of choices. In each, an item's utility is its own plus a push from every other item that remains.
"""

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_array

import hpo_nb as hpo

OWN, PUSHES = (0.1, 1.0, 10.0), (1000.0, 100.0, 10.0, 1.0, 0.1, 0.01)  # the ridge penalties that are tried
INNER_FOLDS = 3


class Steps(NamedTuple):
    "The choices that make up some lists."

    remaining: np.ndarray  # [set, item]
    taken: csr_array  # [list, set and item]: 1 where the list took that item from that set

    def tally(self, lists: np.ndarray) -> np.ndarray:
        "[set, item]: how often the `lists` under a mask took each item from each set."
        return (lists.astype(float) @ self.taken).reshape(self.remaining.shape)


def has_inner_ties(data: hpo.Rankings) -> bool:
    "Whether a list has a tie above last place, for which this model has no rule."
    return any(len(tie) > 1 for levels in data.levels() for tie in levels[:-1])


def steps_of(data: hpo.Rankings) -> Steps:
    "Every choice in the written-out lists, with equal sets of remaining items stored once."
    sets: dict[frozenset, int] = {}
    n, rows, columns = len(data.items), [], []
    for row, levels in enumerate(data.levels()):
        left = frozenset(item for tie in levels for item in tie)
        for (item,) in levels[:-1]:
            rows.append(row)
            columns.append(n * sets.setdefault(left, len(sets)) + item)
            left -= {item}
    remaining = np.array([[item in left for item in range(n)] for left in sets], float)
    taken = csr_array((np.ones(len(rows)), (rows, columns)), (len(data.lists), remaining.size))
    return Steps(remaining, taken[np.arange(len(data.lists)).repeat(data.counts)])


def log_choices(remaining: np.ndarray, effects: np.ndarray) -> np.ndarray:
    "[set, item]. `effects[a, b]` is what a adds to the utility of b, so the diagonal holds the items' own."
    utility = remaining @ effects - 1e9 * (1 - remaining)
    utility -= utility.max(axis=1, keepdims=True)
    return utility - np.log(np.exp(utility).sum(axis=1, keepdims=True))


def penalised_fit(steps: Steps, lists: np.ndarray, own: float, push: float, start: np.ndarray) -> np.ndarray:
    "The effects that maximise the penalised likelihood of the `lists` under a mask. The problem is convex."
    tally, ridge = steps.tally(lists), np.where(np.eye(len(start)), own, push)
    remaining, tally = steps.remaining[tally.any(axis=1)], tally[tally.any(axis=1)]
    visits = tally.sum(axis=1, keepdims=True)
    scale = (ridge + remaining.T @ tally) ** -0.5  # roughly evens out the curvature

    def loss(scaled: np.ndarray) -> tuple[float, np.ndarray]:
        effects = scaled.reshape(scale.shape) * scale
        logs = log_choices(remaining, effects)
        slope = ridge * effects + remaining.T @ (visits * np.exp(logs) - tally)
        return (ridge * effects**2).sum() / 2 - (tally * logs).sum(), (slope * scale).ravel()

    found = minimize(loss, (start / scale).ravel(), jac=True, method="L-BFGS-B", options={"ftol": 1e-7})
    return found.x.reshape(scale.shape) * scale


def contextual_scores(data: hpo.Rankings, held_out: np.ndarray) -> np.ndarray:
    "Log probabilities of the lists under the mask. The other lists alone choose the penalties and the effects."
    steps, zero = steps_of(data), np.zeros((len(data.items),) * 2)
    inner, scores = np.where(held_out, -1, np.cumsum(~held_out) % INNER_FOLDS), dict.fromkeys(product(OWN, PUSHES), 0.0)
    for fold, own in product(range(INNER_FOLDS), OWN):
        effects, checked = zero, steps.tally(inner == fold)
        for push in PUSHES:
            effects = penalised_fit(steps, ~held_out & (inner != fold), own, push, effects)
            scores[own, push] += (checked * log_choices(steps.remaining, effects)).sum()
    effects = penalised_fit(steps, ~held_out, *max(scores, key=scores.__getitem__), zero)
    return (steps.taken @ log_choices(steps.remaining, effects).ravel())[held_out]
