"""Large problems of the shapes that people bring, as Credal's JSON has them."""
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Json = dict[str, Any]
Numbers = NDArray[np.float64]


def table(name: str, payoffs: Numbers, belief: Json) -> Json:
    return {
        "id": name,
        "states": [f"s{s}" for s in range(payoffs.shape[1])],
        "options": [{"name": f"o{f}", "utilities": row.tolist()} for f, row in enumerate(payoffs)],
        "belief": belief,
    }


def expects(gamble: Numbers, value: float, slack: float) -> Json:
    return {"gamble": gamble.tolist(), "lower": value - slack, "upper": value + slack}


def dense(rng: np.random.Generator, states: int, count: int, options: int) -> Json:
    """Lower bounds on random gambles, a little under their expectations at one distribution."""
    gambles = rng.random((count, states))
    bounds = gambles @ rng.dirichlet(np.ones(states)) - rng.uniform(0.01, 0.06, count)
    payoffs = rng.random((options, states)) + rng.uniform(0, 0.25, (options, 1))
    stated = [{"gamble": g.tolist(), "lower": b} for g, b in zip(gambles, bounds)]
    name = f"{count:,} dense assessments on {states} states"
    return table(name, payoffs, {"assessments": stated})


def many_maximal(rng: np.random.Generator) -> Json:
    payoffs = rng.uniform(0, 100, (1000, 1000)) + rng.uniform(0, 20, (1000, 1))
    ranges = {"lower": [0.0007] * 1000, "upper": [0.0013] * 1000}
    return table("Intervals, 1,000 options", payoffs.round(2), {"intervals": ranges})


def inventory(rng: np.random.Generator) -> Iterator[Json]:
    """Which of 200 amounts to order, when demand has 1,000 levels."""
    demand = np.linspace(0, 1, 1000)
    orders = np.linspace(0, 1, 200)[:, None]
    profit = 7 * np.minimum(orders, demand) - 4 * orders
    height = np.exp(-0.5 * ((demand - rng.uniform(0.4, 0.6)) / 0.12) ** 2) + 1e-4
    chances = height / height.sum()
    mean = [expects(demand, chances @ demand, 0.005)]
    ranges = {"lower": (0.7 * chances).tolist(), "upper": (1.3 * chances).tolist()}
    yield table("Intervals and a mean", profit, {"intervals": ranges, "assessments": mean})
    below = chances.cumsum()
    box = {"lower": (below - 0.05).clip(0).tolist(), "upper": (below + 0.05).clip(0, 1).tolist()}
    yield table("A p-box and a mean", profit, {"cumulative": box, "assessments": mean})
    moments = [expects(demand**power, chances @ demand**power, 0) for power in (1, 2, 3, 4)]
    yield table("Four moments", profit, {"assessments": moments})


def everyday(rng: np.random.Generator) -> Iterator[Json]:
    yield from inventory(rng)
    steps = np.eye(300)[:-1] - np.eye(300)[1:]
    payoffs = rng.uniform(0, 100, (200, 300)) + rng.uniform(0, 30, (200, 1))
    ranking = [{"gamble": step.tolist(), "lower": 0} for step in steps]
    yield table("300 states ranked by probability", payoffs, {"assessments": ranking})
    yield dense(rng, 100, 500, 60)
    yield dense(rng, 256, 256, 60)
