"""How the files in this folder were made. Users hold such files, so a released format's samples are never replaced."""

from pathlib import Path

import hpo_nb as hpo

folder, run = Path(__file__).parent, dict(chains=2, draws=20, seed=5, progress=False)
lists = [["æble", "fig", "plum"], ["æble", "plum", "fig"], ["plum", "fig", "æble"]]
data = hpo.Rankings.from_lists(lists, ["ann", "ann", 7], counts=[300, 40, 12], overlaps=[[("fig", "plum")], [], []])
priors = hpo.Priors(phi=2, slip=hpo.Beta(2, 30))
hpo.fit(data, "hpo", "frontier_softmax", priors=priors, **run).save(folder / "groups.nc")
hpo.fit(data, "hcpo", "weighted_queue_jump", **run).save(folder / "clusters.nc")
hpo.fit(data, "plackett_luce", components=2, **run).save(folder / "baseline.nc")
hpo.fit(data, "mallows", **run).save(folder / "mallows.nc")
for name in ("groups", "clusters", "baseline", "mallows"):
    print(name, hpo.load(folder / f"{name}.nc").waic())
