"""A moderator's shift on a feed's pages, in a browser."""

import re
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import quote
from zoneinfo import ZoneInfo

import pytest
from console import MARKUP, ROOT, burst, control, error_beside, finished, keep_graph, reach, run, send, stored, upload
from playwright.sync_api import expect

HEADER = "item,account,time,parent\n"
ROWS = "#entries li"
NAMES = "#entries h3"
FLOOD, FIRE, STORM = "ann’s post of flood", "bob’s post of fire", "cy’s post of storm"


def open_shift(page, url, **when):
    send(page, url, burst("flood", "ann", 30, **when) + burst("fire", "bob", 8, **when))
    page.goto(f"{url}/#/feeds/shift")
    expect(page.locator(NAMES)).to_have_text([FLOOD, FIRE])


def row(page, name):
    return page.locator(ROWS, has_text=name)


def record(page, name, button=".act", note=""):
    row(page, name).locator(button).click()
    page.fill("#record-dialog textarea", note)
    page.click("#record-dialog .primary")
    expect(page.locator("#record-dialog")).to_be_hidden()
    page.mouse.move(0, 0)


def test_shares_arrive_and_an_action_outlasts_a_crash(serve, visit):
    url = serve()
    page = visit(url, refusals=("net::ERR", 503))
    open_shift(page, url)
    expect(page.locator("#as-of")).to_contain_text("Live")
    expect(page.locator("#queue")).to_contain_text("does nothing on any platform")
    send(page, url, burst("storm", "cy", 90))
    expect(page.locator(NAMES).first).to_have_text(STORM)

    record(page, STORM, note=f"{MARKUP}\nticket 7")
    expect(row(page, STORM)).to_have_count(0)
    (action,) = stored(page, url, "feeds/shift/actions")
    assert [action[name] for name in ["target", "item", "account", "strength"]] == ["post", "storm", "cy", 1]

    serve.kill()
    expect(page.locator("#connection")).to_contain_text("Trying again")
    serve.start_again()
    send(page, url, burst("quake", "dee", 200))
    expect(page.locator(NAMES).first).to_have_text("dee’s post of quake")
    expect(page.locator("#connection")).to_be_empty()
    expect(row(page, STORM)).to_have_count(0)

    page.click("#to-actions")
    listed = page.locator("#actions li")
    expect(page.locator("#actions")).to_contain_text("effect cannot be observed, only forecast")
    expect(listed).to_contain_text(f"Removed {STORM}")
    expect(listed).to_contain_text(f"To prevent about {action['expected']['typical']:,.0f} shares")
    expect(listed).to_contain_text(f"{MARKUP}\nticket 7")
    late = datetime.fromisoformat(action["time"]) + timedelta(milliseconds=1)
    send(page, url, f"storm,late,{late.isoformat()},cy\n")
    expect(listed).to_contain_text(re.compile("1 share so far.*check that it took effect", re.DOTALL))
    assert page.locator("img").count() == 0

    page.click("text=Take back")
    page.click("#confirm .danger")
    expect(page.locator("#actions [role=status]")).to_contain_text("No action")
    page.click("#to-queue")
    expect(row(page, STORM)).to_have_count(1)


@pytest.mark.parametrize("hold", ["pointer", "keyboard"])
def test_no_row_moves_while_somebody_is_on_it(serve, visit, hold):
    url = serve()
    page = visit(url, viewport={"width": 375, "height": 1200})
    open_shift(page, url)
    button = row(page, FIRE).locator(".leave")
    if hold == "pointer":
        button.hover()
    else:
        reach(page, f"{ROWS}:nth-child(2) .leave")
    place = button.bounding_box()
    page.request.post(f"{url}/v1/feeds/shift/actions", data={"item": "flood", "account": "ann"})
    send(page, url, burst("storm", "cy", 2000) + burst("fire", "bob", 1200))
    expect(page.locator("#held-back")).to_contain_text("waiting")
    expect(row(page, FIRE)).to_contain_text("1,200 reshares")
    expect(row(page, FLOOD)).to_have_class("gone")
    assert (page.locator(NAMES).all_inner_texts(), button.bounding_box()) == ([FLOOD, FIRE], place)

    if hold == "pointer":
        page.mouse.move(0, 0)
    else:
        expect(button).to_be_focused()
        page.focus("#update")
    expect(row(page, STORM)).to_have_count(1)
    expect(row(page, FLOOD)).to_have_count(0)
    expect(page.locator("#held-back")).to_be_empty()


def test_each_switch_shows_the_services_own_queue(serve, visit):
    url = serve()
    page = visit(url)
    page.click("#example")
    expect(page.locator("#as-of")).to_contain_text(re.compile("These shares are old.*Mar 13, 2026"))
    path = f"feeds/{quote('example stories')}"
    as_of = page.request.get(f"{url}/v1/{path}").json()["latest_share_at"]
    for target, label in [("item", "Links"), ("post", "Posts"), ("account", "Accounts")]:
        for by, strength in [("Removing", 1), ("Labelling", 0.5)]:
            page.get_by_role("radio", name=label).check()
            page.get_by_role("radio", name=by).check()
            entries = stored(page, url, f"{path}/queue?as_of={as_of}&target={target}&strength={strength}")
            names = ["’s post of ".join(filter(None, [entry.get("account"), entry.get("item")])) for entry in entries]
            expect(page.locator(NAMES)).to_have_text(names)
            figures = "about {typical:.0f} shares within 24 hours, likely {likely_low:.0f} to {likely_high:.0f}."
            expect(page.locator(ROWS).first).to_contain_text(figures.format(**entries[0]["prevents"]))
            expect(page.locator(f"{ROWS} svg polygon.band")).to_have_count(len(entries))
            assert len({entry.get("item") or entry["main_item"] for entry in entries}) >= 5
    page.reload()
    expect(page.locator(ROWS).first).to_contain_text("Labelling this account")


def test_the_examples_are_stored_once(serve, visit):
    url = serve()
    page = visit(url)
    for _ in range(2):
        page.click("#example")
        expect(page.locator(ROWS).first).to_be_visible()
        page.click("nav >> text=New")
        page.click("#example-plan")
        finished(page)
        page.click("nav >> text=New")
    assert [len(stored(page, url, name)) for name in ["feeds", "graphs", "jobs"]] == [1, 1, 1]


def test_the_keyboard_alone_gets_from_a_log_to_an_action(serve, visit):
    url = serve()
    page = visit(url)
    future = burst("later", "eve", 40, ended=timedelta(days=-9))
    rows = burst("flood", "ann", 30, ended=timedelta(days=40)) + burst("fire", "bob", 8, ended=timedelta(days=40))
    upload(page, "a/b #?.csv", f"{HEADER}{rows}{future}flood,nobody,,ann\n")
    for selector in ["#watch", f"{ROWS} .leave"]:
        reach(page, selector)
        page.keyboard.press("Enter")
    page.keyboard.type("satire")
    reach(page, "#record-dialog .primary")
    page.keyboard.press("Enter")
    expect(page.locator(NAMES)).to_have_text([FIRE])
    expect(row(page, FIRE).locator(".act")).to_be_focused()
    expect(page.locator("#as-of")).to_contain_text("These shares are old")
    expect(page.locator("#as-of")).to_contain_text("dated in the future: 41 shares")
    expect(page.locator("#carried")).to_contain_text("missing time")

    (feed,) = stored(page, url, "feeds")
    (action,) = stored(page, url, f"feeds/{quote(feed['name'], safe='')}/actions")
    assert (action["strength"], action["note"], action["time"]) == (0, "satire", feed["latest_share_at"])


def test_an_old_queue_leaves_out_what_was_acted_on_since(serve, visit):
    url = serve()
    page = visit(url)
    open_shift(page, url, ended=timedelta(hours=3))
    page.request.post(f"{url}/v1/feeds/shift/actions", data={"item": "flood", "account": "ann", "strength": 0.5})
    page.get_by_role("radio", name="Labelling").check()
    expect(page.locator(NAMES)).to_have_text([FIRE])
    page.get_by_role("radio", name="Removing").check()
    expect(page.locator(NAMES)).to_have_text([FLOOD, FIRE])


def test_an_old_queue_fills_up_again_as_its_rows_are_acted_on(serve, visit):
    url = serve()
    page = visit(url)
    send(page, url, "".join(burst(f"tale{rank}", "ann", 60 - rank, ended=timedelta(hours=3)) for rank in range(26)))
    for rank in range(20):
        page.request.post(f"{url}/v1/feeds/shift/actions", data={"target": "item", "item": f"tale{rank}"})
    page.goto(f"{url}/#/feeds/shift?target=item")
    expect(page.locator(ROWS)).to_have_count(6)


def test_an_earlier_plan_on_a_live_feed_leads_to_the_present(serve, visit):
    url = serve()
    page = visit(url)
    send(page, url, burst("flood", "ann", 9, ended=timedelta(hours=3)) + burst("flood", "bob", 30))
    then = datetime.now(UTC) - timedelta(hours=2)
    job = run(page, url, "jobs", {"feed": "shift", "item": "flood", "k": 1, "as_of": then.isoformat()})
    page.goto(f"{url}/#/jobs/{job['id']}")
    page.click("#picks button")
    page.click("#record-dialog .primary")
    expect(page.locator("#picks")).to_contain_text("has been recorded")
    assert datetime.fromisoformat(stored(page, url, "feeds/shift/actions")[0]["time"]) > then + timedelta(hours=1)
    page.click("#again")
    page.click("#find")
    assert "bob" in set(finished(page)["request"]["negative_seeds"]) - set(job["request"]["negative_seeds"])


def test_a_second_log_joins_a_feed_only_when_that_is_asked(serve, visit):
    url = serve()
    page = visit(url, refusals=(422,))
    send(page, url, burst("flood", "ann", 5), "log")
    page.request.put(f"{url}/v1/feeds/log", data={"retention_seconds": 9999})
    upload(page, "log.csv", HEADER + burst("fire", "bob", 0))
    expect(control(page, "feed_name")).to_have_value("log 2")
    page.click("#watch")
    expect(page.locator("#feed .title")).to_have_text("log 2")

    page.goto(f"{url}/#/feeds/log")
    page.click("#add-log")
    upload(page, "more.csv", HEADER + burst("storm", "cy", 9))
    page.click("text=Add it to that feed")
    expect(row(page, STORM)).to_have_count(1)
    feeds = [(feed["name"], feed["shares"], feed["retention_seconds"]) for feed in stored(page, url, "feeds")]
    assert feeds == [("log 2", 1, 30 * 86_400), ("log", 16, 9999)]


def test_a_log_with_no_parents_and_nothing_urgent_still_leads_to_an_action(serve, visit):
    url = serve()
    page = visit(url)
    upload(page, "log.csv", "url,user,time\nx,ann,2026-01-01 09:00\nx,bob,2026-02-01 09:00\nx,cy,2026-06-01 09:00\n")
    page.click("#watch")
    expect(page.get_by_role("radio", name="Links")).to_be_checked()
    page.click("#show-small")
    expect(page.locator(f"{ROWS} .plan")).to_have_count(0)
    record(page, "x")
    assert stored(page, url, "feeds/log/actions")[0]["target"] == "item"


def test_a_note_outlasts_cancel_back_and_reload_and_a_lost_reply_records_once(serve, visit):
    url = serve()
    page = visit(url, refusals=(422, "net::ERR"))
    open_shift(page, url)
    page.get_by_role("radio", name="Accounts").check()
    page.locator(f"{ROWS} .act", has_text="suspension").first.click()
    note = page.locator("#record-dialog textarea")
    note.fill("half a thought")
    page.click("#record-cancel")
    page.locator(f"{ROWS} .act").first.click()
    page.select_option("[name=hours]", "a day")
    page.go_back()
    expect(page.locator("#record-dialog")).to_be_hidden()
    page.go_forward()
    expect(note).to_be_visible()
    page.reload()
    expect(note).to_be_visible()
    expect(note).to_have_value("half a thought")

    note.fill("x" * 2001)
    page.click("#record-dialog .primary")
    expect(error_beside(page, "note")).to_contain_text("at most 2000")
    note.fill("spam")
    page.route("**/queue?*", lambda route: route.abort())
    page.route("**/actions", lambda route: (route.fetch(), route.abort()), times=1)
    page.click("#record-dialog .primary")
    expect(page.locator("#record-error")).to_contain_text("cannot be reached")
    page.click("#record-cancel")
    page.locator(f"{ROWS} .act").first.click()
    page.select_option("[name=hours]", "a day")
    page.click("#record-dialog .primary")
    expect(page.locator("#done")).to_contain_text("Recorded: suspended ann")
    (action,) = stored(page, url, "feeds/shift/actions")
    length = datetime.fromisoformat(action["until"]) - datetime.fromisoformat(action["time"])
    assert (action["note"], round(length / timedelta(hours=1))) == ("spam", 24)


def test_a_row_opens_its_items_plan_and_a_rerun_asks_the_feed_again(serve, visit):
    url = serve()
    page = visit(url)
    page.set_input_files("#file", ROOT / "examples/log.csv")
    page.click("#watch")
    record(page, "n2’s post")
    page.get_by_role("radio", name="Accounts").check()
    row(page, "n23").get_by_text("Plan for its main link").click()
    first = finished(page)["request"]
    expect(page.locator("#guarantee")).to_contain_text("best")
    assert (first["item"], first["as_of"], len(first["actions"])) == ("story120", "2026-03-13T08:52:33Z", 1)

    page.click("#again")
    expect(page.locator("#feed-item")).to_have_text("“story120” in the feed “log”")
    control(page, "k").fill("1")
    page.click("#find")
    second = finished(page)["request"]
    assert second == first | {"k": 1, "graph": second["graph"], "title": second["title"]}
    page.click("nav >> text=Jobs")
    expect(page.locator("#jobs li")).to_contain_text(["the feed log", "the feed log"])
    page.go_back()
    page.get_by_label("Record a suspension of n23").click()
    page.click("#record-dialog .primary")
    expect(page.locator("#picks")).to_contain_text("has been recorded")
    page.click("#its-queue")
    expect(page.locator(ROWS).first).to_contain_text("this account")
    expect(row(page, "n23")).to_have_count(0)


def test_names_stay_text(serve, visit):
    url = serve()
    page = visit(url)
    send(page, url, burst(MARKUP, "<b>ann</b>", 30), quote(MARKUP))
    page.click("nav >> text=Feeds")
    page.get_by_role("link", name=MARKUP).click()
    record(page, f"<b>ann</b>’s post of {MARKUP}")
    expect(page.locator("#done")).to_contain_text(MARKUP)
    page.click("#to-actions")
    expect(page.locator("#actions h3")).to_contain_text(MARKUP)
    assert page.locator("img, b").count() == 0
    page.click("#delete-feed")
    page.click("#confirm .danger")
    expect(page.locator("#feeds [role=status]")).to_have_text("There are none yet.")


def test_an_export_in_local_time_with_its_own_columns_is_asked_about_once(serve, visit):
    url = serve()
    page = visit(url, refusals=(422,), timezone_id="Asia/Tokyo")
    now = datetime.now(ZoneInfo("Asia/Tokyo")).replace(microsecond=0)

    def export(reshares):
        times = [f"{now - timedelta(minutes=20 - minute):%Y-%m-%d %H:%M:%S}" for minute in range(reshares + 1)]
        rows = [f"C-7;fan{fan};{time};ann" for fan, time in enumerate(times[1:])]
        return "\n".join(["Case ref;Shared by;Shared at;Reshared from", f"C-7;ann;{times[0]};", *rows])

    upload(page, "export.csv", export(10))
    expect(page.locator("#keep")).to_be_enabled()
    page.click("#as-log")
    page.select_option("select[name=item]", "Case ref")
    expect(page.locator("#zone-question")).to_be_visible()
    expect(page.locator("#watch")).to_be_disabled()
    page.click("#own-zone")
    page.click("#watch")
    expect(row(page, "ann’s post of C-7")).to_contain_text("10 reshares so far")

    page.click("#add-log")
    upload(page, "later.csv", export(15))
    page.click("text=Add it to that feed")
    expect(row(page, "ann’s post of C-7")).to_contain_text("15 reshares so far")
    expect(page.locator("#carried")).to_contain_text("5 new shares and 11 repeats")


def test_the_view_stays_and_a_row_that_comes_back_shows_the_earlier_decision(serve, visit):
    url = serve()
    page = visit(url)
    open_shift(page, url)
    page.get_by_role("radio", name="Labelling").check()
    expect(row(page, FIRE)).to_contain_text("Labelling")
    record(page, FIRE, ".leave", "satire")
    page.click("#to-actions")
    page.click("#to-queue")
    expect(page.locator(NAMES)).to_have_text([FLOOD])
    send(page, url, burst("fire", "bob", 16))
    expect(row(page, FIRE)).to_contain_text(re.compile("Labelling this post.*Left before, on .*“satire”"))


def test_a_feed_that_cannot_be_read_says_why_and_can_be_deleted(serve, visit):
    url = serve()
    page = visit(url)
    follows = keep_graph(page, url, "follows", "a b")
    assert page.request.put(f"{url}/v1/feeds/damaged", data={"follows": "follows"}).ok
    assert page.request.put(f"{url}/v1/feeds/sound").ok
    page.close()
    serve.kill()
    next(Path(serve.flags[1]).glob(f"graphs/{follows['id']}.*")).write_text("")
    serve.start_again()

    page = visit(url, "/#/feeds")
    expect(page.locator("#feeds li a")).to_have_text(["sound", "damaged"])
    expect(page.locator("#feeds li").last).to_contain_text("cannot be read")
    page.get_by_label("Delete damaged").click()
    page.click("#confirm .danger")
    expect(page.locator("#feeds li a")).to_have_text(["sound"])
