"""Times opening a large file, typing in it and asking about it, through the real protocol, in a 512 MB heap."""

import re
import statistics
from collections.abc import Callable
from functools import partial

from harness import Editor, Message, generated, line_and_column, timed

KEYSTROKES = 200
WARM_UP_ROUNDS = 3

STATEMENTS = """  i := 0;
  while i < 10 do
    i := i + 1;
  if odd i then total := total + {n}
  else total := total - i;
"""


def one_body(lines: int) -> str:
    body = "".join(STATEMENTS.format(n=n) for n in range(lines // STATEMENTS.count("\n")))
    return f"var i, total;\nbegin\n  total := 0;\n{body}  ! total\nend.\n"


SHAPES: dict[str, Callable[[int], str]] = {"procedures": generated, "one body": one_body}

# Where to type, as the text before the cursor; what to type; and whether that makes an error.
SITES = {
    "in a statement": (r":= 0", "1", False),
    "making a syntax error": (r":= 0", "+", True),
    "making a name undeclared": (r"while \w+", "x", True),
    "in a procedure's name": (r"procedure \w+", "x", True),
}


class File:
    """An open file, in the middle of which one types."""

    def __init__(self, editor: Editor, text: str) -> None:
        self.editor, self.text, self.uri = editor, text, f"untitled:{len(text)}"
        self.opening = timed(lambda: editor.open(self.uri, text))

    def place(self, pattern: str) -> tuple[int, int] | None:
        site = re.compile(pattern).search(self.text, len(self.text) // 2)
        return line_and_column(self.text, site.end()) if site else None

    def typing(self, place: tuple[int, int], typed: str, makes_error: bool) -> float:
        """The median time from a keystroke to its diagnostics."""

        def press() -> None:
            errors = [each for each in self.editor.edit(self.uri, *place, 0, typed) if each["severity"] == 1]
            assert bool(errors) == makes_error, errors

        times = []
        for _ in range(KEYSTROKES // 2):
            times.append(timed(press))
            times.append(timed(partial(self.editor.edit, self.uri, *place, len(typed), "")))
        return statistics.median(times)

    def ask(self, method: str, params: Message) -> None:
        assert self.editor.ask(method, self.uri, params)["result"]

    def asking(self, method: str, about: Callable[[int], Message]) -> float:
        """The median time of a request just after a keystroke, as a ratio to opening the file."""
        place = self.place(SITES["in a statement"][0])
        assert place
        times = []
        for _ in range(10):
            self.editor.edit(self.uri, *place, 0, "1")
            times.append(timed(partial(self.ask, method, about(place[0]))))
            self.editor.edit(self.uri, *place, 1, "")
        return statistics.median(times) / self.opening


def position(line: int) -> Message:
    return {"line": line, "character": 2}


def measure_shape(shape: str) -> None:
    editor = Editor("-Xmx512m")
    small, large = File(editor, SHAPES[shape](1000)), File(editor, SHAPES[shape](100_000))
    print(f"100,000 lines as {shape}: opening takes {large.opening * 1000:.0f} ms")
    hover = large.asking("hover", lambda line: {"position": position(line)})
    colours = large.asking(
        "semanticTokens/range", lambda line: {"range": {"start": position(line), "end": position(line + 60)}}
    )
    print(f"  against that: hover 1/{1 / hover:.0f}, the colours of 60 lines 1/{1 / colours:.0f}")
    for name, (pattern, typed, makes_error) in SITES.items():
        places = small.place(pattern), large.place(pattern)
        if places[0] and places[1]:
            for _ in range(WARM_UP_ROUNDS + 1):
                few, many = small.typing(places[0], typed, makes_error), large.typing(places[1], typed, makes_error)
            print(f"  a keystroke {name}: {many * 1000:.1f} ms, {many / few:.1f} times that in 1,000 lines")
    editor.close()


def measure() -> None:
    for shape in SHAPES:
        measure_shape(shape)
