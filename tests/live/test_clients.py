import importlib
import json
import re
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from urllib.request import Request, urlopen

import yaml


def post(url, body, **headers):
    with urlopen(Request(url, body, headers)) as reply:
        return json.load(reply)


def test_the_pipeline_example_prints_the_queue_after_each_share_although_a_reply_is_lost(serve, example):
    url, lost = serve(), []

    class LosesOneReply(BaseHTTPRequestHandler):
        def relay(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            with urlopen(Request(url + self.path, body, method=self.command)) as reply:
                text = reply.read()
            if self.command == "POST" and not lost:
                return lost.append(json.loads(text))
            self.send_response(200)
            self.end_headers()
            self.wfile.write(text)

        do_GET = do_PUT = do_POST = relay

    with HTTPServer(("127.0.0.1", 0), LosesOneReply) as relay:
        threading.Thread(target=relay.serve_forever, daemon=True).start()
        script = [sys.executable, example.with_name("pipeline.py"), "--url", f"http://127.0.0.1:{relay.server_port}"]
        header, *rows = example.with_name("log.csv").read_text().splitlines()
        with subprocess.Popen(script, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as pipeline:
            print(header, file=pipeline.stdin)
            printed = []
            for row in rows[-5:]:
                print(row, file=pipeline.stdin, flush=True)
                printed.append(pipeline.stdout.readline().split(" ", 1))
        relay.shutdown()

    assert pipeline.returncode == 0
    assert lost[0]["added"] == 1
    assert json.load(urlopen(f"{url}/v1/feeds/pipeline"))["shares"] == 5
    assert [moment for moment, _ in printed] == [row.split(",")[2] for row in rows[-5:]]
    assert ["story120", "n2"] in [post[:2] for post in json.loads(printed[2][1])]


def test_a_generated_client_runs_a_job(serve, example, tmp_path, monkeypatch):
    url = serve()
    generate = ["openapi-python-client", "generate", "--url", f"{url}/openapi.json", "--meta", "none"]
    subprocess.run([*generate, "--fail-on-warning", "--output-path", tmp_path / "generated"], check=True)
    monkeypatch.syspath_prepend(tmp_path)

    def module(name):
        return importlib.import_module(f"generated.{name}")

    client, models = module("client").Client(url), module("models")
    with example.open("rb") as file:
        graph = module("api.graphs.create_graph").sync(client=client, body=module("types").File(file))
    question = models.RecommendationRequest(graph=graph.id, negative_seeds=["n1", "n2", "n3"], k=5, deadline=3)
    job = module("api.jobs.create_job").sync(client=client, body=question)
    job = module("api.jobs.get_job").sync(job.id, client=client, prefer="wait=60")
    assert job.status == "succeeded"
    assert len(job.result.seeds) == 5
    assert job.result.guarantee.ratio >= 0.95


def test_schemathesis_finds_no_server_error_and_no_reply_outside_the_document(serve, example, tmp_path):
    url = serve("--max-job-time", "1s")
    post(f"{url}/v1/graphs?name=example", example.read_bytes())
    urlopen(Request(f"{url}/v1/feeds/example", method="PUT")).close()
    post(f"{url}/v1/feeds/example/shares", example.with_name("log.csv").read_bytes())
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_headers_conformance,"
    checks += "response_schema_conformance,unsupported_method"
    command = ["schemathesis", "run", f"{url}/openapi.json", "--checks", checks, "--seed", "1", "--max-examples", "60"]
    assert subprocess.run(command, cwd=tmp_path, check=False, timeout=600).returncode == 0


def test_the_compose_file_needs_its_secrets_and_limits_every_container():
    text = (Path(__file__).resolve().parents[2] / "docker-compose.yml").read_text()
    for name, service in yaml.safe_load(text)["services"].items():
        settings = service["environment"]
        secrets = [value for key, value in settings.items() if key.endswith("PASSWORD") or key == "COUNTERSEED_API_KEY"]
        assert secrets and all(re.fullmatch(r"\$\{\w+:\?.*openssl rand.*\}", secret) for secret in secrets), name
        assert name == "postgres" or "COUNTERSEED_API_KEY" in settings
        assert service["mem_limit"] and "COUNTERSEED_ALLOW_ANONYMOUS" not in settings
