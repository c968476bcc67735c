"""Uses one view of a report as a reader would, and leaves a screenshot beside it.

Usage: browser.py PAGE VIEW CHARTS [ACTION]...

The view must draw so many charts, in which no two labels overlap, with nothing on the console.
Every shade in its tables must have a key. Each further word names a method of Reader to try.
"""

import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --window-size=1400,1500""".split()

# The charts are drawn on canvases, so their words can be read only from ECharts' list of shapes.
PRELUDE = """
const all = [...document.querySelectorAll('[_echarts_instance_]')].map(echarts.getInstanceByDom);
const series = (chart) => chart.getOption().series;
const shapes = (chart) => chart.getZr().storage.getDisplayList(true);
const isWord = (shape) => shape.type === 'tspan' && !shape.invisible && !shape.parent.invisible;
const words = (chart) => shapes(chart).filter(isWord).map((shape) => {
  const box = shape.getBoundingRect().clone();
  box.applyTransform(shape.getComputedTransform());
  return { text: shape.style.text, box };
});
const onScreen = (chart, [x, y]) => {
  chart.getDom().scrollIntoView({ block: 'center' });
  const frame = chart.getDom().getBoundingClientRect();
  return [Math.round(frame.x + x), Math.round(frame.y + y)];
};
const at = (chart, value) => onScreen(chart, chart.convertToPixel({ gridIndex: 0 }, value));
const found = (one) => one.data.length > 0 && one.data[0].point && !one.silent;
const dots = all.find((chart) => series(chart).some(found));
const boxes = all.find((chart) => series(chart)[0].type === 'boxplot');
const curves = all.find((chart) => chart.getOption().tooltip[0]?.trigger === 'axis');
const turnable = all.filter((chart) => chart.getDom().classList.contains('turnable'));
const view = document.querySelector('section:not([hidden])');
const shown = (selector) => [...document.querySelectorAll(selector)].filter((e) => e.offsetParent);
const inWindow = (element) => {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
};
const column = (n) => shown('#cells tbody tr').map((row) => row.cells[n].textContent);
"""


class Reader:
    def __init__(self, browser: webdriver.Chrome, page: Path) -> None:
        self.browser = browser
        self.page = page

    def ask(self, expression: str) -> Any:
        return self.browser.execute_script(f"{PRELUDE} return {expression};")

    def expect(self, expression: str) -> None:
        WebDriverWait(self.browser, 30, 0.1).until(
            lambda _: self.ask(expression), f"never true: {expression}"
        )

    def mouse(self, place: str, then: Callable[[Any], Any] = lambda pointer: pointer) -> None:
        actions = ActionBuilder(self.browser)
        then(actions.pointer_action.move_to_location(*self.ask(place)))
        actions.perform()

    def point(self, chart: str, value: str, start: str) -> None:
        """Pointing at the value brings up a new line of text that starts so."""
        count = f"words({chart}).filter(({{ text }}) => text.startsWith({start})).length"
        before = self.ask(count)
        self.mouse(f"at({chart}, {value})")
        self.expect(f"{count} > {before}")

    def dots(self) -> None:
        self.point("dots", "series(dots).find(found).data[0].value", "'f2 = '")

    def boxes(self) -> None:
        self.point("boxes", "[series(boxes)[0].data[0][2], 0]", "'median '")

    def curves(self) -> None:
        self.point("curves", "series(curves)[0].data[1]", "series(curves)[0].name")

    def legend(self) -> None:
        lines = "shapes(curves).filter(({ type }) => type === 'ec-polyline').length"
        entry = "words(curves).find(({ text }) => text === series(curves)[0].name).box"
        before = self.ask(lines)
        for left in (before - 1, before):
            self.mouse(f"onScreen(curves, [{entry}.x + 5, {entry}.y + 5])", lambda p: p.click())
            self.expect(f"{lines} === {left}")

    def drag(self) -> None:
        """Dragging one panel turns the reference front of each, and alike."""
        views = "turnable.map((chart) => String(series(chart)[2].data[0].value))"
        before = self.ask(views)[0]
        self.mouse(
            "onScreen(turnable[0], [60, 60])",
            lambda p: p.pointer_down().move_by(30, 10).move_by(30, 10).pointer_up(),
        )
        self.expect(f"new Set({views}).size === 1 && {views}[0] !== '{before}'")

    def outlier(self) -> None:
        self.point("boxes", "series(boxes)[1].data[0].value", "'run '")

    def bands(self) -> None:
        count = "series(curves).filter(({ type }) => type === 'line').length"
        self.expect(f"shapes(curves).filter(({{ type }}) => type === 'polygon').length === {count}")

    def bars(self) -> None:
        bars = "all.find((chart) => series(chart)[0].type === 'bar')"
        self.expect(f"words({bars}).some(({{ text }}) => text === series({bars})[0].data[0].toFixed(2))")

    def parallel(self) -> None:
        """Beyond three objectives, a front is a set of lines."""
        self.expect(
            "all.some((chart) => chart.getOption().xAxis[0].name === 'Objective'"
            " && shapes(chart).some(({ type }) => type === 'ec-polyline'))"
        )

    def press(self, selector: str, start: str = "") -> None:
        """Clicks the first visible element whose text starts so."""
        element = self.ask(f"shown(`{selector}`).find((e) => e.textContent.startsWith(`{start}`))")
        self.browser.execute_script("arguments[0].scrollIntoView({ block: 'center' })", element)
        element.click()

    def enter(self, selector: str, text: str) -> None:
        field = self.browser.find_element(By.CSS_SELECTOR, selector)
        field.send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE)

    def resize(self, width: int, height: int) -> None:
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.expect(f"innerWidth === {width} && document.documentElement.scrollWidth <= innerWidth")

    def files(self) -> None:
        """What is copied and what is downloaded are the files in tables/."""
        table = self.ask("view.id.replace('view/table/', '')")
        permissions = {"permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]}
        self.browser.execute_cdp_cmd("Browser.grantPermissions", permissions)
        for kind, name in (("LaTeX", f"{table}.tex"), ("CSV", f"{table}.csv")):
            text = (self.page.parent / "tables" / name).read_text(encoding="utf-8")
            self.press("button", f"Copy {kind}")
            self.expect(f"view.querySelector('output').textContent === 'Copied {name}'")
            assert self.ask("navigator.clipboard.readText()") == text, f"the copy is not {name}"
            with tempfile.TemporaryDirectory() as folder:
                saving = {"behavior": "allow", "downloadPath": folder}
                self.browser.execute_cdp_cmd("Browser.setDownloadBehavior", saving)
                self.press("button", f"Download {kind}")
                saved = Path(folder, name)
                WebDriverWait(self.browser, 30, 0.1).until(
                    lambda _: saved.exists() and saved.read_text(encoding="utf-8") == text,
                    f"the download is not {name}",
                )

    def conclusion(self) -> None:
        self.expect("inWindow(view.querySelector('.conclusion'))")

    def cells(self) -> None:
        """The comparison filters and sorts, leads to a cell, and Back returns to the same place."""
        self.enter("#cells input", "m=5 agrees")
        self.expect("column(0).length > 1 && column(0).every((name) => name.endsWith('m = 5'))")
        self.expect("column(8).every((verdict) => verdict === 'agrees')")
        self.press("#cells th button", "Measured")
        self.expect("column(5).map(parseFloat).every((x, i, xs) => i === 0 || xs[i - 1] <= x)")
        mean = self.ask("column(5).at(-1)")
        link = self.ask("shown('#cells tbody a').at(-1)")
        self.browser.execute_script("arguments[0].scrollIntoView({ block: 'center' })", link)
        place = self.ask("scrollY")
        assert place > 0, "the list is too short to scroll"
        link.click()
        self.expect("shown('td.found').some(inWindow)")
        found = "shown('td.found')[0]"
        self.expect(f"{found}.closest('tbody').rows[0].cells[{found}.cellIndex].textContent === '{mean}'")
        self.browser.back()
        self.expect(f"view.id === 'view/comparison' && scrollY === {place}")

    def search(self) -> None:
        """Problems are found by their size and in any case, and a wrong address is called so."""
        self.enter("nav input", "m=5")
        self.expect("shown('#problems a').length > 0")
        self.expect("shown('#problems a').every(({ hash }) => hash.endsWith('-m5'))")
        address, title = self.ask("shown('#problems a').map((a) => [a.hash, a.textContent])[0]")
        self.enter("nav input", "")
        for fragment, heading in ((address.lower(), title), ("#problem/none", "Not found")):
            self.ask(f"location.hash = '{fragment}'")
            self.expect(f"view.querySelector('h1').textContent === '{heading}'")

    def screens(self) -> None:
        """No screen hides rows, or hides columns in silence, or the list of problems."""
        box = "shown('.scroll')[0]"
        for size in ((1280, 800), (900, 650), (390, 800), (667, 375)):
            self.resize(*size)
            self.expect(f"{box}.scrollHeight <= {box}.clientHeight + 1")
            self.expect(f"({box}.scrollWidth > {box}.clientWidth + 1) !== {box}.previousSibling.hidden")
        self.resize(390, 800)
        self.press(".more")
        self.expect(f"{box}.scrollLeft > 0")
        self.resize(667, 375)
        self.press("nav button")
        self.press("#problems a")
        self.expect("view.id === 'problem' && shown('#problems a').length === 0")

    def designs(self) -> None:
        """The view is a run's compromise. A point leads to its design, and a range hides others."""
        heading = "document.querySelector('#design h2').textContent"
        self.expect(f"{heading} === `Evaluation ${{location.hash.slice(1)}}, the compromise`")
        self.mouse("at(all[0], series(all[0])[1].data[0].value)", lambda p: p.click())
        self.expect(f"{heading} === `Evaluation ${{location.hash.slice(1)}}`")
        third = self.ask("series(all[0])[1].data[2].value[0]")
        self.browser.find_elements(By.CSS_SELECTOR, "input")[1].send_keys(repr(third))
        self.expect("document.querySelectorAll('tbody tr').length === 3")
        self.expect("series(all[0])[1].data.length === 3")

    def unexplained(self) -> list[str]:
        return self.ask(
            """shown('.scroll').flatMap((box) => {
              const key = box.parentNode.previousElementSibling;
              const shades = [...box.querySelectorAll('td[class]')].map((td) => td.classList[0]);
              return [...new Set(shades)].filter((shade) => !key?.querySelector(`span.${shade}`));
            })"""
        )

    def overlaps(self) -> list[str]:
        return self.ask(
            """all.map(words).flatMap((own) => own.flatMap((a, i) => own.slice(0, i)
              .filter((b) => a.box.intersect(b.box)).map((b) => `${a.text} | ${b.text}`)))"""
        )


def main(page: str, view: str, charts: str, *actions: str) -> None:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which(os.environ.get("CHROMIUM", "chromium")) or ""
    for flag in FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else []):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    service = Service(shutil.which("chromedriver") or "chromedriver")
    with webdriver.Chrome(service=service, options=options) as browser:
        browser.get(f"{Path(page).resolve().as_uri()}#{view}")
        reader = Reader(browser, Path(page))
        try:
            reader.expect(f"document.body.dataset.charts === '{charts}'")
            faults = [f"labels overlap: {pair}" for pair in reader.overlaps()]
            faults += [f"no key for the shade {shade}" for shade in reader.unexplained()]
            for action in actions:
                getattr(reader, action)()
        finally:
            browser.save_screenshot(str(Path(page).with_name(f"view-{view.replace('/', '-')}.png")))
        faults += [entry["message"] for entry in browser.get_log("browser")]
    if faults:
        sys.exit(f"{page}#{view}: {faults}")
    print(f"Opened {page}#{view}", *actions)


if __name__ == "__main__":
    main(*sys.argv[1:])
