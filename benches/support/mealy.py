"""AALpy's learners of Mealy machines, and a system that counts what they ask."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from aalpy.automata import MealyMachine, MealyState
from aalpy.learning_algs import run_KV, run_Lsharp, run_Lstar
from aalpy.SULs import AutomatonSUL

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


def machine(automaton: dict[str, Any]) -> MealyMachine:
    states = [MealyState(f"q{number}") for number in range(len(automaton["states"]))]
    for edge in automaton["transitions"]:
        state, letter = states[edge["from"]], edge["symbol"]["letter"]
        state.transitions[letter], state.output_fun[letter] = states[edge["to"]], edge["output"]
    return MealyMachine(states[automaton["initial"]], states)
