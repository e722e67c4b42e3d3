"""Counts the resets that AALpy needs to reach the right Mealy machine with its random Wp-method.

Usage: tested_peer.py SEEDS, with the output of `nlstar learn --format json` as input. It prints the best learner, and
the resets and symbols of its median seed. A run ends at the first right hypothesis, which is not tested.
"""

import json
import random
import sys
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from aalpy.automata import MealyMachine, MealyState
from aalpy.learning_algs import run_KV, run_Lsharp, run_Lstar
from aalpy.oracles import RandomWpMethodEqOracle
from aalpy.SULs import AutomatonSUL
from aalpy.utils import bisimilar

LEARNERS: dict[str, Callable[..., MealyMachine]] = {
    "kv": run_KV,
    "lstar-rs": run_Lstar,
    "lsharp": partial(run_Lsharp, separation_rule="SepSeq"),
    "lsharp-ads": partial(run_Lsharp, extension_rule="ADS", separation_rule="ADS"),
}
ENDLESS = 10**9


class Cost(NamedTuple):
    resets: int
    symbols: int


class Overtaken(Exception):
    """A run has needed more resets than the best learner so far."""


class CountedSystem(AutomatonSUL):  # type: ignore[misc]
    """Counts what gets past AALpy's cache."""

    resets = symbols = limit = 0

    def pre(self) -> None:
        self.resets += 1
        if self.resets > self.limit:
            raise Overtaken
        super().pre()

    def step(self, letter: object = None) -> object:
        self.symbols += 1
        return super().step(letter)


class UntilRight(RandomWpMethodEqOracle):  # type: ignore[misc]
    """Tests a wrong hypothesis for as long as it takes, and a right one not at all."""

    def __init__(self, target: MealyMachine, system: CountedSystem) -> None:
        super().__init__(target.get_input_alphabet(), system, num_tests=ENDLESS)
        self.target = target

    def find_cex(self, hypothesis: MealyMachine) -> object:
        return None if bisimilar(self.target, hypothesis) else super().find_cex(hypothesis)


def machine(automaton: dict[str, Any]) -> MealyMachine:
    states = [MealyState(f"q{number}") for number in range(len(automaton["states"]))]
    for edge in automaton["transitions"]:
        state, letter = states[edge["from"]], edge["symbol"]["letter"]
        state.transitions[letter], state.output_fun[letter] = states[edge["to"]], edge["output"]
    return MealyMachine(states[automaton["initial"]], states)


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
