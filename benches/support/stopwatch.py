"""stopwatch.py RUNS STATUS COMMAND...: prints the least wall and CPU time of the whole process, in milliseconds.

The process must end with 0 or with STATUS.
Node.js would add the milliseconds that its own fork takes, and cannot tell a child's CPU time.
"""

import json
import os
import sys
import time


def run(command: list[str]) -> tuple[float, float, int]:
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ, file_actions=silence), 0)
    wall = time.perf_counter() - start
    code = os.waitstatus_to_exitcode(status)
    if code not in (0, int(sys.argv[2])):
        sys.exit(f"{command} ended with status {code}")
    return 1000 * wall, 1000 * (usage.ru_utime + usage.ru_stime), code


walls, cpus, codes = zip(*(run(sys.argv[3:]) for _ in range(int(sys.argv[1]))), strict=True)
print(json.dumps({"wall": min(walls), "cpu": min(cpus), "status": codes[0]}))
