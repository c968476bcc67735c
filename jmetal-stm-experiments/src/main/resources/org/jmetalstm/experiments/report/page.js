'use strict';

/** Shows the one view that the address names. Only the problem on show has its charts drawn. */
(() => {
  const FRONTS_AT_A_TIME = 36;
  const RADIANS_PER_PIXEL = 0.012;
  const problemView = document.getElementById('problem');
  const single = document.querySelector('main.run') !== null;
  let drawn = [];

  function add(parent, tag, text = '', className = '') {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    element.className = className;
    return element;
  }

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

  function showProblem({ title, note, fronts, boxPlots, linePlots }) {
    add(problemView, 'h1', title);
    add(problemView, 'p', note);
    if (boxPlots.length > 0) add(problemView, 'h2', 'Indicators');
    const plots = add(problemView, 'div', '', 'plots');
    boxPlots.forEach((plot) => draw(plots, '', plot.caption, 80 + 26 * plot.boxes.length, charts.boxes(plot)));
    linePlots.forEach((plot) => draw(plots, '', plot.caption, 340, charts.lines(plot)));
    fronts.forEach(showFronts);
  }

  function show() {
    const name = single ? 'problem/run' : location.hash.slice(1);
    const data = name.startsWith('problem/') && document.getElementById(name.replace('problem/', 'data/'));
    const view = data ? problemView
      : document.getElementById(`view/${name}`) ?? document.getElementById('view/overview');
    drawn.forEach((chart) => chart.dispose());
    drawn = [];
    problemView.replaceChildren();
    document.querySelectorAll('section').forEach((section) => { section.hidden = section !== view; });
    for (const link of document.querySelectorAll('nav a')) {
      link.ariaCurrent = link.hash === (location.hash || '#overview') ? 'page' : null;
      if (link.ariaCurrent) link.scrollIntoView({ block: 'nearest' });
    }
    if (data) showProblem(JSON.parse(data.textContent));
    scrollTo(0, 0);
    // Set last, so that a check of the page can tell that nothing above has failed.
    document.body.dataset.charts = drawn.length;
  }

  document.querySelector('nav input')?.addEventListener('input', ({ target }) => {
    const words = target.value.toLowerCase().split(/\s+/);
    for (const link of document.querySelectorAll('#problems a')) {
      link.hidden = !words.every((word) => `${link.textContent} ${link.hash.slice('#problem'.length)}`.toLowerCase().includes(word));
    }
  });
  new ResizeObserver(() => drawn.forEach((chart) => chart.resize())).observe(problemView);
  addEventListener('hashchange', show);
  show();
})();
