"""Uses one view of a report as a reader would, and leaves a screenshot beside it.

Usage: browser.py PAGE VIEW CHARTS [dots | boxes | curves | legend | drag]...

The view must draw so many charts, in which no two labels overlap, with nothing on the console.
Each further word names a thing to try with the mouse.
"""

import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.actions.action_builder import ActionBuilder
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
const curves = all.find((chart) => chart.getOption().tooltip[0].trigger === 'axis');
const turnable = all.filter((chart) => chart.getDom().classList.contains('turnable'));
"""


class Reader:
    def __init__(self, browser: webdriver.Chrome) -> None:
        self.browser = browser

    def ask(self, expression: str) -> Any:
        return self.browser.execute_script(f"{PRELUDE} return {expression};")

    def expect(self, expression: str) -> None:
        WebDriverWait(self.browser, 10, 0.1).until(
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
        reader = Reader(browser)
        try:
            reader.expect(f"document.body.dataset.charts === '{charts}'")
            faults = [f"labels overlap: {pair}" for pair in reader.overlaps()]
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
