"""Outside clients against the running program: a browser, a schema fuzzer, a generated client and the example."""

import os
import shutil
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("COUNTERSEED_BINARY", ROOT / "target/release/counterseed")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

expect.set_options(timeout=30_000)


@pytest.fixture
def example():
    return ROOT / "examples/graph.csv"


@pytest.fixture
def program():
    return PROGRAM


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


@pytest.fixture
def visit():
    """Opens a page. The test fails on any script error, policy violation, dialog or request to another origin."""
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)

        def open_page(url, path="/", refusals=(), **context):
            def on_message(message):
                # The browser logs every refusal by the service, so a test names those that it provokes.
                if message.type == "error" and not any(f"status of {status}" in message.text for status in refusals):
                    faults.append(message.text)

            own = (url + "/", "blob:" + url, "data:")
            page = browser.new_context(**context).new_page()
            page.on("console", on_message)
            page.on("pageerror", lambda error: faults.append(error))
            page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
            page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
            page.goto(url + path)
            return page

        yield open_page
        browser.close()
    assert not faults
