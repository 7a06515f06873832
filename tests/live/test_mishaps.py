"""Slips, second thoughts, reloads and outages in the console. None may change an answer or lose anything."""

import re

import pytest
from console import ROOT, ask_about, control, download, error_beside, finished, keep_graph, run, stored, upload
from playwright.sync_api import expect

LOG = ROOT / "examples/log.csv"
LONG_JOB = {"graph": "example", "negative_seeds": ["n1"], "k": 5, "algorithm": "bis_paper", "reverse_samples": 10**7}


def sharers_of(item):
    rows = [row.split(",") for row in LOG.read_text().splitlines()]
    return {row[1]: row[2] for row in rows if row[0] == item}


def test_a_mistyped_first_line_is_an_error_and_notes_go_along_to_the_job(serve, visit, example):
    url = serve()
    page = visit(url, refusals=(422,))
    ask_about(page, url, example)
    page.click("text=More options")
    for box in ["negative_seeds", "exclude"]:
        control(page, box).fill("nl\nn2\nn3")
        page.click("#find")
        expect(error_beside(page, box)).to_contain_text("“nl”")
        control(page, box).fill("Flagged today\naccount\nn2")
    assert stored(page, url, "jobs") == []
    page.click("#find")
    finished(page)
    page.reload()
    notes = [re.compile("Who has shared: .*Flagged today"), re.compile("Never choose: .*Flagged today")]
    expect(page.locator("#carried .warning")).to_have_text(notes)


@pytest.mark.parametrize(("zone", "hour"), [("", "09"), ("America/New_York", "14")])
def test_one_zone_holds_for_the_whole_form(serve, visit, example, zone, hour):
    url = serve()
    page = visit(url, timezone_id="America/New_York")
    ask_about(page, url, example)
    control(page, "negative_seeds").fill("n1,2026-12-28 09:00")
    control(page, "as_of").fill("2026-12-28T09:30")
    control(page, "zone").select_option(value=zone)
    expect(page.locator("#zone-in-use")).to_have_text(zone or "UTC")
    page.click("#find")
    asked = finished(page)["request"]
    assert (asked["shared_at"]["n1"], asked["as_of"]) == (f"2026-12-28T{hour}:00:00Z", f"2026-12-28T{hour}:30:00Z")

    page.click("#again")
    control(page, "zone").select_option("Asia/Tokyo")
    expect(control(page, "as_of")).to_have_value(f"2026-12-28T{int(hour) + 9}:30")
    page.click("#find")
    assert finished(page)["request"] == asked


def test_a_list_from_a_file_follows_the_zone_or_asks_for_its_file(serve, visit, example):
    url = serve()
    page = visit(url)
    ask_about(page, url, example)
    upload(page, "shares.csv", "account,time\nn1,2026-12-28 09:00\n", "#negative_seeds-file")
    expect(control(page, "negative_seeds")).to_have_value(re.compile("T09:00"))
    control(page, "zone").select_option("Asia/Tokyo")
    expect(control(page, "negative_seeds")).to_have_value(re.compile("T00:00"))
    page.reload()
    expect(page.locator("#negative_seeds-notes")).to_contain_text("9:00")
    control(page, "zone").select_option("Europe/Paris")
    page.click("#find")
    expect(error_beside(page, "negative_seeds")).to_contain_text("choose its file again")
    control(page, "zone").select_option("Asia/Tokyo")
    page.click("#find")
    assert finished(page)["request"]["shared_at"] == {"n1": "2026-12-28T00:00:00Z"}


@pytest.mark.parametrize("text", ["followed,follower\nstar,fan\n", "follower,followed\nfan,star\n"])
def test_directions_name_the_columns(serve, visit, text):
    page = visit(serve())
    upload(page, "graph.csv", text)
    arc = page.locator("#preview-facts .arcs li")
    expect(arc).to_contain_text("star passes it to fan")
    expect(control(page, "source")).to_have_attribute("placeholder", "followed")
    control(page, "direction").select_option(label="from “follower” to “followed”")
    expect(arc).to_contain_text("fan passes it to star")
    control(page, "direction").select_option(label="from “followed” to “follower”")
    expect(arc).to_contain_text("star passes it to fan")


@pytest.mark.parametrize("change", ["rumour", "file"])
def test_what_is_kept_is_what_was_previewed(serve, visit, change):
    url = serve()
    page = visit(url)
    held = []
    page.set_input_files("#file", LOG)
    control(page, "rumour").select_option("story120")
    assert page.is_disabled("#keep") or "story120" in page.inner_text("#preview-facts")
    page.route(re.compile(r"v1/graphs\?.*name="), lambda route: held.append(route))
    with page.expect_request(re.compile("name=")):
        page.click("#keep")
    if change == "rumour":
        control(page, "rumour").select_option("story118")
    else:
        upload(page, "graph.csv", "source,target\nann,bob\n")
    expect(page.locator("#preview-facts")).to_contain_text(re.compile("story118|ann passes"))
    held[0].continue_()
    page.click("#find")
    assert finished(page)["request"]["shared_at"] == sharers_of("story120")
    assert stored(page, url, "graphs")[0]["read_as"]["left_out"] == "story120"


def test_a_kept_file_can_be_opened_again_for_another_rumour(serve, visit):
    page = visit(serve())
    page.set_input_files("#file", LOG)
    control(page, "rumour").select_option("story120")
    page.click("#keep")
    expect(page).to_have_url(re.compile("/ask$"))
    page.go_back()
    page.click("text=Open “log.csv” again")
    expect(control(page, "rumour")).to_have_value("story120")
    control(page, "rumour").select_option("story118")
    page.click("#keep")
    page.click("#find")
    assert finished(page)["request"]["shared_at"] == sharers_of("story118")


def test_a_reload_and_back_lose_nothing(serve, visit):
    url = serve()
    page = visit(url)
    page.set_input_files("#file", LOG)
    control(page, "rumour").select_option("story118")
    control(page, "name").fill("mine")
    page.reload()
    expect(page.locator("#preview-facts")).to_contain_text("“story118” was not learnt from")
    page.click("#keep")
    control(page, "k").fill("2")
    question = page.url
    page.reload()
    page.click("#find")
    asked = finished(page)["request"]
    assert (asked["graph"], asked["k"], asked["shared_at"]) == ("mine", 2, sharers_of("story118"))

    page.click("#again")
    control(page, "k").fill("3")
    page.click("#find")
    assert finished(page)["request"] == asked | {"k": 3}
    page.go_back()
    expect(control(page, "k")).to_be_visible()
    expect(control(page, "k")).to_have_value("3")
    page.click("#start-over")
    expect(control(page, "k")).to_have_value("2")

    other_tab = visit(url, question.removeprefix(url))
    other_tab.click("#find")
    again = finished(other_tab)["request"]
    assert (again["shared_at"], again["as_of"]) == (asked["shared_at"], asked["as_of"])


@pytest.mark.parametrize("items", [315, 1200])
def test_every_item_can_be_found(serve, visit, items):
    page = visit(serve())
    rows = [f"Tale{item}-,ann,{1_770_000_000 + 600 * item}," for item in range(items)]
    upload(page, "log.csv", "\n".join(["item,account,time,parent", "Tale0-,bob,1770000300,ann", *rows]))
    expect(page.locator("#items-found")).to_contain_text(f"{items:,} items")
    page.fill("#item-search", "tale0-")
    expect(page.locator("#rumour option")).to_have_text(["is not in this log", re.compile("2 shares · Feb 2, 2026")])


def test_a_jobs_page_and_the_list_follow_it_through_a_restart(serve, visit, example):
    url = serve()
    page = visit(url, refusals=("net::ERR", 503))
    keep_graph(page, url, "example", example.read_bytes())
    job = page.request.post(f"{url}/v1/jobs", data=LONG_JOB).json()["id"]
    listing = visit(url, "/#/jobs", refusals=("net::ERR", 503))
    page.goto(f"{url}/#/jobs/{job}")
    expect(page.locator("#status")).to_contain_text("Simulating")
    expect(listing.locator("#jobs li")).to_contain_text("running")
    serve.kill()
    expect(page.locator("#connection")).to_contain_text("cannot be reached")
    page.click("#cancel")
    expect(page.locator("#under-way + .error")).to_contain_text("cannot be reached")
    serve.start_again()
    page.request.post(f"{url}/v1/jobs/{job}/cancel")
    expect(page.locator("#status")).to_have_text("The job was canceled.")
    expect(page.locator("#connection")).to_be_empty()
    expect(listing.locator("#jobs li")).to_contain_text("canceled")


def test_errors_of_time_stand_beside_their_controls_and_menus_keep_what_was_typed(serve, visit, example):
    url = serve()
    page = visit(url)
    ask_about(page, url, example)
    control(page, "negative_seeds").fill("n1,2026-12-28 09:00")
    control(page, "as_of").fill("2026-12-28T08:00")
    page.click("#find")
    expect(error_beside(page, "as_of")).to_contain_text(re.compile("Count from: .*“n1”.*9:00.*UTC"))
    control(page, "as_of").fill("")
    for unit, deadline in [("hours", "6"), ("steps", "2")]:
        control(page, "unit").select_option(label=unit)
        control(page, "deadline").fill(deadline)
        control(page, "delay").fill(deadline)
        page.click("#find")
        expect(error_beside(page, "delay")).to_contain_text("before the deadline")
    assert stored(page, url, "jobs") == []

    control(page, "k").fill("12")
    for aim in ["share", "own", "most"]:
        control(page, "aim").select_option(aim)
    control(page, "unit").select_option(label="hours")
    assert [control(page, name).input_value() for name in ["k", "deadline"]] == ["12", "6"]


def test_an_error_unfolds_the_control_that_it_advises(serve, visit):
    page = visit(serve(), refusals=(422,))
    upload(page, "log.csv", "item,account,time,parent\nx,ann,01/02/2026 09:00,\nx,bob,01/02/2026 09:30,ann\n")
    expect(page.locator("#file-error")).to_contain_text("“Dates: day first”")
    control(page, "dates").select_option("day_first")
    expect(page.locator("#rumour")).to_contain_text("Feb 1, 2026")


def test_a_mended_file_can_be_chosen_again_and_a_changed_one_is_not_kept(serve, visit, tmp_path):
    url = serve()
    page = visit(url, refusals=(422, "net::ERR"))
    file = tmp_path / "graph.csv"
    file.write_text("source,target,probability\na,b,1.5\n")
    page.set_input_files("#file", file)
    expect(page.locator("#file-error")).to_contain_text("line 2")
    assert page.input_value("#file") == "", "or a browser would see no change"
    file.write_text("source,target,probability\na,b,0.25\n")
    page.set_input_files("#file", file)
    expect(page.locator("#preview-facts")).to_contain_text("a chance of 25%")
    expect(page.locator("#file-error")).to_be_empty()
    file.write_text("source,target\nsomething,else\n")
    page.click("#keep")
    expect(page.locator("#keep-error")).to_contain_text("has changed")
    assert stored(page, url, "graphs") == []


def test_a_key_can_be_declined_and_forgotten(serve, visit):
    page = visit(serve("--api-key", "full", "--read-only-api-key", "reads"), refusals=(401, 403))
    page.fill("#key", "reads")
    page.press("#key", "Enter")
    page.click("#example")
    expect(page.locator("#key-error")).to_contain_text("may only read")
    page.fill("#key", "wrong")
    page.press("#key", "Enter")
    expect(page.locator("#key-error")).to_contain_text("not one of")
    page.click("#key-dialog >> text=Cancel")
    expect(page.locator("#field-error")).to_contain_text("needs a key")
    page.click("nav >> text=Feeds")
    expect(page.locator("#feeds [role=status]")).to_have_text("There are none yet.")
    page.click("text=Forget the key")
    expect(page.locator("#key-dialog")).to_be_visible()
    assert page.evaluate("sessionStorage.length") == 0


def test_a_follow_graph_is_offered_in_sight_and_named_afterwards(serve, visit, example):
    url = serve()
    page = visit(url)
    follows = keep_graph(page, url, "followers", example.read_bytes())
    page.reload()
    upload(page, "log.csv", "\n".join(row.rsplit(",", 1)[0] for row in LOG.read_text().splitlines()))
    control(page, "follows").select_option(follows["id"])
    page.click("#keep")
    expect(page).to_have_url(re.compile("/ask$"))
    page.goto(page.url.removesuffix("/ask"))
    expect(page.locator("#graph-facts")).to_contain_text("Its follow graph is followers.")


def test_a_plan_is_compared_once_and_the_report_has_it(serve, visit, example):
    url = serve()
    page = visit(url)
    keep_graph(page, url, "example", example.read_bytes())
    job = run(page, url, "jobs", {"graph": "example", "negative_seeds": ["n1"], "k": 2, "deadline_seconds": 9000})
    page.goto(f"{url}/#/jobs/{job['id']}")
    control(page, "alternatives").fill("n398\nn399")
    control(page, "name").fill("The quiet ones")
    page.click("#compare-form button")
    expect(page.locator("#comparisons li")).to_contain_text("less than")
    control(page, "alternatives").fill("n399\nn398")
    page.click("#compare-form button")
    expect(error_beside(page, "alternatives")).to_contain_text("in the list already")
    assert len(stored(page, url, f"jobs?for_job={job['id']}")) == 1
    report = download(page, "#download-report")
    assert "The quiet ones" in report and "`" not in report


def drag_onto(target, items=(), files=()):
    target.scroll_into_view_if_needed()
    box = target.bounding_box()
    data = {"items": list(items), "files": [str(path) for path in files], "dragOperationsMask": 1}
    browser = target.page.context.new_cdp_session(target.page)
    for step in ["dragEnter", "dragOver", "drop"]:
        browser.send("Input.dispatchDragEvent", {"type": step, "x": box["x"] + 9, "y": box["y"] + 9, "data": data})


def test_text_that_is_dragged_into_a_box_is_not_taken_for_a_file(serve, visit):
    page = visit(serve())
    upload(page, "graph.csv", "source,target\nann,bob\n")
    expect(page.locator("#keep")).to_be_enabled()
    name = control(page, "name")
    name.fill("")
    drag_onto(name, items=[{"mimeType": "text/plain", "data": "friends"}])
    expect(name).to_have_value("friends")
    expect(page.locator("#drop-error")).to_be_empty()


def test_odd_drops_names_and_deletions(serve, visit, tmp_path):
    url = serve()
    page = visit(url)
    (tmp_path / "graph.csv").write_text("source,target\nann,bob\n")

    drag_onto(page.locator("#drop"), files=[tmp_path])
    expect(page.locator("#drop-error")).to_contain_text("folder")
    drag_onto(page.locator("#drop"), files=[tmp_path / "graph.csv"])
    control(page, "name").fill("   ")
    page.click("#keep")
    expect(page).to_have_url(re.compile("/ask$"))
    blank = keep_graph(page, url, "%20", "a b")

    page.click("nav >> text=Graphs")
    expect(page.locator("#graphs li a")).to_have_text([graph["id"] for graph in stored(page, url, "graphs")])
    page.get_by_label(f"Delete {blank['id']}").click()
    page.go_back()
    expect(page.locator("#confirm")).to_be_hidden()
    page.go_forward()
    for left in [2, 1]:
        expect(page.locator("#graphs li")).to_have_count(left)
        page.locator("#graphs li button").first.click()
        page.click("#confirm .danger")
    expect(page.locator("#graphs [role=status]")).to_have_text("There are none yet.")
