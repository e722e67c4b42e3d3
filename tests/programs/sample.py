"""Small programs to learn, sound and faulty. Usage: sample.py NAME NOTES, a file that gets each line read."""

import random
import sys
import time

name, count = sys.argv[1], 0
with open(sys.argv[2], "a", buffering=1) as notes:
    for line in sys.stdin:
        notes.write(line)
        word = line.strip()
        answer = str("a b a" in word)
        if name in ("counter", "remembers"):
            count = 0 if word == "reset" and name == "counter" else count + (word == "a")
            answer = str(count % 3 == 0)
        elif name == "guesses":
            answer = random.choice(["yes", "no"])
        elif word == "a b":
            if name == "dies":
                print("out of ink", file=sys.stderr)
                sys.exit(3)
            if name == "hangs":
                print(1, end="", flush=True)
                time.sleep(99)
            faults = {"mumbles": "maybe", "stutters": "0\n0", "floods": "0" * 10**6, "hints": "P"}
            answer = faults.get(name, answer)
        sys.stdout.write(answer + "\n")
        sys.stdout.flush()
