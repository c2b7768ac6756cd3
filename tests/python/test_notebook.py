"""The example notebook runs, and shows what it should."""

import nbclient
import nbformat


def test_the_tour(root):
    notebook = nbformat.read(root / "prover/python/tour.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300).execute()
    outputs = [x for cell in notebook.cells for x in cell.get("outputs", [])]
    shown = [x.data for x in outputs if "data" in x]
    assert "su(3)" in shown[0]["text/plain"]
    assert "<table>" in shown[1]["text/html"] and "<svg" in shown[1]["text/html"]
    assert "exactly 9 nonzero nilpotent orbits" in outputs[-1].text
