'use strict';

/** Turns the data of one figure into an ECharts option. Nothing here touches the page. */
const charts = (() => {
  const [COLORS, SURFACES] = JSON.parse(document.getElementById('palette').textContent);
  const GREY = '#c3c8cf';
  const INK = '#5d6878';
  const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle'];
  const MOST_MARKED_POINTS = 60;
  const LEVELS = 65535;

  const rounded = (value, digits = 8) => Number(Number(value).toPrecision(digits));
  const layerColor = (layer) => (layer === 0 ? GREY : COLORS[(layer - 1) % COLORS.length]);

  function tick(value) {
    const size = Math.abs(value);
    return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded(value).toExponential() : String(rounded(value, 11));
  }

  /** The inverse of the packing in HtmlFigures. */
  function unpack({ low, high, levels }) {
    const bytes = atob(levels.replaceAll('-', '+').replaceAll('_', '/'));
    const points = [];
    for (let at = 0; at < bytes.length; at += 2 * low.length) {
      points.push(low.map((from, i) => {
        const level = 256 * bytes.charCodeAt(at + 2 * i) + bytes.charCodeAt(at + 2 * i + 1);
        return from + (high[i] - from) * level / LEVELS;
      }));
    }
    return points;
  }

  function axis(name, gap, more) {
    return {
      type: 'value', scale: true, name, nameLocation: 'middle', nameGap: gap, splitNumber: 4,
      axisLine: { show: true, onZero: false }, axisLabel: { formatter: tick, hideOverlap: true },
      splitLine: { lineStyle: { color: '#eef1f5' } }, ...more,
    };
  }

  /** The name stands above the axis, where labels of any length cannot run into it. */
  const verticalAxis = (name, more) => axis(name, 10, { nameLocation: 'end', ...more });

  /** ECharts rounds its ticks to a fixed number of decimals, so tiny values are drawn in a unit of their own. */
  function scale(values, logarithmic) {
    const size = values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    const unit = size > 0 && size < 1e-6 ? 10 ** Math.floor(Math.log10(size)) : 1;
    const kind = logarithmic ? { type: 'log', minorSplitLine: { show: true } } : {};
    return { unit, options: { ...kind, axisLabel: { formatter: (value) => tick(value * unit), hideOverlap: true } } };
  }

  /** Tooltips are drawn on the canvas, so that no label is ever parsed as HTML. */
  function option(tooltip, more) {
    return {
      animation: false, color: COLORS, textStyle: { fontFamily: 'system-ui, sans-serif' },
      grid: { left: 14, right: 22, top: 28, bottom: 24, containLabel: true },
      tooltip: { renderMode: 'richText', confine: true, ...tooltip }, ...more,
    };
  }

  /** Many lines as one series, which is far quicker to draw than a series each. */
  const strokes = (lines, lineStyle) => ({
    type: 'line', showSymbol: false, silent: true, lineStyle, data: lines.flatMap((line) => [...line, [line[0][0], null]]),
  });

  const describe = (point) => point.map((value, i) => `f${i + 1} = ${rounded(value, 4)}`).join('\n');

  /** The reference front is layer 0. Each dot keeps its objectives for the tooltip. */
  const dots = (place) => (points, layer) => ({
    type: 'scatter', data: points.map((point) => ({ value: place(point), point })),
    symbolSize: layer === 0 ? 3 : 4, silent: layer === 0, progressive: 0, z: 3 + layer,
    itemStyle: { color: layerColor(layer), opacity: layer === 0 ? 1 : 0.85 },
  });
  const dotTooltip = { formatter: ({ data }) => describe(data.point) };

  /** These two follow the class Axis. */
  const shown = ({ offset, exponent }, value) => (value - offset) / 10 ** exponent;
  function title({ offset, exponent }, name) {
    const shifted = offset === 0 ? name : `${name} ${offset > 0 ? '−' : '+'} ${Math.abs(offset)}`;
    return exponent === 0 ? shifted : `${offset === 0 ? shifted : `(${shifted})`} / 1e${exponent}`;
  }

  /** The ends are no round numbers, and so have no label. */
  const limits = (shared) => ({
    min: shown(shared, shared.low), max: shown(shared, shared.high), axisTick: { show: false },
    axisLabel: { formatter: tick, hideOverlap: true, showMinLabel: false, showMaxLabel: false },
  });

  /** A fixed margin gives every panel the same frame. */
  const frame = (vertical) => ({
    left: 22 + 7 * Math.max(3, ...vertical.ticks.map((label) => label.length)), right: 12, top: 28, bottom: 40,
  });

  function plane(layers, { kind, axes: [across, up] }) {
    const place = ([x, y]) => [shown(across, x), shown(up, y)];
    const staircase = (corners, level) => ({
      type: 'line', name: ['best', 'median', 'worst'][level], step: 'end', showSymbol: false, z: 5,
      color: COLORS[SURFACES[level]], lineStyle: { width: level === 1 ? 2 : 1 },
      data: corners.length === 0 ? [] : [[corners[0][0], up.high], ...corners, [across.high, corners.at(-1)[1]]].map(place),
    });
    const surfaces = kind === 'ATTAINMENT';
    return option(dotTooltip, {
      grid: frame(up), xAxis: axis(title(across, 'f₁'), 24, limits(across)),
      yAxis: verticalAxis(title(up, 'f₂'), limits(up)),
      legend: { show: surfaces, right: 0, top: 0, icon: 'rect', itemWidth: 12, itemHeight: 2, itemGap: 8 },
      series: surfaces ? [dots(place)(layers[0], 0), ...layers.slice(1).map(staircase)] : layers.map(dots(place)),
    });
  }

  function parallel(layers, { objectives, scaled, axes: [up] }) {
    const lines = (points) => points.map((point) => point.map((value, i) => [i + 1, shown(up, value)]));
    return option({ show: false }, {
      grid: frame(up), xAxis: axis('Objective', 24, { min: 1, max: objectives, interval: Math.ceil(objectives / 12) }),
      yAxis: verticalAxis(title(up, scaled ? 'Scaled' : 'Value'), limits(up)),
      series: layers.map((points, layer) =>
        strokes(lines(points), { color: layerColor(layer), width: layer === 0 ? 1 : 0.7, opacity: layer === 0 ? 1 : 0.7 })),
    });
  }

  /** A parallel projection, because ECharts' own 3-D charts need WebGL and a second library. */
  function space(layers, { axes }, { azimuth, elevation }) {
    const [sinA, cosA, sinE, cosE] = [azimuth, elevation].flatMap((angle) => [Math.sin(angle), Math.cos(angle)]);
    const project = ([x, y, z]) => [y * cosA - x * sinA, z * cosE - (x * cosA + y * sinA) * sinE];
    const share = (along, value) => (value - shown(along, along.low)) / (shown(along, along.high) - shown(along, along.low)) - 0.5;
    const place = (point) => project(point.map((value, i) => share(axes[i], shown(axes[i], value))));
    const ticks = axes.map((along) => along.ticks.map((label) => share(along, Number(label))));

    // The far walls are drawn, and the axes are labelled along the edges nearest the viewer.
    const [nearX, nearY] = [cosA, sinA].map((value) => (value >= 0 ? 0.5 : -0.5));
    const walls = [
      (t) => [[t, nearY, -0.5], [t, -nearY, -0.5], [t, -nearY, 0.5]],
      (t) => [[nearX, t, -0.5], [-nearX, t, -0.5], [-nearX, t, 0.5]],
      (t) => [[nearX, -nearY, t], [-nearX, -nearY, t], [-nearX, nearY, t]],
    ].flatMap((line, i) => [-0.5, ...ticks[i].filter((t) => Math.abs(t) < 0.44), 0.5].map(line));
    const upright = [[nearX, -nearY], [-nearX, nearY]].sort((a, b) => project([...a, 0])[0] - project([...b, 0])[0])[0];
    const beside = [
      (t, out) => [t, (1 + 2 * out) * nearY, -0.5 - out / 5],
      (t, out) => [(1 + 2 * out) * nearX, t, -0.5 - out / 5],
      (t, out) => [(1 + 1.2 * out) * upright[0], (1 + 1.2 * out) * upright[1], t + 0.03],
    ];
    const labels = beside.flatMap((at, i) => [
      { value: project(i < 2 ? at(0, 0.5) : at(0.72, 0.18)).map((value) => Math.max(-0.95, value)), name: title(axes[i], `f${'₁₂₃'[i]}`) },
      ...ticks[i].map((t, n) => ({ value: project(at(t, 0.18)), name: axes[i].ticks[n] })),
    ]);
    const hidden = (min, max) => ({ type: 'value', show: false, min, max });
    return option(dotTooltip, {
      grid: { left: 0, right: 0, top: 0, bottom: 0 }, xAxis: hidden(-1.05, 1.05), yAxis: hidden(-1, 0.9),
      series: [
        strokes(walls.map((line) => line.map(project)), { color: '#e3e7ec', width: 1 }),
        {
          type: 'scatter', data: labels, silent: true, clip: false, itemStyle: { color: 'transparent', opacity: 1 },
          label: { show: true, color: INK, fontSize: 11, formatter: ({ name }) => name }, labelLayout: { hideOverlap: true },
        },
        ...layers.map(dots(place)),
      ],
    });
  }

  function front(plot, panel, view) {
    const layers = [plot.reference, ...panel.layers].map(unpack);
    return [parallel, plane, space][plot.axes.length - 1](layers, plot, view);
  }

  const rows = (items) => ({
    type: 'category', inverse: true, data: items.map(({ label }) => label), axisTick: { show: false },
    axisLine: { onZero: false }, axisLabel: { interval: 0, width: 200, overflow: 'truncate' },
  });

  const bars = (plot) => option({ show: false }, {
    grid: { left: 14, right: 40, top: 10, bottom: 26, containLabel: true },
    xAxis: axis(plot.axis, 26, { min: 0 }), yAxis: rows(plot.bars),
    series: [{
      type: 'bar', data: plot.bars.map(({ value }) => value), barMaxWidth: 16,
      label: { show: true, position: 'right', formatter: ({ value }) => value.toFixed(2) },
    }],
  });

  function boxes(plot) {
    const parts = ['low', 'lowerQuartile', 'median', 'upperQuartile', 'high'];
    const names = ['lower whisker', 'first quartile', 'median', 'third quartile', 'upper whisker'];
    const { unit, options } = scale(plot.boxes.flatMap((box) => [box.low, box.high, ...box.outliers.map(({ value }) => value)]), plot.logarithmic);
    const formatter = ({ seriesType, dataIndex, data }) => (seriesType === 'scatter'
      ? `${plot.boxes[data.value[1]].label}\nrun ${data.run}: ${tick(rounded(data.value[0] * unit))}`
      : [plot.boxes[dataIndex].label, ...parts.map((part, i) => `${names[i]} ${tick(rounded(plot.boxes[dataIndex][part]))}`)].join('\n'));
    return option({ formatter }, {
      grid: { left: 14, right: 30, top: 10, bottom: 26, containLabel: true },
      xAxis: axis(plot.axis, 26, options),
      yAxis: rows(plot.boxes),
      series: [
        {
          type: 'boxplot', boxWidth: [6, 16],
          data: plot.boxes.map((box) => parts.map((part) => box[part] / unit)), itemStyle: { color: '#e3eef7', borderWidth: 1.3 },
        },
        {
          type: 'scatter', symbolSize: 5, itemStyle: { color: COLORS[0] },
          data: plot.boxes.flatMap((box, row) => box.outliers.map(({ run, value }) => ({ run, value: [value / unit, row] }))),
        },
      ],
    });
  }

  /** It has the name of its curve, so that the legend hides both. The outline is its data, which the axes then hold. */
  function band({ label, points, band: edges }, color, unit) {
    const edge = (side) => edges.map((range, i) => [points[i][0], range[side] / unit]);
    const outline = [...edge(0), ...edge(1).reverse()];
    return {
      type: 'custom', name: label, color, data: outline, silent: true, z: 1, tooltip: { show: false },
      renderItem: ({ dataIndexInside }, api) => (dataIndexInside > 0 ? null
        : { type: 'polygon', shape: { points: outline.map((point) => api.coord(point)) }, style: { fill: color, opacity: 0.15 } }),
    };
  }

  function lines(plot, narrow) {
    const several = plot.lines.length > 1;
    const named = plot.ticks.length > 0;
    const { unit, options } = scale(plot.lines.flatMap((line) => [...line.points.map(([, y]) => y), ...line.band.flat()]), plot.logarithmic);
    return option({ trigger: 'axis', valueFormatter: (value) => tick(rounded(value * unit, 6)) }, {
      grid: { left: 14, right: several && !narrow ? 180 : 30, top: 32, bottom: several && narrow ? 56 : 26, containLabel: true },
      legend: {
        show: several, type: 'scroll', itemWidth: 18, itemHeight: 8,
        ...(narrow ? { bottom: 0 } : { orient: 'vertical', right: 0, top: 26, textStyle: { width: 145, overflow: 'break' } }),
      },
      xAxis: axis(plot.horizontal, 26, named
        ? { type: 'category', data: plot.ticks, axisLabel: {} }
        : { min: 0 }),
      yAxis: verticalAxis(plot.vertical, { ...options, nameTextStyle: { align: 'left' } }),
      series: [
        ...plot.lines.map((line, i) => ({
          type: 'line', name: line.label, data: line.points.map(([x, y]) => [x, y / unit]),
          symbol: SYMBOLS[i % SYMBOLS.length], symbolSize: 6,
          showSymbol: line.points.length <= MOST_MARKED_POINTS, lineStyle: { width: 1.4 }, emphasis: { focus: 'series' },
        })),
        ...plot.lines.flatMap((line, i) => (line.band.length > 0 ? [band(line, COLORS[i % COLORS.length], unit)] : [])),
      ],
    });
  }

  return { front, bars, boxes, lines };
})();
