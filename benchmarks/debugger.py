"""Times running, stepping back and reading a deep stack under the debugger, and its timeline."""

import random
import statistics
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from harness import PL0, Message, Wire, timed

# Each round of the loop is 17 instructions, so this makes just over a billion.
LONG = """var i, sum;
begin
  while i < 60000000 do
  begin
    sum := sum + i * 3 / 2;
    i := i + 1
  end;
  ! sum
end.
"""

DEEP = """var n;
procedure down;
begin
  n := n + 1;
  if n < %d then call down else
    ! n
end;
call down.
"""

# Each runs about 100 million instructions, and prints on its last line but one.
SLIDER_PROGRAMS = {
    "a loop": LONG.replace("60000000", "5900000"),
    "recursion 100,000 deep": """var n, round;
procedure down;
begin
  n := n + 1;
  if n < 100000 then call down
end;
begin
  while round < 91 do begin n := 0; call down; round := round + 1 end;
  ! n
end.
""",
    "an array of a million cells": """var a[1000000], i, round;
begin
  while round < 6 do
  begin
    i := 0;
    while i < 1000000 do begin a[i] := i + round; i := i + 1 end;
    round := round + 1
  end;
  ! i
end.
""",
}


class Session(Wire):
    """A program that stands at its entry, with a breakpoint on one line."""

    def __init__(self, program: Path, line: int, java_options: str = "-Xmx256m") -> None:
        super().__init__("dap", java_options)
        self.request("initialize", adapterID="pl0")
        self.request("launch", program=str(program), stopOnEntry=True)
        self.request("setBreakpoints", source={"path": str(program)}, breakpoints=[{"line": line}])
        self.move("configurationDone")

    def ask(self, command: str, **arguments: object) -> int:
        self.sent += 1
        self.send({"seq": self.sent, "type": "request", "command": command, "arguments": arguments})
        return self.sent

    def answer_to(self, asked: int) -> Message:
        response = self.receive(lambda message: message.get("request_seq") == asked)
        assert response["success"], response
        return response

    def request(self, command: str, **arguments: object) -> Message:
        return self.answer_to(self.ask(command, **arguments))

    def move(self, command: str, **arguments: object) -> None:
        self.request(command, threadId=1, **arguments)
        self.receive(lambda message: message.get("event") == "stopped")

    def draw(self) -> Message:
        """Asks what the Stack Machine view asks at every stop, and gives the timeline."""
        machine, timeline = self.ask("pl0/machine"), self.ask("pl0/timeline")
        self.answer_to(machine)
        return dict(self.answer_to(timeline)["body"])


def long_run(program: Path) -> tuple[float, float]:
    """The debugger's run as a ratio to a plain one, and its slowest step back as a ratio to its run."""
    command = [PL0, "run", "--engine", "interpreter", str(program)]
    plain = timed(lambda: subprocess.run(command, stdout=subprocess.DEVNULL, check=True))
    session = Session(program, 8)
    run = timed(lambda: session.move("continue"))
    back = max(timed(lambda: session.move("stepBack")) for _ in range(20))
    session.close()
    return run / plain, back / run


def slider(program: Path) -> float:
    """The slowest of the first 300 jumps after a run, each with its drawing, as a ratio to that run."""
    session = Session(program, len(program.read_text().splitlines()) - 1, java_options="")
    session.draw()
    run = timed(lambda: session.move("continue"))
    last_step = session.draw()["lastStep"]
    assert 99_000_000 < last_step < 103_000_000, last_step

    def jump(step: int) -> None:
        session.move("pl0/seek", step=step)
        assert session.draw()["step"] == step

    slowest = max(timed(partial(jump, step)) for step in random.Random(1).sample(range(last_step), 300))
    session.close()
    return slowest / run


def top_frames(program: Path, depth: int) -> float:
    program.write_text(DEEP % depth)
    session = Session(program, 6)
    session.move("continue")
    assert session.request("stackTrace", threadId=1, levels=1)["body"]["totalFrames"] == depth + 1
    time = statistics.median(timed(lambda: session.request("stackTrace", threadId=1, levels=20)) for _ in range(200))
    session.close()
    return time


def measure() -> None:
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "benchmark.pl0")
        program.write_text(LONG)
        runs = [long_run(program) for _ in range(3)]
        print(f"run with a breakpoint not hit: {statistics.median(run[0] for run in runs):.2f} times a plain run")
        print(f"slowest step back after a billion instructions: {max(run[1] for run in runs):.4f} of the run")
        for name, text in SLIDER_PROGRAMS.items():
            program.write_text(text)
            jumps = sorted(slider(program) for _ in range(21))
            print(
                f"slowest jump of the slider, {name}: {statistics.median(jumps):.3f} of the run"
                f" ({jumps[0]:.3f} to {jumps[-1]:.3f}; {sum(jump > 0.05 for jump in jumps)} of 21 over a twentieth)"
            )
        ratios = [top_frames(program, 500_000) / top_frames(program, 25) for _ in range(3)]
        print(f"top 20 of 500,000 frames: {statistics.median(ratios):.2f} times the top 20 of 25")
