"""SQLite's nested savepoints, as a Mealy machine with binders. See docs/examples.md."""

import sqlite3
import sys

STATEMENTS = {
    "insert": "INSERT INTO t VALUES ('row')",
    "delete": "DELETE FROM t",
    "count": "SELECT count(*) FROM t",
    "<": "SAVEPOINT s{next}",
    ">": "RELEASE s{depth}",
}

for line in sys.stdin:
    symbol = line.strip()
    if symbol == "reset":
        database, depth = sqlite3.connect(":memory:", isolation_level=None), 0
    statement = "CREATE TABLE t (key UNIQUE)" if symbol == "reset" else STATEMENTS.get(symbol, "ROLLBACK TO s{name}")
    try:
        rows = database.execute(statement.format(depth=depth, next=depth + 1, name=symbol)).fetchall()
        print(rows[0][0] if rows else "ok", flush=True)
    except sqlite3.Error:
        print("error", flush=True)
    depth += (symbol == "<") - (symbol == ">")
