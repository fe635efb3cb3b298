// Line and bar charts in one style, drawn by ECharts as SVG so that they print sharply.

const CHART_HEIGHT = 280;
const PANEL_HEIGHT = 200;
const MOST_POWERS_OF_TEN = 8;
const LEAST_RELATIVE_SPAN = 0.002;

let charts = [];

/** Reserves a chart's place. It is drawn by drawCharts, once the layout has given it a width. */
function mount(parent, height, description, option) {
  const place = styled(add(parent, 'div.chart'), {height: `${height ?? CHART_HEIGHT}px`});
  place.setAttribute('role', 'img');
  place.setAttribute('aria-label', description);
  const chart = {place, option, drawn: null};
  charts.push(chart);
  return chart;
}

function drawCharts() {
  charts.filter(chart => !chart.place.isConnected).forEach(chart => chart.drawn?.dispose());
  charts = charts.filter(chart => chart.place.isConnected);
  const textStyle = {fontFamily: getComputedStyle(document.body).fontFamily};
  const grid = {left: 10, right: 18, top: 26, bottom: 29, containLabel: true};
  for (const chart of charts.filter(each => !each.drawn)) {
    chart.drawn = echarts.init(chart.place, null, {renderer: 'svg'});
    chart.drawn.setOption({animation: false, textStyle, grid, legend: {show: false}, ...chart.option});
  }
}

function resizeCharts() {
  for (const {drawn} of charts) {
    drawn.resize();
    drawn.getZr().flush();
  }
}

function axis(name, across, own) {
  const text = {color: SOFT, fontSize: 11};
  return {
    name,
    nameLocation: across ? 'middle' : 'end',
    nameGap: across ? 26 : 12,
    nameTextStyle: across ? text : {...text, align: 'left'},
    axisLine: {show: across, onZero: false, lineStyle: {color: '#b9c3cf'}},
    axisTick: {show: across, alignWithLabel: true},
    splitLine: {show: !across, lineStyle: {color: RULE}},
    ...own,
    axisLabel: {...text, hideOverlap: true, ...own.axisLabel},
  };
}

/** A tooltip built of elements, not of markup. `describe` gives its title and rows of [colour, name, value]. */
function tooltip(trigger, describe) {
  const formatter = found => {
    const [title, rows] = describe(found);
    return el(
      'div.tip',
      el('h4', title),
      ...rows.map(([colour, name, value]) => el('div', el('b', value), colour && swatch(colour), name)),
    );
  };
  return {trigger, confine: true, transitionDuration: 0, formatter};
}

/** A series that only draws marks: upright lines at {x, name}, or a level line at {y, name}. */
function markSeries(marks) {
  const data = marks.map(mark => ({
    ...('x' in mark ? {xAxis: mark.x} : {yAxis: mark.y}),
    label: {
      show: Boolean(mark.name),
      formatter: () => mark.name,
      color: SOFT,
      fontSize: 10,
      rotate: 0,
      distance: 0,
      ...('x' in mark
        ? {position: 'end', align: 'left', verticalAlign: 'top', padding: [2, 4]}
        : {position: 'insideEndTop', padding: 3}),
    },
  }));
  const lineStyle = {color: SOFT, width: 1, type: [3, 3]};
  return {type: 'line', data: [], markLine: {silent: true, symbol: 'none', precision: 9, lineStyle, data}};
}

const orGap = value => (Number.isFinite(value) ? value : null);

function lineSeries({colour, points, style = 'line', width = 2, step = false}, log) {
  if (style === 'cloud') {
    return {
      type: 'scatter',
      data: points,
      color: colour,
      symbolSize: 3,
      itemStyle: {opacity: 0.35},
      silent: true,
      progressive: 0,
      tooltip: {show: false},
    };
  }
  if (style === 'thread') {
    const data = points.map(([x, y]) => [x, orGap(y)]);
    const lineStyle = {width: 0.8, opacity: 0.45};
    return {type: 'line', data, color: colour, symbol: 'none', lineStyle, silent: true, z: 2, tooltip: {show: false}};
  }
  const dots = style === 'dots' || style === 'hollow';
  return {
    type: 'line',
    step: step && 'middle',
    data: points.map(([x, y]) => [x, log && y <= 0 ? null : orGap(y)]),
    color: colour,
    symbol: style === 'hollow' ? 'emptyCircle' : 'circle',
    symbolSize: dots ? 4.5 : 6,
    showSymbol: dots || (style === 'line' && points.length <= 12),
    showAllSymbol: true,
    emphasis: {disabled: true},
    z: dots ? 4 : 3,
    lineStyle: {width, opacity: dots || style === 'edge' ? 0 : 1, type: style === 'dashed' ? [5, 3] : 'solid'},
    areaStyle: step ? {opacity: 0.15} : undefined,
  };
}

/** The area between the low and high values of points [x, low, high]. */
function bandSeries({colour, points, opacity = 0.18}) {
  const outline = [...points.map(([x, low]) => [x, low]), ...points.map(([x, , high]) => [x, high]).reverse()];
  return {
    type: 'custom',
    silent: true,
    clip: true,
    z: 2,
    tooltip: {show: false},
    data: [outline[0]],
    renderItem: (_, api) => ({
      type: 'polygon',
      shape: {points: outline.map(api.coord)},
      style: {fill: colour, opacity},
    }),
  };
}

/** A band's edges are unseen lines, which make the axis take it in, and the tooltip too if they have names. */
function bandEdges({colour, points, names = []}) {
  return [1, 2].map(side => ({
    name: names[side - 1],
    colour,
    style: 'edge',
    points: points.map(point => [point[0], point[side]]),
  }));
}

/** An unseen line that widens the axis of all but level lines, lest rounding look like movement. */
function headroom(series, leastSpan) {
  const points = series.flatMap(each => each.points).filter(([, y]) => Number.isFinite(y));
  const [low, high] = extent(points.map(([, y]) => y));
  const least = leastSpan ?? LEAST_RELATIVE_SPAN * Math.abs(high);
  if (points.length === 0 || high - low >= least) return [];
  return [
    {
      style: 'edge',
      points: [
        [points[0][0], low - least],
        [points[0][0], high + least],
      ],
    },
  ];
}

/** Where a logarithmic axis must stop, if a line that dies away would squeeze all the others. */
function logFloor(series) {
  const [low, high] = extent(series.flatMap(each => each.points.map(([, y]) => (y > 0 ? Math.log10(y) : NaN))));
  return high - low > MOST_POWERS_OF_TEN ? 10 ** (Math.ceil(high) - MOST_POWERS_OF_TEN) : undefined;
}

/** A horizontal axis that ends with the data. Whole numbers, such as years and ages, are labelled in round steps. */
function tightAxis(name, xs, {narrow, labelledEnds = false}) {
  const [min, max] = extent(xs);
  const whole = max - min < 1000 && xs.every(x => Number.isInteger(2 * x));
  const step = whole ? [1, 2, 5, 10, 20, 50, 100, 500].find(each => (max - min) / each < (narrow ? 5 : 9)) : undefined;
  return axis(name, true, {
    type: 'value',
    min: min - (min === max),
    max: max + (min === max),
    minInterval: step,
    maxInterval: step,
    axisLabel: {
      formatter: whole ? x => String(x) : tick,
      showMinLabel: labelledEnds || min % step === 0,
      showMaxLabel: labelledEnds || max % step === 0,
    },
  });
}

/** One legend for these charts. A click on an entry hides or shows the series of that name in each. */
function chartLegend(parent, entries, own) {
  legend(parent, entries, ({name}) =>
    own.forEach(({drawn, names}) => {
      if (names.includes(name)) drawn.dispatchAction({type: 'legendToggleSelect', name: String(names.indexOf(name))});
    }),
  );
}

/**
 * Lines and points. Each series has a name, a colour, points [x, y] and a style: line, dashed, dots, hollow, cloud or
 * thread. A band is hidden and shown with the series of its colour, and a series with the entry that its `owner` names.
 */
function lineChart(parent, spec) {
  const {x, y, bands = [], marks = [], log = false, fromZero = false, xText = String, format = number} = spec;
  const series = spec.series.map(each => ({style: 'line', ...each}));
  const seen = [...series, ...bands.flatMap(bandEdges)];
  const all = [...seen, ...headroom(seen, spec.leastSpan)];
  const names = series.map(each => each.owner ?? each.name);
  const entryAt = n => String(names.indexOf(names[n]));
  const ownerOf = band => entryAt(series.findIndex(each => each.colour === band.colour));
  const describe = found => [
    `${x} ${xText(found[0].axisValue)}`,
    found
      .map(point => [all[point.seriesIndex], point.value[1]])
      .filter(([own, value]) => own?.name !== undefined && value !== null)
      .map(([own, value]) => [own.colour, own.name, format(value)]),
  ];
  const chart = mount(parent, spec.height, `${y} by ${x}`, {
    tooltip: tooltip('axis', describe),
    xAxis: tightAxis(
      x,
      all.flatMap(each => each.points.map(point => point[0])),
      spec,
    ),
    yAxis: axis(y, false, {
      type: log ? 'log' : 'value',
      scale: !fromZero,
      min: log ? logFloor(seen) : undefined,
      max: spec.max,
      splitNumber: spec.max ? 5 : 4,
      axisLabel: {formatter: tick},
    }),
    series: [
      ...all.map((each, n) => ({...lineSeries(each, log), name: n < series.length ? entryAt(n) : ownerOf(each)})),
      ...bands.map(band => ({...bandSeries(band), name: ownerOf(band)})),
      markSeries(marks),
    ],
  });
  chart.names = names;
  if (spec.legend ?? series.length > 1)
    chartLegend(
      parent,
      series.filter(each => !each.owner),
      [chart],
    );
  return chart;
}

/**
 * Bars by category: side by side, stacked, or lying with their values written out. Each series has a name, a colour and
 * values, and may have a colour for each bar. Opposed bars share a line, on either side of nil.
 */
function barChart(parent, spec) {
  const {x, y, categories, series, stacked = false, lying = false, opposed = false, marks = [], format = number} = spec;
  const describe = found => [
    `${x} ${categories[found[0].dataIndex]}`,
    found
      .filter(bar => series[bar.seriesIndex] && Number.isFinite(bar.value))
      .map(bar => [bar.color, series[bar.seriesIndex].name, format(bar.value)]),
  ];
  const names = lying
    ? axis('', false, {
        type: 'category',
        data: categories,
        inverse: true,
        splitLine: {show: false},
        axisLabel: {interval: 0, width: 170, overflow: 'truncate'},
      })
    : axis(x, true, {type: 'category', data: categories, axisLabel: roundLabels(categories)});
  const values = axis(y, lying, {
    type: 'value',
    max: spec.max,
    splitNumber: 5,
    splitLine: {show: true, lineStyle: {color: RULE}},
    axisLabel: {formatter: tick},
  });
  const label = {
    show: lying && !opposed && series.length <= 2,
    position: 'right',
    color: SOFT,
    fontSize: 11,
    formatter: bar => format(bar.value),
  };
  const height = lying ? Math.max(CHART_HEIGHT, 50 + categories.length * (8 + 10 * series.length)) : spec.height;
  const chart = mount(parent, height, `${y} by ${x}`, {
    ...(lying && {grid: {left: 16, right: 56, top: 10, bottom: 29, containLabel: true}}),
    tooltip: {...tooltip('axis', describe), axisPointer: {type: 'shadow'}},
    xAxis: lying ? values : names,
    yAxis: lying ? names : values,
    series: [
      ...series.map((each, n) => ({
        name: String(n),
        type: 'bar',
        color: each.colour,
        stack: stacked ? 'all' : undefined,
        label,
        barCategoryGap: stacked ? '8%' : '30%',
        barGap: opposed ? '-100%' : '8%',
        barMaxWidth: stacked ? 90 : 36,
        emphasis: {disabled: true},
        data: each.values.map((value, i) => ({
          value: orGap(value),
          itemStyle: each.colours && {color: each.colours[i]},
        })),
      })),
      markSeries(marks),
    ],
  });
  chart.names = series.map(each => each.name);
  if (spec.legend ?? series.length > 1) chartLegend(parent, series, [chart]);
  return chart;
}

/** An axis on which age bands stand at their `middle` or their `first` age, with the way back to their names. */
function ageAxis(bands, place = 'middle') {
  const names = new Map(bands.map(band => [band[place], band.name]));
  return {x: 'Age', xText: age => names.get(age) ?? String(age)};
}

/** Of many single ages or years, labels the round ones. */
function roundLabels(labels) {
  const step = labels.length > 24 ? 10 : 5;
  const single = labels.length > 10 && labels.every(label => ageBand(label)?.width === 1);
  const round = label => ageBand(label).first % step === 0;
  if (!single || !labels.some(round)) return {};
  return {interval: (_, label) => round(label), formatter: label => String(ageBand(label).first)};
}
