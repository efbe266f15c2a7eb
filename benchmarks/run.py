#!/usr/bin/env python3
"""Measures every figure in docs/performance.md."""

import argparse
import subprocess
from collections.abc import Callable

import debugger
import growth
import keystroke
import speed
import testing
import void
from harness import ROOT, build


def recovery(corpus: str) -> None:
    """Runs the test that counts how well mistakes are reported, and shows the rows that it prints."""
    options = ["-Dtest=RecoveryTest", "-Dsurefire.failIfNoSpecifiedTests=false", f"-Dpl0.corpus={corpus}"]
    command = ["mvn", "-B", "-q", "test", "-pl", "compiler", "-am", *options]
    subprocess.run(command, cwd=ROOT, check=True)
    if not corpus:
        print("The rows for programs from courses need --corpus.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15, help="how often each program is timed")
    parser.add_argument("--peer", help="another PL/0 system: a command that runs the file given to it")
    parser.add_argument("--corpus", default="", help="the folder of other people's programs, as for -Dpl0.corpus")
    parts: dict[str, Callable[[], None]] = {
        "speed": lambda: speed.measure(arguments.peer, arguments.rounds),
        "void": lambda: void.measure(arguments.rounds),
        "typing": keystroke.measure,
        "growth": growth.measure,
        "debugging": debugger.measure,
        "testing": lambda: testing.measure(arguments.rounds),
        "recovery": lambda: recovery(arguments.corpus),
    }
    parser.add_argument("--only", choices=parts, help="measure one part")
    arguments = parser.parse_args()
    build()
    for name, measure in parts.items():
        if arguments.only in (None, name):
            measure()


if __name__ == "__main__":
    main()
