"""How the files in this folder were made: pools of gated restarts, in format 3. They are never replaced."""

from pathlib import Path

import pandas as pd

import hpo_nb as hpo

folder, run = Path(__file__).parent, dict(method="restarts", chains=2, draws=20, seed=5, progress=False)
runs = [["open", "fix", "fix", "close"], ["open", "close"], ["fix", "open", "close"]] * 4
rows = [(i, step, f"2025-{1 + i // 4:02}-01 10:0{j}") for i, steps in enumerate(runs) for j, step in enumerate(steps)]
log = hpo.read_rankings(pd.DataFrame(rows, columns=["case", "activity", "timestamp"]), period="month")
priors = hpo.Priors(gate=hpo.LogNormal(1, 1))
hpo.fit(log, "po", "gated", priors=priors, **run).save(folder / "one.nc")
hpo.fit(log, "hcpo", "gated", cluster_by="list", components=2, **run).save(folder / "segments.nc")
hpo.fit(log, "tpo", "gated", **run).save(folder / "periods.nc")
for name in ("one", "segments", "periods"):
    print(name, hpo.load(folder / f"{name}.nc").waic())
