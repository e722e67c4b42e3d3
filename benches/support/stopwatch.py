"""stopwatch.py RUNS COMMAND...: prints the least wall and CPU time of the whole process, in milliseconds.

Node.js would add the milliseconds that its own fork takes, and cannot tell a child's CPU time.
"""

import json
import os
import sys
import time


def run(command: list[str]) -> tuple[float, float]:
    silence = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ, file_actions=silence), 0)
    wall = time.perf_counter() - start
    if status:
        sys.exit(f"{command} ended with status {os.waitstatus_to_exitcode(status)}")
    return 1000 * wall, 1000 * (usage.ru_utime + usage.ru_stime)


walls, cpus = zip(*(run(sys.argv[2:]) for _ in range(int(sys.argv[1]))))
print(json.dumps({"wall": min(walls), "cpu": min(cpus)}))
