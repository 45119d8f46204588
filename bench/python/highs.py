"""The script that an analyst would write: the paper's Algorithm 2 on scipy's HiGHS."""
import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from shapes import Json, Numbers

TIE = 1e-8


class Program:
    """A belief with bounds as bounds and sparse rows. A p-box's variables are cumulative."""

    def __init__(self, belief: Json, states: int) -> None:
        box = belief.get("cumulative") or belief.get("intervals")
        self.bounds = list(zip(box["lower"], box["upper"])) if box else (0, None)
        self.to_states = sparse.identity(states, format="csr")
        at_most: list[tuple[Numbers, float]] = []
        equal: list[tuple[Numbers, float]] = [(np.ones(states), 1)]
        if "cumulative" in belief:
            self.to_states = sparse.csr_matrix(self.to_states - sparse.eye(states, k=-1))
            at_most += [(-row, 0) for row in np.eye(states)]
        for stated in belief.get("assessments", []):
            gamble = np.array(stated["gamble"])
            if stated["lower"] == stated.get("upper"):
                equal.append((gamble, stated["lower"]))
                continue
            at_most.append((-gamble, -stated["lower"]))
            if "upper" in stated:
                at_most.append((gamble, stated["upper"]))
        self.constraints: Json = {}
        for kind, rows in (("ub", at_most), ("eq", equal)):
            if rows:
                matrix = sparse.csr_matrix(np.array([row for row, _ in rows]))
                self.constraints[f"A_{kind}"] = matrix @ self.to_states
                self.constraints[f"b_{kind}"] = [bound for _, bound in rows]

    def worst_distribution(self, gamble: Numbers) -> Numbers:
        found = linprog(
            self.to_states.T @ gamble,
            bounds=self.bounds,
            options={"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10},
            **self.constraints,
        )
        if not found.success:
            raise RuntimeError(found.message)
        return np.asarray(self.to_states @ found.x)


def maximal(problem: Json) -> set[str]:
    """Skips each rival that a distribution found for this or a recent option already clears."""
    payoffs = np.array([option["utilities"] for option in problem["options"]])
    program = Program(problem["belief"], payoffs.shape[1])
    worth = [payoffs @ program.worst_distribution(np.zeros(payoffs.shape[1]))]
    kept: list[int] = []
    for option in np.argsort(-worth[0]):
        recent = np.array(worth[-16:])
        leads = (recent[:, kept] - recent[:, [option]]).min(axis=0)
        while kept and leads.max() > 0:
            position = leads.argmax()
            difference = payoffs[kept[position]] - payoffs[option]
            difference /= abs(difference).max()
            distribution = program.worst_distribution(difference)
            if distribution @ difference > TIE:
                break
            worth.append(payoffs @ distribution)
            leads = np.minimum(leads, worth[-1][kept] - worth[-1][option])
            leads[position] = 0
        else:
            kept.append(option)
    return {problem["options"][option]["name"] for option in kept}
