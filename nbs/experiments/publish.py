"""Run an experiment at full size, then replace its committed notebook and tables. `make experiments` calls this."""

import argparse
import shutil
import sys
from pathlib import Path

import nbformat
import papermill
from nbdev.clean import clean_nb


def publish(path: Path, output: Path, scheduler: str | None) -> None:
    "Nothing that is committed changes unless the whole notebook runs."
    parameters = {"size": "full", "output": str(output.resolve())} | ({"scheduler": scheduler} if scheduler else {})
    output.mkdir(parents=True, exist_ok=True)
    executed = output / path.name  # shows how far the run has got, or where it failed
    notebook = papermill.execute_notebook(path, executed, parameters, cwd=path.parent, progress_bar=False)
    # The injected cell names a folder of this machine, and the metadata hold the time of day.
    notebook.cells = [cell for cell in notebook.cells if "injected-parameters" not in cell.metadata["tags"]]
    for cell in notebook.cells:
        cell.metadata = {"tags": cell.metadata["tags"]} if cell.metadata["tags"] else {}
        if cell.cell_type == "code":  # warnings name local files too, so they go to the terminal
            sys.stderr.writelines(shown.text for shown in cell.outputs if shown.get("name") == "stderr")
            cell.outputs = [shown for shown in cell.outputs if shown.get("name") != "stderr"]
    clean_nb(notebook, allowed_cell_metadata_keys=["tags"])
    nbformat.write(nbformat.from_dict(notebook), executed)
    if (output / "tables").is_dir():
        shutil.copytree(output / "tables", path.parent / "tables" / path.stem, dirs_exist_ok=True)
    shutil.move(executed, path)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path, help="the experiment's notebook")
    parser.add_argument("output", type=Path, help="the folder that keeps finished work")
    parser.add_argument("scheduler", nargs="?", help="the address of a Dask scheduler")
    publish(**vars(parser.parse_args()))
