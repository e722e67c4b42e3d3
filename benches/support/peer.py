"""Reads the output of `nlstar learn --format json`, and times AALpy's fastest L* on the same language.

Only `run_Lstar` is timed: not Python's start, the imports or the building of the target.
"""

import gc
import json
import signal
import sys
import time
from typing import Any

from aalpy.automata import Dfa, DfaState
from aalpy.learning_algs import run_Lstar
from aalpy.oracles import PerfectKnowledgeEqOracle
from aalpy.SULs import AutomatonSUL

# The values of each option of `run_Lstar`, its default first.
OPTIONS: dict[str, list[object]] = {
    "cex_processing": ["rs", None, "longest_prefix", "linear_fwd", "linear_bwd", "exponential_fwd", "exponential_bwd"],
    "all_prefixes_in_obs_table": [True, False],
    "closing_strategy": ["shortest_first", "longest_first", "single"],
    "e_set_suffix_closed": [False, True],
}
# A variant gets this many runs, or fewer once they have taken this many seconds.
RUNS, ENOUGH = 5, 0.5


def plain_dfa(automaton: dict[str, Any]) -> Dfa:
    """The minimal DFA of the same words: the dead states and all illegal symbols lead to one sink."""
    edges = automaton["transitions"]
    live = {number for number, state in enumerate(automaton["states"]) if state["accepting"]}
    while more := {edge["from"] for edge in edges if edge["to"] in live} - live:
        live |= more
    states = {number: DfaState(f"q{number}", automaton["states"][number]["accepting"]) for number in sorted(live)}
    sink = DfaState("sink", False)
    # Small integers are the cheapest symbols for AALpy to hash and compare.
    symbols = {name: code for code, name in enumerate(dict.fromkeys(str(edge["symbol"]) for edge in edges))}
    for state in [*states.values(), sink]:
        state.transitions = dict.fromkeys(symbols.values(), sink)
    for edge in edges:
        if edge["to"] in live:
            states[edge["from"]].transitions[symbols[str(edge["symbol"])]] = states[edge["to"]]
    needs_sink = any(sink in state.transitions.values() for state in states.values())
    return Dfa(states[automaton["initial"]], [*states.values()] + [sink] * needs_sink)


class Overtaken(Exception):
    """A variant has used more CPU time than the fastest so far."""


def overtake(*_: object) -> None:
    raise Overtaken


def learn(target: Dfa, options: dict[str, Any], limit: float) -> tuple[float, float]:
    """CPU and wall time in seconds. A limit of 0 is none."""
    alphabet = target.get_input_alphabet()
    teacher = AutomatonSUL(target)
    # It searches the product breadth first, so its counterexamples are shortest.
    oracle = PerfectKnowledgeEqOracle(alphabet, teacher, target)
    gc.collect()
    # While a timer is set, Linux advances `process_time` only by whole ticks.
    cpu, wall = time.thread_time(), time.perf_counter()
    signal.setitimer(signal.ITIMER_VIRTUAL, limit)
    try:
        learned = run_Lstar(alphabet, teacher, oracle, "dfa", cache_and_non_det_check=True, print_level=0, **options)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    spent = time.thread_time() - cpu, time.perf_counter() - wall
    assert learned.size == target.size, f"{options} learned {learned.size} states of {target.size}"
    return spent


def trial(target: Dfa, options: dict[str, Any], limit: float = 0) -> list[tuple[float, float]]:
    runs: list[tuple[float, float]] = []
    while len(runs) < RUNS and sum(cpu for cpu, _ in runs) < ENOUGH:
        runs.append(learn(target, options, limit))
    return runs


def fastest(target: Dfa) -> dict[str, Any]:
    """Tries the options one after the other, and keeps the fastest value of each."""
    best = {name: values[0] for name, values in OPTIONS.items()}
    runs = trial(target, best)
    for name, values in OPTIONS.items():
        for value in values[1:]:
            options = {**best, name: value}
            try:
                rival = trial(target, options, min(runs)[0] + 0.02)
            except Overtaken:
                continue
            if min(rival) < min(runs):
                best, runs = options, rival
    cpus, walls = zip(*runs, *trial(target, best), *trial(target, best), strict=True)
    changed = [f"{name}={value}" for name, value in best.items() if value != OPTIONS[name][0]]
    return {"wall": 1000 * min(walls), "cpu": 1000 * min(cpus), "variant": ", ".join(changed) or "defaults"}


signal.signal(signal.SIGVTALRM, overtake)
print(json.dumps(fastest(plain_dfa(json.load(sys.stdin)["automaton"]))))
