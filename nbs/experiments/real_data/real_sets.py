"""The real data that this folder's experiments share."""

from dataclasses import replace

import pandas as pd

import hpo_nb as hpo
from hpo_nb.readers.derived_sets import LOGS
from hpo_nb.readers.fetching import HOST, at_hand, fetch

KINDS = {
    "elections": ["apa", "debian", "dublin_west", "council"],
    "tastes": ["courses", "shirts", "breakfast", "sushi", "cities", "posters", "beans", "potatoes"],
    "sport": ["laps", "boxing", "formula_one", "skating"],
    "dominance": ["birds", "goats"],
    "workflows": ["sepsis", "receipt", "airline_agent"],
}
KIND_OF = {name: kind for kind, names in KINDS.items() for name in names}
LARGE = ["search", "universities", "tennis", "sushi_100", "countries"]


def load(name: str) -> hpo.Rankings:
    "One set of `hpo.datasets`, without its groups."
    if name in ("sushi", "beans", "potatoes"):
        return replace(getattr(hpo.datasets, name)(), groups=None)
    loaders = {"dominance": hpo.datasets.dominance, "workflows": hpo.datasets.event_log}
    return loaders.get(KIND_OF.get(name, ""), hpo.datasets.preflib)(name)


LOG_FILES = {
    "receipt": "receipt.csv.gz",
    "road fines": "road_fines.xes.gz",
    "sepsis": "sepsis_variants.xes.gz",
    "airline": "airline_agent.json.gz",
}


def whole_log(name: str, **reading: str) -> hpo.Rankings | None:
    "A log with all its events, from the folder that HPO_NB_DATA names. Two can be downloaded; the others may be None."
    path = at_hand(LOG_FILES[name])
    if not path and name in ("receipt", "airline"):
        file, folder = LOGS["receipt" if name == "receipt" else "airline_agent"]
        path = fetch(file, f"{HOST}/{folder}", None)
    return hpo.read_rankings(path, **reading) if path else None


_PREFLIB = f"{HOST}/fleverest/PrefLib-Data/e70f12c3f1ee0dfa6f7974618522df0aa4ce9d91/datasets"
_SERIES = {  # the folder, and each year's file
    "formula_one": (
        "00052%20-%20f1seasons",
        {y: f"00052-{y - 1949:08}.so{'ic'[y in (2018, 2019)]}" for y in range(2010, 2021)},
    ),
    "heavyweights": ("00042%20-%20boxing", {y: f"00042-{y - 1985:08}.soi" for y in range(2013, 2022)}),
}


def series(name: str) -> hpo.Rankings:
    "Yearly files from PrefLib as one data set, with the year as each list's group."
    folder, files = _SERIES[name]
    years = {year: hpo.read_rankings(fetch(file, f"{_PREFLIB}/{folder}", None)) for year, file in files.items()}
    rows = pd.DataFrame(
        (x, year, n) for year, data in years.items() for x, n in zip(data.lists, data.counts, strict=True)
    )
    return hpo.Rankings.from_lists(rows[0].tolist(), rows[1].tolist(), counts=rows[2].tolist())
