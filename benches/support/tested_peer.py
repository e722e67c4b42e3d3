"""Counts the resets that AALpy needs to reach the right Mealy machine with its random Wp-method.

Usage: tested_peer.py SEEDS, with the output of `nlstar learn --format json` as input. It prints the best learner, and
the resets and symbols of its median seed. A run ends at the first right hypothesis, which is not tested.
"""

import json
import random
import sys
from collections.abc import Callable
from typing import Any

from aalpy.automata import MealyMachine
from aalpy.oracles import RandomWpMethodEqOracle
from aalpy.utils import bisimilar
from mealy import ENDLESS, LEARNERS, Cost, CountedSystem, Overtaken, machine


class UntilRight(RandomWpMethodEqOracle):  # type: ignore[misc]
    """Tests a wrong hypothesis for as long as it takes, and a right one not at all."""

    def __init__(self, target: MealyMachine, system: CountedSystem) -> None:
        super().__init__(target.get_input_alphabet(), system, num_tests=ENDLESS)
        self.target = target

    def find_cex(self, hypothesis: MealyMachine) -> object:
        return None if bisimilar(self.target, hypothesis) else super().find_cex(hypothesis)


def cost(learn: Callable[..., MealyMachine], automaton: dict[str, Any], seed: int, limit: int) -> Cost:
    random.seed(seed)
    target, system = machine(automaton), CountedSystem(machine(automaton))
    system.limit = limit
    try:
        learn(target.get_input_alphabet(), system, UntilRight(target, system), "mealy", print_level=0)
    except Overtaken:
        return Cost(ENDLESS, ENDLESS)
    return Cost(system.resets, system.symbols)


def best(automaton: dict[str, Any], seeds: int) -> dict[str, object]:
    """A run that passes the best median so far is given up, and so is a learner when most of its runs have."""
    winner, least = "", Cost(ENDLESS, ENDLESS)
    for name, learn in LEARNERS.items():
        costs: list[Cost] = []
        while len(costs) < seeds and sum(resets == ENDLESS for resets, _ in costs) <= seeds // 2:
            costs.append(cost(learn, automaton, len(costs), least.resets))
        if (median := sorted(costs)[min(seeds // 2, len(costs) - 1)]) < least:
            winner, least = name, median
    return {"learner": winner, **least._asdict()}


print(json.dumps(best(json.load(sys.stdin)["automaton"], int(sys.argv[1]))))
