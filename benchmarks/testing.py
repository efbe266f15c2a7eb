"""Times `pl0 test` on a student's compiler in C, against the time that is spent inside that compiler."""

import os
import statistics
import subprocess
import tempfile
from pathlib import Path

from harness import PL0, ROOT, timed

CASES: dict[str, dict[str, str]] = {
    "runs the program": {},
    "writes `elf.txt`": {"SHAPE": "elf"},
    "asks for a name": {"SHAPE": "asking"},
    "runs the program, with a bug": {"BUG": "at-least"},
}


def build_student(target: Path) -> None:
    subprocess.run(["gcc", "-O2", "-o", target, ROOT / "benchmarks" / "student.c"], check=True)


def run_once(folder: Path, variables: dict[str, str], *options: str) -> tuple[float, list[float]]:
    """The seconds of the whole command, and those that each run of the compiler has noted."""
    with tempfile.NamedTemporaryFile("r") as times:
        command = [PL0, "test", "--compiler", "./student", *options]
        environment = {**os.environ, **variables, "TIMES": times.name}
        seconds = timed(lambda: subprocess.run(command, cwd=folder, env=environment, capture_output=True))
        return seconds, [float(line) for line in times]


def measure(rounds: int) -> None:
    print("| The compiler | Runs for probing | All runs | Whole command | Inside the compiler | Ratio |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        build_student(folder / "student")
        for title, variables in CASES.items():
            probes = len(run_once(folder, variables, "--describe")[1])
            samples = [run_once(folder, variables) for _ in range(min(rounds, 5))]
            whole = statistics.median(seconds for seconds, _ in samples)
            inside = statistics.median(sum(runs) for _, runs in samples)
            figures = f"{probes} | {len(samples[0][1])} | {whole:.1f} s | {inside * 1000:.0f} ms | {whole / inside:.0f}"
            print(f"| {title} | {figures} |")
