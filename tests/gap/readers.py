"""SymPy reads the JSON export, and pdflatex compiles the LaTeX."""

import json
import sys
from collections import defaultdict
from typing import Any

import sympy  # type: ignore[import-untyped]

from .programs import Programs, expect, run

Vector = dict[str, Any]


def vector(coordinates: dict[str, str]) -> Vector:
    return {name: sympy.sympify(number) for name, number in coordinates.items()}


def combine(terms: list[tuple[Any, Vector]]) -> Vector:
    """The sum of the multiples of the vectors, without its zero coordinates."""
    total: Vector = defaultdict(int)
    for factor, term in terms:
        for name, number in term.items():
            total[name] += sympy.expand(factor * number)
    return {name: number for name, number in total.items() if number != 0}


def matrix(rows: list[list[str]]) -> Any:
    return sympy.Matrix([[sympy.sympify(entry) for entry in row] for row in rows])


def confirm_form(form: dict[str, Any]) -> None:
    table: dict[tuple[str, str], Vector] = defaultdict(dict)
    for a, b, value in form["brackets"]:
        table[a, b] = vector(value)
        table[b, a] = combine([(-1, vector(value))])
    theta = dict(zip(form["basis"], map(vector, form["theta"]), strict=True))

    def bracket(x: Vector, y: Vector) -> Vector:
        return combine([(x[a] * y[b], table[a, b]) for a in x for b in y])

    expect(len(form["orbits"]), form["orbit_count"], "number of orbits")
    for orbit in form["orbits"]:
        f, h, e = (vector(orbit[letter]) for letter in "fhe")
        expect(bracket(e, f), h, "[e,f]")
        expect(bracket(h, e), combine([(2, e)]), "[h,e]")
        expect(bracket(h, f), combine([(-2, f)]), "[h,f]")
        expect(combine([(-e[a], theta[a]) for a in e]), f, "-theta(e)")
        if form["matrices"]:
            rest = matrix(orbit["matrix"])
            expect((rest**rest.rows).expand().is_zero_matrix, True, "nilpotent")
            for name, rows in zip(form["basis"], form["matrices"], strict=True):
                rest -= e.get(name, 0) * matrix(rows)
            expect(rest.expand().is_zero_matrix, True, "the matrix of e")


def sympy_reads(programs: Programs, subject: list[str]) -> None:
    for form in json.loads(programs.export(subject, "json"))["forms"]:
        confirm_form(form)


def sympy_reads_long_numbers(programs: Programs, subject: list[str]) -> None:
    """Python reads a long integer only with the setting that the manual gives."""
    usual = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        sympy_reads(programs, subject)
    finally:
        sys.set_int_max_str_digits(usual)


def latex_compiles(programs: Programs, subject: list[str]) -> None:
    compiles(programs, programs.export(subject, "latex"))


def structure_compiles(programs: Programs, subject: list[str]) -> None:
    compiles(programs, programs.structure(subject, "latex"))


def compiles(programs: Programs, source: str) -> None:
    (programs.folder / "page.tex").write_text(source, encoding="ascii")
    flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"]
    log = run(["pdflatex", *flags, "page.tex"], programs.folder)
    expect("Overfull \\hbox" in log, False, "a line runs off the page")
