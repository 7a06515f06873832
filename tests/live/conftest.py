"""Outside clients against the running program: a browser, a schema fuzzer, a generated client and the example."""

import os
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("COUNTERSEED_BINARY", ROOT / "target/release/counterseed")


@pytest.fixture
def example():
    return ROOT / "examples/graph.csv"


@pytest.fixture
def serve():
    """Starts a service on a free loopback port with some flags, and returns its URL."""
    with ExitStack() as stack:

        def start(*flags):
            folder = stack.enter_context(tempfile.TemporaryDirectory())
            command = [PROGRAM, "serve", "--listen", "127.0.0.1:0", "--data-dir", folder, "--log-level", "warn", *flags]
            process = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
            stack.callback(process.kill)
            return next(word for word in process.stdout.readline().split() if word.startswith("http://"))

        yield start
