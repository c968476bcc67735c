'use strict';

/** The page of a run's designs. A row is one design; its first cell is the number of its evaluation. */
(() => {
  const data = (id) => JSON.parse(document.getElementById(id).textContent);
  const [COLORS] = data('palette');
  const [names, roles, rows] = data('front');
  const GREY = '#d5d9df';
  const INK = '#1c2430';
  const STAR = 'path://M50 0L62 35H98L69 57L79 91L50 70L21 91L31 57H2L38 35Z';
  const MOST_ROWS_LISTED = 300;
  const MOST_CHOICES = 24;

  const isNumeral = (cell) => typeof cell === 'number' || (cell.trim() !== '' && Number.isFinite(Number(cell)));
  const columns = names.map((name, at) => {
    const role = roles[at];
    const cells = rows.map((row) => row[at]);
    const numeric = role === 'extra' ? cells.every(isNumeral) : typeof cells[0] === 'number';
    const values = numeric ? cells.map(Number).sort((a, b) => a - b) : [...new Set(cells)].sort();
    const goal = { minimised: 'min', maximised: 'max' }[role];
    return {
      name, at, role, numeric, values, goal,
      title: goal ? `${name} (${role})` : name,
      of: (row) => (numeric ? Number(row[at]) : row[at]),
      low: values[0], high: values.at(-1), from: -Infinity, to: Infinity, off: new Set(),
    };
  });
  const objectives = columns.filter((column) => column.goal);
  const others = columns.filter((column) => !column.goal && column.role !== 'label');
  const listed = [...objectives, ...others];
  const drawable = listed.filter((column) => column.numeric || column.values.length <= MOST_CHOICES);

  const axes = drawable.filter((column) => column.goal || column.role === 'variable');

  const view = {
    x: objectives[0], y: objectives[1], colour: objectives[2] ?? drawable.find((column) => !column.numeric),
    order: objectives[0], descending: objectives[0].goal === 'max', picked: null,
  };

  function make(tag, properties = {}, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  function short(cell, digits = 5) {
    if (typeof cell !== 'number' || (Number.isInteger(cell) && Math.abs(cell) < 1e10)) return String(cell);
    const value = Number(cell.toPrecision(digits));
    return Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7 ? value.toExponential() : String(value);
  }

  const fits = (row) => drawable.every((column) => (column.numeric
    ? column.of(row) >= column.from && column.of(row) <= column.to
    : !column.off.has(column.of(row))));

  /** The rule of DesignTable.compromise, for the designs that are left. */
  function compromise(among) {
    const losses = objectives.map((column) => {
      const sign = column.goal === 'max' ? -1 : 1;
      const values = among.map((row) => sign * column.of(row));
      const best = values.reduce((a, b) => Math.min(a, b), Infinity);
      const width = values.reduce((a, b) => Math.max(a, b), -Infinity) - best;
      return values.map((value) => (width > 0 ? (value - best) / width : 0));
    });
    const largest = among.map((row, i) => Math.max(...losses.map((loss) => loss[i])));
    return among[largest.indexOf(largest.reduce((a, b) => Math.min(a, b), Infinity))];
  }

  function chooser(label, key, choices) {
    const select = make('select', { id: key }, ...choices.map((column) => make('option', {
      textContent: column?.name ?? 'nothing', selected: column === view[key],
    })));
    select.onchange = () => { view[key] = choices[select.selectedIndex]; show(); };
    return make('label', {}, `${label} `, select);
  }

  function range(column) {
    const bound = (key, open, placeholder) => make('input', {
      type: 'number', step: 'any', placeholder: short(placeholder, 3), ariaLabel: `${column.name} ${key}`,
      oninput: ({ target }) => { column[key] = target.value === '' ? open : target.valueAsNumber; show(); },
    });
    const choice = (value) => make('label', {}, make('input', {
      type: 'checkbox', defaultChecked: true,
      onchange: ({ target }) => { column.off[target.checked ? 'delete' : 'add'](value); show(); },
    }), value === '' ? '(none)' : value);
    const controls = column.numeric
      ? [bound('from', -Infinity, column.low), ' to ', bound('to', Infinity, column.high)]
      : column.values.map(choice);
    return make('fieldset', {}, make('legend', {}, column.name), ...controls);
  }

  function clearRanges() {
    drawable.forEach((column) => Object.assign(column, { from: -Infinity, to: Infinity, off: new Set() }));
    show();
  }

  /** Values that span three powers of ten would otherwise crowd into a corner. */
  const isWide = (column) => column.numeric && column.low > 0 && column.high >= 1000 * column.low;
  const shade = (column, value) => (isWide(column) ? Math.log(value) : value);

  function axis(column) {
    if (!column.numeric) return { type: 'category', data: column.values, name: column.title };
    return {
      type: isWide(column) ? 'log' : 'value', scale: true, name: column.title,
      axisLabel: { formatter: (value) => short(value, 10), hideOverlap: true },
    };
  }

  function colourKey(column) {
    const place = { seriesIndex: 1, dimension: 2, top: 0, right: 10, orient: 'horizontal' };
    if (!column.numeric) {
      return {
        ...place, type: 'piecewise', selectedMode: false, itemSymbol: 'circle',
        pieces: column.values.map((label, value) => ({ value, label, color: COLORS[value % COLORS.length] })),
      };
    }
    return {
      ...place, type: 'continuous', itemWidth: 12, hoverLink: false,
      min: shade(column, column.low), max: shade(column, column.high),
      text: [short(column.high), `${column.name}  ${short(column.low)}`],
      inRange: { color: ['#440154', '#31688e', '#35b779', '#e5d419'] },
    };
  }

  const position = (column, row) => (column.numeric ? column.of(row) : column.values.indexOf(column.of(row)));

  function drawPlot(shown, marked, picked) {
    const colour = (row) => (view.colour ? shade(view.colour, position(view.colour, row)) : 0);
    const series = (among, more) => ({
      type: 'scatter', symbolSize: 10, ...more,
      data: among.map((row) => ({ id: row[0], value: [position(view.x, row), position(view.y, row), colour(row)] })),
    });
    const style = { nameLocation: 'middle', axisLine: { show: true, onZero: false }, splitLine: { lineStyle: { color: '#eef1f5' } } };
    plot.setOption({
      animation: false,
      grid: { left: 76, right: 24, top: 36, bottom: 46 },
      xAxis: { ...axis(view.x), ...style, nameGap: 28 },
      yAxis: { ...axis(view.y), ...style, nameGap: 60 },
      visualMap: view.colour ? [colourKey(view.colour)] : [],
      tooltip: {
        renderMode: 'richText', confine: true,
        formatter: (point) => objectives.map((c) => `${c.name}: ${short(c.of(byNumber.get(point.data.id)))}`).join('\n'),
      },
      series: [
        series(rows.filter((row) => !fits(row)), { silent: true, symbolSize: 6, color: GREY }),
        series(shown, { color: COLORS[0] }),
        series(marked ? [marked] : [], {
          symbol: STAR, symbolSize: 22, itemStyle: { color: COLORS[3], borderColor: 'white', opacity: 1 },
          label: { show: true, position: 'right', distance: 8, formatter: 'compromise', color: INK, textBorderColor: 'white', textBorderWidth: 3 },
        }),
        series(picked ? [picked] : [], {
          silent: true, symbolSize: 28, itemStyle: { color: 'transparent', borderColor: INK, borderWidth: 2 },
        }),
      ],
    }, true);
  }

  function drawLines(shown, picked) {
    const series = (among, lineStyle) => ({
      type: 'parallel', lineStyle, progressive: 0,
      data: among.map((row) => ({ id: row[0], value: axes.map((column) => column.of(row)) })),
    });
    lines.setOption({
      animation: false,
      parallel: { left: 50, right: 70, top: 36, bottom: 16 },
      // The ranges are narrowed in one place, so the axes' own brushes are off.
      parallelAxis: axes.map((column, dim) => ({ ...axis(column), dim, name: column.name, areaSelectStyle: { width: 0 } })),
      series: [
        series(shown, { color: COLORS[0], opacity: Math.max(0.1, Math.min(0.5, 15 / shown.length)) }),
        series(picked ? [picked] : [], { color: INK, width: 2.5, opacity: 1 }),
      ],
    }, true);
  }

  function describe(row, marked) {
    const entry = (column) => [make('dt', {}, column.name), make('dd', { title: row[column.at] }, short(column.of(row), 6))]
      .map((element) => Object.assign(element, { className: column.goal ? 'objective' : '' }));
    detail.replaceChildren(...(row
      ? [make('h2', {}, `Evaluation ${row[0]}${row === marked ? ', the compromise' : ''}`), make('dl', {}, ...listed.flatMap(entry))]
      : [make('h2', {}, 'No design lies in these ranges')]));
  }

  function list(shown, marked, picked) {
    const heading = (column) => make('th', {
      ariaSort: column !== view.order ? 'none' : view.descending ? 'descending' : 'ascending',
    }, make('button', {
      onclick: () => { Object.assign(view, { descending: view.order === column && !view.descending, order: column }); show(); },
    }, column.name));
    const { of } = view.order;
    const sorted = [...shown].sort((a, b) => ((of(a) > of(b)) - (of(a) < of(b))) * (view.descending ? -1 : 1));
    const line = (row) => make('tr', { ariaSelected: String(row === picked), onclick: () => pick(row) },
      make('td', {}, make('a', { href: `#${row[0]}` }, `${row === marked ? '★ ' : ''}${row[0]}`)),
      ...listed.map((column) => make('td', {}, short(column.of(row)))));
    table.replaceChildren(
      make('thead', {}, make('tr', {}, ...[columns[0], ...listed].map(heading))),
      make('tbody', {}, ...sorted.slice(0, MOST_ROWS_LISTED).map(line)));
    rest.textContent = shown.length > MOST_ROWS_LISTED ? `These are the first ${MOST_ROWS_LISTED}; designs.csv has all.` : '';
  }

  function pick(row) {
    view.picked = row;
    history.replaceState(null, '', `#${row[0]}`);
    show();
  }

  function show() {
    const shown = rows.filter(fits);
    const marked = compromise(shown);
    const picked = shown.includes(view.picked) ? view.picked : marked;
    count.textContent = `${shown.length} of ${rows.length} designs`;
    drawPlot(shown, marked, picked);
    drawLines(shown, picked);
    describe(picked, marked);
    list(shown, marked, picked);
  }

  const byNumber = new Map(rows.map((row) => [row[0], row]));
  const [plotBox, linesBox] = ['plot', 'lines'].map((className) => make('div', { className }));
  linesBox.style.minWidth = `${100 * axes.length}px`;
  const detail = make('aside', { id: 'design', ariaLive: 'polite' });
  const count = make('span', { id: 'count' });
  const table = make('table');
  const rest = make('p', { className: 'quiet' });
  document.getElementById('problem').replaceChildren(
    make('div', { className: 'board' },
      make('div', {},
        make('div', { className: 'choices' },
          chooser('Across', 'x', drawable), chooser('Up', 'y', drawable), chooser('Colour', 'colour', [undefined, ...drawable])),
        plotBox),
      detail),
    make('p', { className: 'quiet' }, 'Click a point to see its design. The star is the compromise among the designs in '
      + 'range: with each objective scaled from its best to its worst, it has the smallest largest loss.'),
    make('form', { onreset: clearRanges, onsubmit: (event) => event.preventDefault() },
      make('h2', {}, 'Narrow the ranges: ', count),
      make('div', { className: 'ranges' }, ...drawable.map(range)),
      make('button', { type: 'reset' }, 'Show all')),
    make('div', { className: 'scroll' }, linesBox), make('div', { className: 'scroll' }, table), rest);

  const [plot, lines] = [plotBox, linesBox].map((box) => {
    const chart = echarts.init(box);
    chart.on('click', (point) => pick(byNumber.get(point.data.id)));
    new ResizeObserver(() => chart.resize()).observe(box);
    return chart;
  });
  window.onhashchange = () => { view.picked = byNumber.get(Number(location.hash.slice(1))); show(); };
  window.onhashchange();
  document.body.dataset.charts = '2';
})();
