"""Times every command and editor request on each shape of input, at one size and at ten times that."""

import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from harness import PL0, Editor, Message, generated, line_and_column, timed
from keystroke import one_body
from shapes import SHAPES

SIZES = (5000, 50_000)
PATIENCE_SECONDS = 60
SHOWN = 5
# Below this, a request's time is mostly chance.
SHORTEST_SECONDS = 0.02

COMMON = ["check", "run", "tokens", "ast", "ast --format json", "format --check", "check --fix"]
COMMANDS = {
    ".void": COMMON,
    ".pl0": ["compile", "compile --emit cl0", "compile --machine ucf", "list", "list --symbols", "dialects", *COMMON],
    ".pcode": ["check", "run", "machines"],
}
REQUESTS = """hover definition references documentHighlight rename completion signatureHelp prepareCallHierarchy
    documentSymbol codeAction foldingRange selectionRange formatting rangeFormatting onTypeFormatting inlayHint
    inlineValue semanticTokens/full semanticTokens/range pl0/status pl0/code pl0/symbols pl0/tokens pl0/syntaxTree"""


def command_time(command: str, file: Path, text: str) -> float:
    file.write_text(text)
    words = [PL0, *command.split(), str(file)]
    try:
        return timed(partial(subprocess.run, words, capture_output=True, timeout=PATIENCE_SECONDS))
    except subprocess.TimeoutExpired:
        return float("inf")


def parameters(text: str, size: int) -> Message:
    """What any request may need. At each size the cursor is on the same word: that before the middle item's number."""
    middle = text.find(str(size // 2))
    offset = next(at for at in range(middle if middle >= 0 else len(text) // 2, 0, -1) if text[at].isalpha())
    line, column = line_and_column(text, offset)
    position = {"line": line, "character": column}
    here = {"start": position, "end": position}
    return {
        "position": position,
        "positions": [position],
        "range": here,
        "newName": "renamed",
        "ch": "\n",
        "options": {"tabSize": 2, "insertSpaces": True},
        "context": {"includeDeclaration": True, "stoppedLocation": here},
    }


def request_times(file: Path, text: str, size: int) -> Iterator[tuple[str, float]]:
    editor = Editor()
    yield "didOpen", timed(lambda: editor.open(file.as_uri(), text))
    for method in REQUESTS.split():
        yield method, timed(partial(editor.ask, method, file.as_uri(), parameters(text, size)))
    editor.close()


def times(file: Path, size: int) -> dict[str, float]:
    text = SHAPES[file.name](size)
    commands = {command: command_time(command, file, text) for command in COMMANDS[file.suffix]}
    return commands | dict(request_times(file, text, size))


def ten_times_the_input(scratch: Path) -> None:
    ratios: dict[str, float] = {}
    for name in SHAPES:
        few, many = (times(scratch / name, size) for size in SIZES)
        ratios |= {f"{job} on {name}": many[job] / max(few[job], SHORTEST_SECONDS) for job in few}
    print(f"{SIZES[1]:,} of a construct against {SIZES[0]:,}, in {len(ratios)} cases; two of them, and the worst:")
    worst = sorted(ratios, key=lambda case: -ratios[case])[:SHOWN]
    for case in ["check on else-if.pl0", "check --fix on unused-variables.pl0", *worst]:
        print(f"  {case}: {ratios[case]:.1f}")


def memory(scratch: Path) -> None:
    file = scratch / "large.pl0"
    for shape, lines in ((generated, 980_000), (one_body, 860_000)):
        file.write_text(shape(lines))
        command = ["env", "PL0_JAVA_OPTS=-Xmx512m", PL0, "check", str(file)]
        time = timed(partial(subprocess.run, command, capture_output=True, check=True))
        print(f"checking {file.stat().st_size / 2**20:.1f} MiB in a 512 MB heap: {time:.1f} s")


def measure() -> None:
    with tempfile.TemporaryDirectory() as folder:
        memory(Path(folder))
        ten_times_the_input(Path(folder))
