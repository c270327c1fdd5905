#!/usr/bin/python3
"""The lower bound of the clamped square on one mesh, by the conic solver and by linear ones.

usage: solvers.py BENCHMARK_ROWS SQUARE_CLAMPED.slab
The linear solvers get Pedersen's eight planes, +-mx +- mxy <= 1 and +-my +- mxy <= 1, for the cones.
"""

import itertools
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

import scipy.optimize  # type: ignore
import scipy.sparse  # type: ignore

LONGEST_SIDE = "0.15"
Entries = dict[tuple[int, int], float]


def yield_planes(controls: int) -> Entries:
    planes: Entries = {}
    choices = itertools.product(range(controls), (0, 1), (1, -1), (1, -1))
    for row, (control, axis, sign, twist) in enumerate(choices):
        planes[row, 3 * control + axis] = sign
        planes[row, 3 * control + 2] = twist
    return planes


def mps_text(balance: Entries, rows: int, planes: Entries, factor: int) -> str:
    plane_count = len(planes) // 2
    entries = [(c, f"E{r}", v) for (r, c), v in balance.items()] + [(factor, "COST", -1.0)]
    entries += [(c, f"L{r}", v) for (r, c), v in planes.items()]
    lines = ["NAME square", "ROWS", " N COST"]
    lines += [f" E E{r}" for r in range(rows)] + [f" L L{r}" for r in range(plane_count)]
    lines += ["COLUMNS"] + [f" X{c} {row} {value!r}" for c, row, value in sorted(entries)]
    lines += ["RHS"] + [f" B L{r} 1" for r in range(plane_count)]
    lines += ["BOUNDS"] + [f" FR B X{c}" for c in range(factor)] + ["ENDATA", ""]
    return "\n".join(lines)


def glpk(text: str, method: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        problem, answer = Path(folder, "problem.mps"), Path(folder, "answer.txt")
        problem.write_text(text)
        command = ["glpsol", "--freemps", str(problem), method, "-o", str(answer)]
        log = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        found = re.search(r"Status: +OPTIMAL\nObjective: +COST = (\S+)", answer.read_text())
    if found:
        return f"{-float(found[1]):.2f}"
    return "fails: numeric instability" if "INSTABILITY" in log else "fails"


def highs(balance: Entries, rows: int, planes: Entries, factor: int) -> str:
    matrices = [
        scipy.sparse.coo_matrix((list(part.values()), tuple(zip(*part))), (count, factor + 1))
        for part, count in ((planes, len(planes) // 2), (balance, rows))
    ]
    costs, limits = [0] * factor + [-1], [1] * (len(planes) // 2)
    found = scipy.optimize.linprog(costs, matrices[0], limits, matrices[1], [0] * rows, (None, None), "highs-ipm")
    return f"{-found.fun:.2f}" if found.success else "fails"


def main() -> None:
    output = subprocess.run([*sys.argv[1:3], LONGEST_SIDE], capture_output=True, text=True, check=True).stdout
    (triangles, row_count, bound, seconds), *terms = (line.split() for line in output.splitlines())
    rows, factor = int(row_count), 18 * int(triangles)
    sums: Entries = defaultdict(float)
    for row, column, value in terms:
        is_load = int(column) < 0
        sums[int(row), factor if is_load else int(column)] += -float(value) if is_load else float(value)
    balance = {place: value for place, value in sums.items() if abs(value) > 1e-12}
    planes = yield_planes(factor // 3)
    text = mps_text(balance, rows, planes, factor)

    print(f"| Solver, on {triangles} triangles | Lower bound | Time |\n| --- | --- | --- |")
    print(f"| Slabline, exact cones | {float(bound):.2f} | {float(seconds):.2g} s |")
    for name, method in (("HiGHS interior point", ""), ("GLPK interior point", "--interior"), ("GLPK simplex", "--simplex")):
        start = time.perf_counter()
        result = glpk(text, method) if method else highs(balance, rows, planes, factor)
        print(f"| {name}, 8 planes | {result} | {time.perf_counter() - start:.2g} s |", flush=True)


if __name__ == "__main__":
    main()
