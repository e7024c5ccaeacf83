"""report.html in a real browser."""

import json
import shutil
from pathlib import Path

import pytest

import ifc_checker
from samples.builder import Builder
from tests.buildings import frame

SCHOOL = Path(__file__).parents[2] / "samples" / "school.ifc"
NASTY = "</script><img src=x onerror=alert(1)>{{7*7}}{x}\x1b[2J\x07=1+1"


@pytest.fixture(scope="module")
def browser():
    driver = pytest.importorskip("playwright.sync_api", reason="needs the extra 'browser'")
    if not (chromium := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("needs Chromium")
    with driver.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])


@pytest.fixture
def opened(browser):
    """Opens a page, and fails if it logs anything or asks for anything."""
    page, faults = browser.new_page(), []
    for event in ("console", "pageerror", "dialog"):
        page.on(event, faults.append)
    page.on(
        "request",
        lambda request: request.url.startswith("data:") or request.is_navigation_request() or faults.append(request),
    )
    yield lambda folder: page.goto((folder / "report.html").as_uri()) and page
    page.close()
    assert faults == []


@pytest.fixture(scope="module", params=["en", "fa"])
def school(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    return folder, ifc_checker.check(SCHOOL, out=folder, lang=request.param), request.param


def shown(page):
    return [card.get_attribute("data-rule").split()[0] for card in page.locator(".issue:visible").all()]


def test_filters_and_search(opened, school):
    folder, report, language = school
    page = opened(folder)
    assert page.inner_text("#verdict").endswith({"en": "fail", "fa": "مردود"}[language])
    assert shown(page) == [issue["rule"] for issue in report["issues"]]
    page.select_option("#issue-filter [name=urgency]", "warning")
    assert shown(page) == ["diaphragm.thickness"]
    page.select_option("#issue-filter [name=urgency]", "")
    page.select_option("#issue-filter [name=owner]", "architect")
    assert shown(page) == ["wall.side-gap", "wall.free-height"]
    page.select_option("#issue-filter [name=owner]", "")
    page.select_option("#issue-filter [name=rule]", "collector.present")
    assert shown(page) == ["chord.present"]
    page.select_option("#issue-filter [name=rule]", "")
    page.fill("#issue-filter [name=search]", {"en": "45 MM", "fa": "ضخامت ۴۵"}[language])
    assert shown(page) == ["diaphragm.thickness"]


def test_a_pin_on_a_plan_leads_to_its_issue_even_if_that_is_filtered_out(opened, school):
    page = opened(school[0])
    page.select_option("#issue-filter [name=urgency]", "info")
    number = [issue["rule"] for issue in school[1]["issues"]].index("chord.present") + 1
    page.click(f".pin[href='#issue-{number}']")
    assert page.get_attribute(":target", "data-rule") == "chord.present collector.present"
    assert 0 <= page.locator(":target").bounding_box()["y"] + 1 < page.viewport_size["height"]


def test_it_works_by_keyboard_and_fits_a_phone(opened, school):
    page = opened(school[0])
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.focus(".plan li a")
    target = page.get_attribute(".plan li a", "href")
    page.keyboard.press("Enter")
    assert target.startswith("#issue-") and page.evaluate("document.activeElement.id") == target[1:]


def test_every_result_can_be_found_with_its_formula(opened, school):
    page, report = opened(school[0]), school[1]
    assert page.inner_text("#results-shown") == f"100 / {len(report['results'])}"
    page.click("#more")
    assert page.locator("#result-rows tr").count() == 200
    page.fill("#result-filter [name=search]", "wall.side-gap")
    page.select_option("#result-filter [name=kind]", "error")
    assert "= 0.01 × 3.9 m = 39 mm" in page.inner_text("#result-rows")
    assert page.inner_text("#results-shown") == "1 / 1"


def test_fifty_thousand_results_add_no_rows(opened, school, tmp_path):
    text = (school[0] / "report.html").read_text(encoding="utf-8")
    written = text.partition('id="result-data">')[2].partition("</script>")[0]
    data = json.loads(written)
    data["rows"] = (data["rows"] * 100)[:150_000]
    (tmp_path / "report.html").write_text(text.replace(written, json.dumps(data)), encoding="utf-8")
    assert opened(tmp_path).inner_text("#results-shown") == "100 / 50000"


def test_names_stay_text(opened, saved, tmp_path):
    model = Builder(NASTY)
    model.storey(NASTY, 0)
    frame(model=model).wall(NASTY + "wall", (0.2, 0), (5.8, 0), 0, 2.7, type_name=NASTY)
    project = saved(f"waivers: [{{rule: wall.top-gap, reason: {json.dumps(NASTY)}}}]")
    ifc_checker.check(saved(model, "&lt;b.ifc"), project=project, out=tmp_path)
    page = opened(tmp_path)
    assert page.locator("img[src=x]").count() == 0
    for part in ("#issue-1 h3", "#result-rows", "#accepted + div"):
        assert "</script><img src=x onerror=alert(1)>{{7*7}}{x}\ufffd[2J" in page.inner_text(part)


def test_the_first_page_fits_one_sheet(opened, school):
    page = opened(school[0])
    pixels = 96 / 25.4
    page.emulate_media(media="print")
    page.set_viewport_size({"width": round((210 - 28) * pixels), "height": 1000})
    box = page.locator("#first-page").bounding_box()
    assert box["y"] + box["height"] < (297 - 28) * pixels
