"""Times running, stepping back and reading a deep stack under the debugger, in a 256 MB heap."""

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


class Session(Wire):
    """A program that stands at its entry, with a breakpoint on one line."""

    def __init__(self, program: Path, line: int) -> None:
        super().__init__("dap", "-Xmx256m")
        self.request("initialize", adapterID="pl0")
        self.request("launch", program=str(program), stopOnEntry=True)
        self.request("setBreakpoints", source={"path": str(program)}, breakpoints=[{"line": line}])
        self.move("configurationDone")

    def request(self, command: str, **arguments: object) -> Message:
        self.sent += 1
        self.send({"seq": self.sent, "type": "request", "command": command, "arguments": arguments})
        response = self.receive(lambda message: message.get("request_seq") == self.sent)
        assert response["success"], response
        return response

    def move(self, command: str) -> None:
        self.request(command, threadId=1)
        self.receive(lambda message: message.get("event") == "stopped")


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
    """The slowest of 100 jumps in a run of 100 million instructions, with its drawing, as a ratio to that run."""
    program.write_text(LONG.replace("60000000", "5900000"))
    session = Session(program, 8)
    run = timed(lambda: session.move("continue"))

    def jump(step: int) -> None:
        session.request("pl0/seek", step=step)
        session.receive(lambda message: message.get("event") == "stopped")
        session.request("pl0/machine")
        session.request("pl0/timeline")

    jump(0)
    steps = random.Random(1).sample(range(100_000_000), 100)
    slowest = max(timed(partial(jump, step)) for step in steps)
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
        jumps = statistics.median(slider(program) for _ in range(3))
        print(f"slowest jump of the slider in 100 million instructions: {jumps:.3f} of the run")
        ratios = [top_frames(program, 500_000) / top_frames(program, 25) for _ in range(3)]
        print(f"top 20 of 500,000 frames: {statistics.median(ratios):.2f} times the top 20 of 25")
