"""Times whole processes in interleaved runs: programs against C, start-up, and growth with the input."""

import os
import re
import shlex
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from harness import PL0, ROOT, WORKLOADS, Editor, await_archive, generated, timed, unpack_runtime

Measure = Callable[[], float]

HELLO = "class Hello { public static void main(String[] arguments) { System.out.println(5); } }"


def process(*command: object) -> Measure:
    words = [str(word) for word in command]
    return partial(timed, partial(subprocess.run, words, stdout=subprocess.DEVNULL, check=True))


def ratios(rounds: int, baseline: Measure, *others: Measure) -> list[float]:
    """Each one's median time over the baseline's. They take turns, so that noise hits all alike."""
    times = [[time() for time in (baseline, *others)] for _ in range(rounds)]
    medians = [statistics.median(column) for column in zip(*times, strict=True)]
    return [median / medians[0] for median in medians[1:]]


def against_c(launchers: dict[str, str], peer: str | None, rounds: int, scratch: Path) -> None:
    commands = [[launcher, "run"] for launcher in launchers.values()] + ([shlex.split(peer)] if peer else [])
    print("time as a ratio to gcc -O2, for " + ", ".join([*launchers, *(["the peer"] if peer else [])]))
    rows = []
    for source in sorted(WORKLOADS.glob("*.c")):
        native, program = scratch / source.stem, source.with_suffix(".pl0")
        subprocess.run(["gcc", "-O2", "-fwrapv", "-o", native, source], check=True)
        for command in commands:
            assert subprocess.check_output([*command, program]) == subprocess.check_output(native), command
        rows.append(ratios(rounds, process(native), *[process(*command, program) for command in commands]))
        print(f"  {source.stem:24}" + "".join(f"{ratio:6.2f}" for ratio in rows[-1]), flush=True)
    means = [statistics.geometric_mean(column) for column in zip(*rows, strict=True)]
    print(f"  {'geometric mean':24}" + "".join(f"{mean:6.2f}" for mean in means))


def first_diagnostics(launcher: str) -> float:
    editors: list[Editor] = []

    def start() -> None:
        editors.append(Editor(launcher=launcher))
        assert editors[0].open("untitled:a", "var x; begin x := y end.")

    time = timed(start)
    editors[0].close()
    return time


def start_up(launchers: dict[str, str], rounds: int, scratch: Path) -> None:
    (scratch / "Hello.java").write_text(HELLO)
    subprocess.run(["javac", scratch / "Hello.java"], check=True)
    (scratch / "five.pl0").write_text("!5.")
    hello = process("java", "-cp", scratch, "Hello")
    print("against a Java program that prints one line:")
    for name, launcher in launchers.items():
        five = process(launcher, "run", scratch / "five.pl0")
        run, server = ratios(rounds * 3, hello, five, partial(first_diagnostics, launcher))
        print(f"  {name}: running `!5.` {run:.2f}, first diagnostics {server:.2f}")


def many_tests(rounds: int, scratch: Path) -> None:
    folder = scratch / "cases"
    folder.mkdir()
    for case in range(1000):
        program = f"var n, s; begin ? n; s := {case}; while n > 0 do begin s := s + n; n := n - 1 end; ! s end."
        for ending, text in (("pl0", program), ("in", "10"), ("out", str(case + 55))):
            (folder / f"{case}.{ending}").write_text(text)
    (scratch / "five.pl0").write_text("!5.")
    [ratio] = ratios(rounds, process(PL0, "run", scratch / "five.pl0"), process(PL0, "test", folder))
    print(f"testing 1,000 small programs against running one: {ratio:.1f}")


def first_start(rounds: int, scratch: Path) -> None:
    (scratch / "five.pl0").write_text("!5.")

    def start(count: int, is_first: bool) -> float:
        """The time until `count` runs that start together have all ended."""
        cache = tempfile.mkdtemp(dir=scratch)
        environment = {**os.environ, "XDG_CACHE_HOME": cache} if is_first else None
        command = [PL0, "run", str(scratch / "five.pl0")]

        def run_all() -> None:
            runs = [subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) for _ in range(count)]
            assert all(run.communicate()[0] == b"5\n" for run in runs)

        time = timed(run_all)
        if is_first:
            await_archive(Path(cache))
        return time

    [one] = ratios(rounds, partial(start, 1, False), partial(start, 1, True))
    [twenty] = ratios(3, partial(start, 20, False), partial(start, 20, True))
    print(f"with an empty cache, against a full one: one start {one:.1f}, 20 at once {twenty:.1f}")


def server_memory() -> None:
    editor = Editor()
    examples = sorted((ROOT / "examples").glob("*.pl0"))
    for number in range(10):
        editor.open(f"untitled:{number}", examples[number % len(examples)].read_text())
    for keystroke in range(2000):
        editor.edit(f"untitled:{keystroke % 10}", 1, 0, 0, " ")
    peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{editor.process.pid}/status").read_text())[0]
    editor.close()
    print(f"server with ten files open, after 2,000 keystrokes: at most {int(peak) // 1024} MB resident")


def growth(scratch: Path) -> None:
    program = generated(100)
    for count in (1000, 10_000):
        (scratch / str(count)).mkdir()
        for number in range(count):
            (scratch / str(count) / f"{number}.pl0").write_text(program)
        (scratch / f"{count * 10}.pl0").write_text(generated(count * 10))
    [checking] = ratios(3, process(PL0, "check", scratch / "1000"), process(PL0, "check", scratch / "10000"))
    [running] = ratios(3, process(PL0, "run", scratch / "10000.pl0"), process(PL0, "run", scratch / "100000.pl0"))
    print(f"against a tenth of the work: checking 10,000 files {checking:.1f}, running 100,000 lines {running:.1f}")


def launchers_in(scratch: Path) -> dict[str, str]:
    own = unpack_runtime(scratch)
    if not own:
        print("The figures for the archive with its own Java need `mvn package -Pruntime`.")
    return ({"own Java": own} if own else {}) | {"installed Java": PL0}


def measure(peer: str | None, rounds: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        launchers = launchers_in(Path(folder))
        against_c(launchers, peer, rounds, Path(folder))
        start_up(launchers, rounds, Path(folder))
        first_start(rounds, Path(folder))
        many_tests(rounds, Path(folder))
        server_memory()
        growth(Path(folder))
