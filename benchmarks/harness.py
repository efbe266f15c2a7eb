"""What the benchmarks share: the launcher, a protocol client, and a large program."""

import atexit
import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PL0 = str(ROOT / "bin" / "pl0")
WORKLOADS = ROOT / "benchmarks" / "workloads"

Message = dict[str, Any]


def build() -> None:
    """Makes the jar, and its class archive in a cache of our own, so that no measurement includes either."""
    cache = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, cache)
    os.environ["XDG_CACHE_HOME"] = cache
    subprocess.run([PL0, "--version"], check=True, stdout=subprocess.DEVNULL)
    await_archive(Path(cache))


def unpack_runtime(folder: Path) -> str | None:
    """The launcher of the archive that has its own Java, if `mvn package -Pruntime` has built one."""
    for archive in (ROOT / "cli" / "target").glob("pl0-*-*-*.tar.gz"):
        subprocess.run(["tar", "xzf", archive, "-C", folder, "--strip-components=1"], check=True)
        return str(folder / "bin" / "pl0")
    return None


def await_archive(cache: Path) -> None:
    """Waits for the class archive that a first start makes in the background."""
    deadline = time.monotonic() + 120
    while not any(cache.glob("pl0/*.made")) or any(cache.glob("pl0/draft*")):
        assert time.monotonic() < deadline, "no class archive was made"
        time.sleep(0.1)


def timed(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def generated(lines: int) -> str:
    """A valid program of about that many lines."""
    return subprocess.check_output(["python3", str(WORKLOADS / "large.py"), str(lines)], text=True)


def line_and_column(text: str, offset: int) -> tuple[int, int]:
    return text.count("\n", 0, offset), offset - text.rfind("\n", 0, offset) - 1


class Wire:
    """A `pl0 lsp` or `pl0 dap` process, and the framing that both use."""

    def __init__(self, command: str, java_options: str = "", launcher: str | None = None) -> None:
        self.process = subprocess.Popen(
            [launcher or PL0, command],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PL0_JAVA_OPTS": java_options},
        )
        self.sent = 0

    def send(self, message: Message) -> None:
        assert self.process.stdin
        body = json.dumps(message).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self, wanted: Callable[[Message], bool]) -> Message:
        assert self.process.stdout
        while True:
            length = int(self.process.stdout.readline().split(b":")[1])
            self.process.stdout.readline()
            message: Message = json.loads(self.process.stdout.read(length))
            if wanted(message):
                return message

    def close(self) -> None:
        self.process.kill()
        self.process.wait()


class Editor(Wire):
    """A language client, with all lints on, that waits for the diagnostics of each step."""

    def __init__(self, java_options: str = "", launcher: str | None = None) -> None:
        super().__init__("lsp", java_options, launcher)
        params = {"capabilities": {}, "initializationOptions": {"lint": {"shadowed-name": "warning"}}}
        self.send({"jsonrpc": "2.0", "id": 0, "method": "initialize", "params": params})
        self.receive(lambda message: message.get("id") == 0)
        self.send({"jsonrpc": "2.0", "method": "initialized", "params": {}})

    def open(self, uri: str, text: str) -> list[Message]:
        return self.update("didOpen", {"uri": uri, "languageId": "pl0", "text": text}, {})

    def edit(self, uri: str, line: int, column: int, removed: int, text: str) -> list[Message]:
        span = {"start": {"line": line, "character": column}, "end": {"line": line, "character": column + removed}}
        return self.update("didChange", {"uri": uri}, {"contentChanges": [{"range": span, "text": text}]})

    def ask(self, method: str, uri: str, params: Message) -> Message:
        self.sent += 1
        method = method if method.startswith("pl0/") else "textDocument/" + method
        params = {"textDocument": {"uri": uri}, **params}
        self.send({"jsonrpc": "2.0", "id": self.sent, "method": method, "params": params})
        return self.receive(lambda message: message.get("id") == self.sent)

    def update(self, method: str, document: Message, rest: Message) -> list[Message]:
        self.sent += 1
        params = {"textDocument": {**document, "version": self.sent}, **rest}
        self.send({"jsonrpc": "2.0", "method": "textDocument/" + method, "params": params})
        published = self.receive(lambda message: bool(message.get("params", {}).get("version") == self.sent))
        return list(published["params"]["diagnostics"])
