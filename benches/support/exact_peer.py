"""Runs AALpy's learners on a Mealy machine, with shortest counterexamples.

It reads the output of `nlstar learn --format json`, and prints the best learner, its resets and symbols, and the CPU
time of L# with adaptive sequences. Only the learning is timed.
"""

import json
import sys
import time

from aalpy.oracles import PerfectKnowledgeEqOracle
from mealy import ENDLESS, LEARNERS, Cost, CountedSystem, Overtaken, machine

automaton = json.load(sys.stdin)["automaton"]
costs: dict[str, Cost] = {}
times: dict[str, float] = {}
# The timed learner goes first, and a later one is given up once it has needed more resets.
for name in sorted(LEARNERS, key=lambda name: name != "lsharp-ads"):
    target, system = machine(automaton), CountedSystem(machine(automaton))
    system.limit = min((cost.resets for cost in costs.values()), default=ENDLESS)
    inputs = target.get_input_alphabet()
    start = time.process_time()
    try:
        learned = LEARNERS[name](
            inputs, system, PerfectKnowledgeEqOracle(inputs, system, target), "mealy", print_level=0
        )
    except Overtaken:
        continue
    times[name] = 1000 * (time.process_time() - start)
    assert learned.size == target.size
    costs[name] = Cost(system.resets, system.symbols)
best = min(costs, key=costs.__getitem__)
print(json.dumps({"learner": best, **costs[best]._asdict(), "cpu": times["lsharp-ads"]}))
