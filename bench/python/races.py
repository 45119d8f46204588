"""Races `credal solve` on one thread, in new JVMs as a user meets it: races.py RACE [SEED]."""
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import highs
import shapes
from shapes import Json

ROOT = Path(__file__).resolve().parents[2]
CREDAL = str(ROOT / "credal")
TRIES = 4
PAPER_CASES = [(1, 1), (1, 85), (1, 170), (1, 256), (85, 85), (85, 170), (85, 256), (170, 170),
               (170, 256), (256, 256)]


def output(*command: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True).stdout


def release(commit: str) -> str:
    return output(str(ROOT / ".ci/build-release"), commit).strip() + "/cli/target/credal/bin/credal"


def solve(command: str, problems: list[Json], tries: int) -> list[tuple[float, set[str]]]:
    """Returns each problem's least milliseconds in one long file, and its maximal options."""
    with tempfile.NamedTemporaryFile("w", suffix=".jsonl") as file:
        file.write("".join(json.dumps(problem) + "\n" for problem in problems) * tries)
        file.flush()
        printed = output(command, "solve", "--json", "--threads", "1", file.name)
    results = [json.loads(line) for line in printed.splitlines()]
    return [
        (
            min(result["stats"]["solveMicros"] for result in results[first::len(problems)]) / 1e3,
            set(results[first]["choices"].get("MAXIMALITY", [])),
        )
        for first in range(len(problems))
    ]


def row(*cells: object) -> None:
    texts = (f"{cell:.4g}" if isinstance(cell, float) else str(cell) for cell in cells)
    print("|", " | ".join(texts), "|", flush=True)


def require_same(problem: Json, ours: set[str], theirs: set[str]) -> None:
    if not ours or ours != theirs:
        sys.exit(f"The answers to {problem['id']} differ in {sorted(ours ^ theirs)}")


def against_highs(seed: int) -> None:
    problems = list(shapes.everyday(np.random.default_rng(seed)))
    row("Problem", "Script, ms", "Credal, ms", "Ratio")
    ratios = []
    for problem, (millis, ours) in zip(problems, solve(CREDAL, problems, TRIES)):
        start = time.perf_counter()
        require_same(problem, ours, highs.maximal(problem))
        script = 1e3 * (time.perf_counter() - start)
        ratios.append(script / millis)
        row(problem["id"], script, millis, ratios[-1])
    row("Geometric mean", "", "", statistics.geometric_mean(ratios))


def long_file(seed: int) -> None:
    """The paper's ten cases, many times each, against the first release."""
    row("States", "b390997, ms", "Today, ms", "Ratio")
    for states, tries in ((4, 200), (64, 40)):
        size = ["--states", str(states), "--assessments", "16", "--options", "256"]
        problems = [
            json.loads(output(CREDAL, "generate", *size, "--seed", str(seed), "--maximal", str(m),
                              "--interval-dominant", str(n)))
            for m, n in PAPER_CASES
        ]
        old, new = (solve(command, problems, tries) for command in (release("b390997"), CREDAL))
        for problem, (_, theirs), (_, ours) in zip(problems, old, new):
            require_same(problem, ours, theirs)
        means = [statistics.geometric_mean(millis for millis, _ in side) for side in (old, new)]
        row(states, *means, means[0] / means[1])


def first_problem(seed: int) -> None:
    """One large problem in a new JVM, against the second release, which may run out of time."""
    rng = np.random.default_rng(seed)
    row("Problem", "278b3bd, ms", "Today, ms", "Ratio")
    for problem in (shapes.many_maximal(rng), shapes.dense(rng, 200, 2000, 500)):
        [(old, theirs)], [(new, ours)] = (
            solve(command, [problem], 1) for command in (release("278b3bd"), CREDAL)
        )
        require_same(problem, ours, theirs or ours)
        row(problem["id"], old if theirs else f"over {old:.0f}", new, old / new)


if __name__ == "__main__":
    races = {"highs": against_highs, "long-file": long_file, "first-problem": first_problem}
    races[sys.argv[1]](int(sys.argv[2]) if sys.argv[2:] else 1)
