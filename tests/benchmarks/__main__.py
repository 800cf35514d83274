"""Every speed benchmark, one after another: `python -m tests.benchmarks [NAME...]`.

`grader`, `kills` and `speech` take long, and run only when they are named.
"""

import subprocess
import sys

QUICK = ("launch", "session", "audit", "lists")


def main():
    short = []
    for name in sys.argv[1:] or QUICK:
        print(f"\n== {name}", flush=True)
        if subprocess.run([sys.executable, "-m", f"tests.benchmarks.{name}"], check=False).returncode:
            short.append(name)
    return f"short of a target: {', '.join(short)}" if short else 0


if __name__ == "__main__":
    sys.exit(main())
