"""Times Void's workloads against CPython and Node, as whole processes."""

import shutil
import statistics
import subprocess
import sys

from harness import PL0, WORKLOADS
from speed import process, ratios


def measure(rounds: int) -> None:
    systems = {".py": [sys.executable], ".void": [PL0, "run"], ".js": ["node"]}
    if not shutil.which("node"):
        del systems[".js"]
    print(f"time as a ratio to CPython {sys.version_info.major}.{sys.version_info.minor}:  Void  Node")
    rows = []
    for source in sorted((WORKLOADS / "void").glob("*.void")):
        commands = [[*system, str(source.with_suffix(ending))] for ending, system in systems.items()]
        assert len({subprocess.check_output(command) for command in commands}) == 1, source
        rows.append(ratios(rounds, *[process(*command) for command in commands]))
        print(f"  {source.stem:30}" + "".join(f"{ratio:6.2f}" for ratio in rows[-1]), flush=True)
    means = [statistics.geometric_mean(column) for column in zip(*rows, strict=True)]
    print(f"  {'geometric mean':30}" + "".join(f"{mean:6.2f}" for mean in means))
