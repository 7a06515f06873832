"""Plans on graphs and logs, in a browser."""

import json
import re
import subprocess

from console import MARKUP, ROOT, SHARES, control, download, finished, reach, run, stored, upload
from playwright.sync_api import expect


def test_from_a_bad_file_to_a_plan_with_markup_for_a_label(serve, visit):
    page = visit(serve(), refusals=(400, 422))
    upload(page, "bad.csv", "source,target,probability\na,b,0.5\nb,c,1.5\n")
    expect(page.locator("#file-error")).to_contain_text("line 3")
    expect(page.locator("#keeping button")).to_be_disabled()

    rows = [f"liar,{MARKUP}", "liar,=1+1", "=1+1,aside", *(f"{MARKUP},fan{fan}" for fan in range(6)), "liar,liar"]
    upload(page, "good.csv", "\n".join(["source,target", *rows]))
    expect(page.locator("#preview-facts")).to_contain_text("10 accounts and 9 arcs")
    expect(page.locator("#preview-facts .warning")).to_contain_text("self-loop")
    page.click("text=Keep it and go on")

    control(page, "negative_seeds").fill("Liar")
    page.click("text=Find the plan")
    expect(page.locator("[name=negative_seeds] + .error")).to_contain_text(re.compile("^Who has shared: .*liar"))
    control(page, "negative_seeds").fill("")
    page.fill("#search", "lia")
    page.press("#search", "Enter")
    expect(control(page, "negative_seeds")).to_have_value("liar\n")
    control(page, "title").fill(MARKUP)
    page.click("#find", delay=100)

    request, result = finished(page)["request"], page.locator("#result")
    assert (request["deadline_seconds"], request["deadline"], request["title"]) == (24 * 3600, None, MARKUP)
    expect(result.locator(".headline")).to_contain_text("within 24 hours")
    expect(result.locator("#assumptions")).to_contain_text(re.compile("probabilities are a guess.*“Hop time” sets it"))
    expect(result.locator("#firmness")).to_contain_text("twice as catchy")
    expect(result.locator("#obvious-rule")).to_contain_text("largest accounts")
    expect(result.locator("#reasons li").first).to_contain_text(f"{MARKUP} is 1 hop from a source")
    assert any(MARKUP in title for title in result.locator("svg title").all_text_contents())
    assert page.locator("img").count() == 0
    assert "'=1+1" in download(page, "#download-csv")
    assert "&lt;img" in download(page, "#download-report")


def test_the_preview_follows_each_menu_and_stores_nothing(serve, visit):
    url = serve()
    page, arcs = visit(url, refusals=(400, 422)), "#preview-facts .arcs li"
    upload(page, "graph.csv", "source,target,other,probability\nann,bob,cy,0.25\nbob,dee,ann,0.5\n")
    first = page.locator(arcs).first
    expect(first).to_have_text("ann passes it to bob with a chance of 25%")
    control(page, "direction").select_option("reverse")
    expect(first).to_have_text("bob passes it to ann with a chance of 25%")
    control(page, "probability").select_option("same")
    expect(first).to_have_text("bob passes it to ann with a chance of 10%")
    control(page, "same").fill("7")
    expect(page.locator("[name=same] + .error")).to_contain_text("That chance: ")
    control(page, "same").fill("0.7")
    page.click("text=Columns and encoding")
    control(page, "target").fill("other")
    expect(first).to_have_text("cy passes it to ann with a chance of 70%")
    assert stored(page, url, "graphs") == []

    page.click("text=Keep it and go on")
    expect(page).to_have_url(re.compile("/ask$"))
    page.click("nav >> text=New")
    upload(page, "graph.csv", "".join(f"fan{fan},star{fan % 2}\n" for fan in range(200)))
    expect(page.locator("#preview-facts .warning")).to_contain_text(["the opposite “Direction”"])
    control(page, "direction").select_option("reverse")
    expect(page.locator("#preview-facts")).not_to_contain_text("Direction")
    page.click("text=Keep it and go on")
    expect(page).to_have_url(re.compile("/ask$"))
    later, earlier = stored(page, url, "graphs")
    assert earlier["first_arcs"][0] == {"source": "cy", "target": "ann", "probability": 0.7}
    assert later["read_as"]["direction"] == "reverse"


def test_unknown_columns_are_asked_for_in_menus(serve, visit):
    page = visit(serve(), refusals=(422,))
    rows = "x,ann,2026-03-13T07:40Z,\nx,bob,2026-03-13T07:45Z,ann\nx,cy,2026-03-13T07:49Z,bob\n"
    upload(page, "udostępnienia.csv", f"co,<b>kto</b>,kiedy,skąd\n{rows}")
    expect(page.locator("#file-error")).to_contain_text("who influences with “Source column”")
    expect(page.locator("select[name=source] option")).to_have_text(
        ["not chosen", "co: x", "<b>kto</b>: ann", "kiedy: 2026-03-13T07:40Z", "skąd: ann"]
    )
    control(page, "source").select_option("skąd")
    control(page, "target").select_option("<b>kto</b>")
    expect(page.locator("#preview-facts .arcs li").first).to_contain_text("ann passes it to bob")
    control(page, "kind").select_option("log")
    for option, column in {"item": "co", "account": "<b>kto</b>", "time": "kiedy", "parent": "skąd"}.items():
        control(page, option).select_option(column)
    expect(page.locator("#preview-facts")).to_contain_text("“skąd” says from whom")
    page.click("text=Keep it and go on")

    expect(control(page, "suspend_sources")).to_be_visible()
    upload(page, "lista.csv", "account,kiedy\nann,2026-03-13T07:40Z\n", "#negative_seeds-file")
    page.locator("#negative_seeds-notes select").select_option("kiedy")
    expect(page.locator("#negative_seeds-notes")).to_contain_text("1 account, who shared on")

    page.click("nav >> text=New")
    upload(page, "graph.csv", "source,target\nann,bob\n")
    expect(page.locator("#preview-facts .arcs li")).to_have_count(1)
    expect(page.locator("#more-options input[name=source]")).to_have_value("")


def test_the_preview_names_no_columns_where_a_file_has_none(serve, visit):
    page = visit(serve())
    upload(page, "graph.dot", "digraph { ann -> bob }")
    expect(page.locator("#preview-facts")).to_contain_text("from an edge’s first account to an edge’s second")


def test_from_a_share_log_to_a_plan_and_a_what_if(serve, visit):
    page = visit(serve())
    page.set_input_files("#file", ROOT / "examples/log.csv")
    expect(page.locator("#preview-facts .fit")).to_contain_text("typically off by a factor")
    expect(control(page, "kind")).to_have_value("log")
    page.click("text=Keep it and go on")
    expect(control(page, "suspend_sources")).to_be_visible()
    upload(page, "shares.csv", SHARES, "#negative_seeds-file")
    expect(page.locator("#negative_seeds-notes")).to_contain_text("2 accounts, who shared on")
    control(page, "delay").fill("0.5")
    page.click("text=Find the plan")
    first = finished(page)
    asked = first["request"]
    assert (asked["action"], asked["suspend_sources"], asked["delay_seconds"]) == ("suspend", True, 1800)
    assert (asked["shared_from"], asked["shared_at"]["n9"]) == ({"n9": "n2"}, "2026-03-13T09:20:00Z")
    assert "n2" in [seed["id"] for seed in first["result"]["seeds"]]

    page.click("#again")
    page.click("text=What if")
    control(page, "probability_scale").fill("2")
    page.click("text=Find the plan")
    second = finished(page)
    assert second["request"] == asked | {"probability_scale": 2}
    assert second["result"]["unchecked"]["low"] > first["result"]["unchecked"]["high"]

    page.click("#again")
    expect(control(page, "probability_scale")).to_have_value("2")
    sharers = control(page, "negative_seeds")
    sharers.fill(sharers.input_value() + "n5\t2026-03-13T10:00:00Z\tn9\n")
    page.click("#matches >> text=n29")
    control(page, "aim").select_option("share")
    page.click("text=Find the plan")
    third = finished(page)["request"]
    assert (third["shared_from"], third["as_of"]) == ({"n9": "n2", "n5": "n9"}, "2026-03-13T10:00:00Z")
    assert (third["negative_seeds"][-1], third["title"], "k" in third) == (
        "n29",
        "Save 50%, looking 24 hours ahead",
        False,
    )


def ask_about_item(page, item):
    page.set_input_files("#file", ROOT / "examples/log.csv")
    control(page, "rumour").select_option(item)
    expect(page.locator("#preview-facts")).to_contain_text(f"“{item}” was not learnt from")
    page.click("text=Keep it and go on")
    page.click("#find")


def test_a_rumour_in_the_log_needs_no_list(serve, visit):
    page = visit(serve())
    ask_about_item(page, "story120")
    rows = [row.split(",") for row in (ROOT / "examples/log.csv").read_text().splitlines()]
    assert finished(page)["request"]["shared_at"] == {row[1]: row[2] for row in rows if row[0] == "story120"}


def test_a_log_with_no_parents_gets_a_forecast_with_its_band(serve, visit):
    page = visit(serve())
    rows = [row.rsplit(",", 1)[0] for row in (ROOT / "examples/log.csv").read_text().splitlines()]
    upload(page, "log.csv", "\n".join(rows))
    expect(page.locator("#preview-facts .fit")).to_contain_text("of the outcomes")
    page.click("text=Keep it and go on")
    expect(control(page, "positive_seeds")).to_be_visible()
    upload(page, "shares.csv", SHARES, "#negative_seeds-file")
    expect(page.locator("#negative_seeds-notes")).to_contain_text("2 accounts")
    page.click("#find")
    whole = finished(page)["result"]["whole_item"]
    expect(page.locator("#result .headline")).to_contain_text(f"to {whole['likely_high']:.0f}.")
    expect(page.locator("#course polygon.band")).to_be_visible()


def test_the_console_answers_as_the_command_line_does_with_no_options(serve, visit, program):
    page = visit(serve())
    ask_about_item(page, "story118")
    job = finished(page)
    flags = ["--item", "story118", "-k", "5", "--json", "--random-seed", str(job["request"]["random_seed"])]
    printed = json.loads(subprocess.check_output([program, "recommend", ROOT / "examples/log.csv", *flags]))
    assert [job["result"][name] for name in ["seeds", "unchecked"]] == [printed["seeds"], printed["unchecked"]]


def test_a_log_can_be_read_as_arcs_and_the_action_follows_the_graph(serve, visit, example):
    url = serve()
    page = visit(url, refusals=(422,))
    learnt = page.request.post(f"{url}/v1/graphs", data=(ROOT / "examples/log.csv").read_bytes()).json()
    upload(page, "log.csv", "item,account,time,parent\nx,ann,soon,\nx,bob,later,ann\n")
    expect(page.locator("#file-error")).to_contain_text("is not a time")
    expect(control(page, "kind")).to_have_value("log")
    page.set_input_files("#file", ROOT / "examples/log.csv")
    expect(page.locator("#preview-facts .learnt")).to_be_visible()
    control(page, "kind").select_option("graph")
    expect(control(page, "probability")).to_have_value("weighted_cascade")
    expect(page.locator("#preview-facts .fit")).to_have_count(0)
    page.set_input_files("#file", example)
    page.click("text=Keep it and go on")
    expect(control(page, "action")).to_have_value("counter")
    control(page, "graph").select_option(learnt["id"])
    expect(control(page, "action")).to_have_value("suspend")


def test_any_job_runs_again_as_it_was(serve, visit, example):
    url = serve()
    page = visit(url, timezone_id="Asia/Kolkata")
    page.request.post(f"{url}/v1/graphs?name=example", data=example.read_bytes())
    by_clock = {"deadline_seconds": 1000, "delay_seconds": 70, "hop_time": {"median_seconds": 100, "spread": 1.5}}
    times = {"shared_at": {"n2": "2026-03-13T09:00:00+02:00"}, "as_of": "2026-03-13T08:00:00Z"}
    for route, fields in [
        ("jobs", {"budget": 4, "costs": {"n4": 2.5}, "exclude": ["n5"], "node_values": {"n6": 3}, "delay": 1}),
        ("jobs", {"k": 2, "deadline": 2, "tie_break": "fixed", "priority": ["n7", "n1"], "algorithm": "degree"}),
        ("jobs", {"target_saving": 0.07, "action": "suspend", "title": "t", "sensitivity": True} | by_clock | times),
        ("evaluations", {"positive_seeds": ["n4"], "alternatives": [{"name": "b", "seeds": ["n5"]}], "runs": 500}),
    ]:
        job = run(page, url, route, {"graph": "example", "negative_seeds": ["n1", "n2"]} | fields)
        page.goto(f"{url}/#/jobs/{job['id']}")
        page.click("#again")
        page.click("#find")
        again = finished(page)
        assert again["id"] != job["id"] and again["result"] == job["result"]
        assert again["request"] == {"title": page.inner_text("#job .title")} | job["request"]


def test_a_late_reply_does_not_change_the_page_that_came_after(serve, visit, example):
    url, held = serve(), []
    page = visit(url)
    page.request.post(f"{url}/v1/graphs?name=example", data=example.read_bytes())
    question = {"graph": "example", "negative_seeds": ["n1"], "k": 1}
    slow, quick = (run(page, url, "jobs", question | {"title": title})["id"] for title in ["slow", "quick"])
    page.route(f"**/v1/jobs/{slow}", lambda route: held.append(route))
    with page.expect_request(f"**/v1/jobs/{slow}"):
        page.goto(f"{url}/#/jobs/{slow}/again")
    page.goto(f"{url}/#/jobs/{quick}/again")
    expect(control(page, "title")).to_have_value("quick")
    with page.expect_request_finished(lambda request: "limit=200" in request.url):
        held[0].continue_()
    page.click("#find")
    assert finished(page)["request"]["title"] == "quick"


def test_lists_are_read_as_tables_and_errors_name_the_control(serve, visit):
    page = visit(serve(), refusals=(422,))
    rows = ["liar;cheap;0,25", "liar;dear;1", "cheap;a;1", "dear;b;1", "dear;c;1"]
    upload(page, "graph.csv", "\n".join(["from;to;probability", *rows]))
    page.click("text=Keep it and go on")
    control(page, "unit").select_option("steps")
    upload(page, "seeds.csv", "Flagged today\n\nrank;account\n1;liar\n", "#negative_seeds-file")
    expect(control(page, "negative_seeds")).to_have_value("liar\n")
    expect(page.locator("#negative_seeds-notes")).to_contain_text("“Flagged today”")
    page.click("text=More options")
    control(page, "costs").fill("Konto;Preis\ncheap;1,5\ndear;a lot")
    page.click("text=Find the plan")
    expect(page.locator("[name=costs] + .error")).to_contain_text("line 3")
    control(page, "costs").fill("Konto;Preis\ncheap;1,5\ndear;2,5")
    page.click("text=Find the plan")
    expect(page.locator("[name=costs] + .error")).to_have_text(
        "Costs: applies only with “Budget”, or with “Share to save” and no “Most accounts”"
    )
    expect(control(page, "costs")).to_be_focused()
    control(page, "budget").fill("2")
    page.click("text=Find the plan")
    request = finished(page)["request"]
    assert (request["deadline"], request["costs"]) == (3, {"cheap": 1.5, "dear": 2.5})


def test_comparisons_stay_with_their_job_and_lists_search_and_delete(serve, visit, example):
    url = serve()
    page, rows = visit(url), ".view:not([hidden]) .rows li"
    for name in ["other", "example"]:
        page.request.post(f"{url}/v1/graphs?name={name}", data=example.read_bytes())
    question = {"graph": "example", "negative_seeds": ["n1"], "k": 2, "deadline": 2}
    flood, _ = (run(page, url, "jobs", question | {"title": title}) for title in ["Flood", "Fire"])
    page.goto(f"{url}/#/jobs/{flood['id']}")
    control(page, "alternatives").fill("n398\nn399")
    page.click("#compare-form button")
    expect(page.locator(rows)).to_contain_text(["less than the plan"])
    page.reload()
    expect(page.locator(rows)).to_contain_text(["n398, n399"])

    page.click("nav >> text=Jobs")
    expect(page.locator(rows)).to_contain_text(["Fire", "Flood"])
    expect(page.locator(rows)).to_have_count(2)
    control(page, "q").fill("flo")
    expect(page.locator(rows)).to_have_count(1)
    page.reload()
    for answer, left in [("Keep it", 2), ("Delete for good", 1)]:
        page.get_by_label("Delete Flood").click()
        page.click(f"#confirm >> text={answer}")
        expect(page.locator(rows)).to_have_count(left - 1)
        assert len(stored(page, url, "jobs")) == left
    assert stored(page, url, f"jobs?for_job={flood['id']}") == []

    page.click("nav >> text=Graphs")
    expect(page.locator(rows)).to_contain_text(["example", "other"])
    control(page, "q").fill("OTH")
    expect(page.locator(rows)).to_have_count(1)
    page.click(f"{rows} a")
    page.reload()
    expect(page.locator("#graph-facts")).to_contain_text("400 accounts")
    page.click("#delete-graph")
    page.click("text=Delete for good")
    expect(page.locator(rows)).to_contain_text(["example"])
    assert len(stored(page, url, "graphs")) == 1


def test_the_keyboard_alone_gets_a_plan(serve, visit):
    page = visit(serve())
    for selector in ["#example-log", "#keeping button"]:
        reach(page, selector)
        page.keyboard.press("Enter")
    reach(page, "[name=negative_seeds]")
    page.keyboard.type("n2")
    reach(page, "#find")
    page.keyboard.press("Enter")
    assert finished(page)["result"]["seeds"][0]["id"] == "n2"
    reach(page, "#delete-job")
    page.keyboard.press("Enter")
    reach(page, "#confirm .danger")
    page.keyboard.press("Enter")
    expect(page.locator("#jobs [role=status]")).to_have_text("There are none yet.")


def test_one_click_runs_the_example_behind_a_key(serve, visit):
    key = "a-key-for-this-test"
    page = visit(serve("--api-key", key), refusals=(401,))
    page.fill("#key", key)
    page.press("#key", "Enter")
    page.click("#example-plan")
    expect(page.locator("#result #guarantee")).to_contain_text("best")
    page.click("#copy-curl")
    command = f"export COUNTERSEED_API_KEY={key}; {page.inner_text('#curl')}"
    repeated = json.loads(subprocess.run(["bash", "-c", command], capture_output=True, check=True).stdout)
    seeds = [row.split(",")[0] for row in download(page, "#download-csv").splitlines()[1:]]
    assert [seed["id"] for seed in repeated["result"]["seeds"]] == seeds


def test_a_long_job_shows_progress_and_can_be_canceled_and_changed(serve, visit, example):
    url = serve()
    page = visit(url)
    page.request.post(f"{url}/v1/graphs?name=example", data=example.read_bytes())
    question = {"graph": "example", "negative_seeds": {"top": 2}, "k": 5}
    question |= {"algorithm": "bis_paper", "reverse_samples": 10**7}
    page.goto(f"{url}/#/jobs/{page.request.post(f'{url}/v1/jobs', data=question).json()['id']}")
    expect(page.locator("#status")).to_contain_text("Simulating")
    page.click("#cancel")
    expect(page.locator("#status")).to_have_text("The job was canceled.")
    page.click("#again")
    control(page, "algorithm").select_option("bis")
    page.click("#find")
    assert len(finished(page)["result"]["negative_seeds"]) == 2


def test_the_examples_in_the_api_docs_work(serve, visit):
    page = visit(serve(), "/docs")
    for name, status in [("graphs-create_graph", "201"), ("jobs-create_job", "20"), ("jobs-create_evaluation", "20")]:
        operation = page.locator(f"#operations-{name}")
        operation.locator(".opblock-summary-control").click()
        operation.locator(".execute").click()
        expect(operation.locator(".live-responses-table tbody .response-col_status")).to_contain_text(status)
