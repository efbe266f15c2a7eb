"""Times opening a large file and typing in it, through the real protocol, in a 512 MB heap."""

import re
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from functools import partial

from harness import PL0, Editor, generated, timed

URI = "untitled:large"
KEYSTROKES = 60

# Where to type, as the text before the cursor; what to type; and whether that makes an error.
SITES = [
    ("in a statement", r":= 0", "1", False),
    ("making a syntax error", r":= 0", "+", True),
    ("making a name undeclared", r"while \w+", "x", True),
    ("in a procedure's name", r"procedure \w+", "x", True),
]

DAMAGE: dict[str, Callable[[str], str]] = {
    "valid": lambda text: text,
    "no semicolons": lambda text: text.replace(";", ""),
    "= for :=": lambda text: text.replace(":=", "="),
    "no ends": lambda text: text.replace("end", ""),
    "no var": lambda text: re.sub(r"var .*", "", text),
    "words reversed": lambda text: " ".join(reversed(text.split(" "))),
}


def typing(editor: Editor, text: str, pattern: str, typed: str, makes_error: bool) -> float:
    """The median time from a keystroke in the middle of the file to its diagnostics."""
    site = re.compile(pattern).search(text, len(text) // 2)
    assert site
    line, column = text.count("\n", 0, site.end()), site.end() - text.rfind("\n", 0, site.end()) - 1

    def press() -> None:
        errors = [each for each in editor.edit(URI, line, column, 0, typed) if each["severity"] == 1]
        assert bool(errors) == makes_error, errors

    times = []
    for _ in range(KEYSTROKES // 2):
        times.append(timed(press))
        times.append(timed(partial(editor.edit, URI, line, column, len(typed), "")))
    return statistics.median(times)


def session(text: str) -> list[float]:
    editor = Editor("-Xmx512m")
    times = [timed(lambda: editor.open(URI, text))]
    times += [typing(editor, text, *site[1:]) for site in SITES]
    editor.close()
    return times


def check_time(text: str) -> float:
    with tempfile.NamedTemporaryFile("w", suffix=".pl0") as file:
        file.write(text)
        file.flush()
        command = [PL0, "check", "--format", "concise", file.name]
        return timed(lambda: subprocess.run(command, stdout=subprocess.DEVNULL, check=False))


def measure() -> None:
    small, large = session(generated(1000)), session(generated(100_000))
    print(f"opening 100,000 lines: {large[0] * 1000:.0f} ms")
    for site, few, many in zip(SITES, small[1:], large[1:], strict=True):
        print(
            f"keystroke {site[0]}: {many * 1000:.1f} ms, {many / large[0]:.3f} of opening, "
            f"{many / few:.1f} times that in 1,000 lines"
        )
    tenth, whole = generated(30_000), generated(300_000)
    for name, damage in DAMAGE.items():
        ratio = check_time(damage(whole)) / check_time(damage(tenth))
        print(f"checking 300,000 lines against 30,000, {name}: {ratio:.1f} times")
