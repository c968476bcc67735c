'use strict';

/** Shows the one view that the address names. Only the view on show has its charts drawn. */
(() => {
  const FRONTS_AT_A_TIME = 36;
  const RADIANS_PER_PIXEL = 0.012;
  const NARROW_PIXELS = 560;
  const problemView = document.getElementById('problem');
  const single = document.querySelector('main.run') !== null;
  const { add } = tables;
  const menu = document.querySelector('nav button');
  const scrolled = new Map();
  let visit;
  let drawn = [];

  function draw(parent, heading, caption, height, option) {
    const figure = add(parent, 'figure');
    if (heading) add(figure, 'h3', heading);
    const frame = add(figure, 'div');
    add(figure, 'figcaption', caption);
    frame.style.height = `${height}px`;
    const chart = echarts.init(frame);
    chart.setOption(option);
    drawn.push(chart);
    return chart;
  }

  function makeTurnable(frame, view, redraw) {
    frame.classList.add('turnable');
    frame.addEventListener('pointermove', (event) => {
      if (event.buttons !== 1) return;
      view.azimuth -= event.movementX * RADIANS_PER_PIXEL;
      view.elevation = Math.min(1.3, Math.max(0.05, view.elevation + event.movementY * RADIANS_PER_PIXEL));
      redraw();
    });
  }

  /** The panels share one view, so that dragging any of them turns all. */
  function showFronts(plot) {
    const turnable = plot.objectives === 3;
    if (!single) add(problemView, 'h2', plot.kind === 'FRONT' ? 'Fronts' : 'Attainment surfaces');
    add(problemView, 'p', plot.caption + (turnable ? ' Drag to turn the view.' : ''));
    const grid = add(problemView, 'div', '', 'fronts');
    const view = { azimuth: Math.PI / 4, elevation: 0.42 };
    const panels = [];
    let frameRequest = 0;
    const redraw = () => {
      cancelAnimationFrame(frameRequest);
      frameRequest = requestAnimationFrame(() => panels.forEach((chart, i) => chart.setOption(charts.front(plot, plot.panels[i], view))));
    };
    (function drawMore() {
      for (const panel of plot.panels.slice(panels.length, panels.length + FRONTS_AT_A_TIME)) {
        const chart = draw(grid, single ? '' : panel.label, panel.note, single ? 560 : 240, charts.front(plot, panel, view));
        panels.push(chart);
        if (turnable) makeTurnable(chart.getDom(), view, redraw);
      }
      if (panels.length < plot.panels.length) {
        add(grid, 'button', 'Show more algorithms').addEventListener('click', ({ target }) => {
          target.remove();
          drawMore();
        });
      }
    })();
  }

  const drawLines = (parent) => (plot) => draw(parent, '', plot.caption, 340, charts.lines(plot, innerWidth < NARROW_PIXELS));

  function showScores(parent) {
    const data = parent.firstElementChild;
    const { curves, bars } = JSON.parse(data.textContent);
    parent.replaceChildren(data);
    curves.forEach(drawLines(parent));
    draw(parent, '', bars.caption, 80 + 26 * bars.bars.length, charts.bars(bars));
  }

  function showProblem({ title, note, fronts, boxPlots, linePlots }) {
    add(problemView, 'h1', title);
    add(problemView, 'p', note);
    if (boxPlots.length > 0) add(problemView, 'h2', 'Indicators');
    const plots = add(problemView, 'div', '', 'plots');
    boxPlots.forEach((plot) => draw(plots, '', plot.caption, 80 + 26 * plot.boxes.length, charts.boxes(plot)));
    linePlots.forEach(drawLines(plots));
    fronts.forEach(showFronts);
  }

  /** The data of a problem, a view or a place in one. The address may differ from its id in case. */
  function find(address) {
    const id = address.startsWith('problem/') ? address.replace('problem/', 'data/') : `view/${address}`;
    return document.getElementById(id) ?? [...document.querySelectorAll('[id]')].find((element) => element.id.toLowerCase() === id.toLowerCase());
  }

  function showMissing(address) {
    add(problemView, 'h1', 'Not found');
    add(problemView, 'p', `This report has no view “${address}”.`);
    add(problemView, 'a', 'Go to the overview').href = '#overview';
  }

  /** Each step of the history is marked, so that Back and Forward return to where the reader was. */
  function markVisit() {
    scrolled.set(visit, scrollY);
    visit = history.state?.visit ?? `${Date.now()}-${scrolled.size}`;
    history.replaceState({ visit }, '');
  }

  function show() {
    markVisit();
    const address = single ? 'problem/run' : location.hash.slice(1) || 'overview';
    const target = find(address);
    const view = target?.closest('section') ?? problemView;
    drawn.forEach((chart) => chart.dispose());
    drawn = [];
    problemView.replaceChildren();
    document.querySelectorAll('section').forEach((section) => { section.hidden = section !== view; });
    if (menu) menu.ariaExpanded = 'false';
    const current = (view === problemView ? target?.id.replace('data/', '#problem/') : view.id.replace('view/', '#'));
    for (const link of document.querySelectorAll('nav a')) {
      link.ariaCurrent = link.hash === current ? 'page' : null;
      if (link.ariaCurrent) link.scrollIntoView({ block: 'nearest' });
    }
    if (!target) showMissing(address);
    else if (view === problemView) showProblem(JSON.parse(target.textContent));
    else view.querySelectorAll('.plots').forEach(showScores);
    document.querySelector('.found')?.classList.remove('found');
    const inside = view !== problemView && target !== view;
    if (inside) target.classList.add('found');
    if (inside && !scrolled.has(visit)) target.scrollIntoView({ block: target.matches('td') ? 'center' : 'start', inline: 'center' });
    else scrollTo(0, scrolled.get(visit) ?? 0);
    // Set last, so that a check of the page can tell that nothing above has failed.
    document.body.dataset.charts = drawn.length;
  }

  menu?.addEventListener('click', () => { menu.ariaExpanded = String(menu.ariaExpanded !== 'true'); });
  document.querySelector('nav input')?.addEventListener('input', ({ target }) => {
    const fits = tables.matcher(target.value);
    const problems = [...document.querySelectorAll('#problems div')];
    problems.forEach((problem) => { problem.hidden = !fits(`${problem.textContent} ${problem.dataset.words}`); });
    document.querySelector('#problems p').hidden = problems.some((problem) => !problem.hidden);
  });
  new ResizeObserver(() => drawn.forEach((chart) => chart.resize())).observe(document.querySelector('main'));
  history.scrollRestoration = 'manual';
  addEventListener('hashchange', show);
  show();
})();
