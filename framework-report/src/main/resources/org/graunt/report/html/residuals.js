// Plots of the residuals with a smoothed line: against age, year and cohort, and against the fitted values.

const MOST_DOTS = 3000;
const MOST_SMOOTHED_PLACES = 120;

/** A narrow span shows a few bad years or cohorts. The wide one, with its robust rounds, is Cleveland's and R's default. */
const BY_LABEL = {span: 0.3, rounds: 0};
const BY_FITTED = {span: 2 / 3, rounds: 3};

/** The weighted least-squares line at one place, with tricube weights on the `near` nearest of the sorted points. */
function localLine(points, robustness, at, near) {
  let from = 0;
  while (from + near < points.length && at - points[from][0] > points[from + near][0] - at) from++;
  const reach = Math.max(at - points[from][0], points[from + near - 1][0] - at);
  let [total, sx, sy, sxx, sxy] = [0, 0, 0, 0, 0];
  points.forEach(([x, y], n) => {
    const d = x - at;
    const weight = robustness[n] * (d === 0 ? 1 : Math.max(0, 1 - Math.abs(d / reach) ** 3) ** 3);
    total += weight;
    sx += weight * d;
    sy += weight * y;
    sxx += weight * d * d;
    sxy += weight * d * y;
  });
  const spread = total * sxx - sx * sx;
  return spread > 1e-9 * total * sxx ? (sxx * sy - sx * sxy) / spread : sy / total;
}

/** The heights of a line of points [x, y] under points that are sorted likewise, and lie within its ends. */
function heightsUnder(line, points) {
  let n = 0;
  return points.map(([x]) => {
    while (line[n][0] < x) n++;
    const [[x0, y0], [x1, y1]] = [line[Math.max(0, n - 1)], line[n]];
    return x === x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  });
}

/** LOWESS (Cleveland 1979) of points [x, y]. Each round gives less weight to the points far from the last line. */
function lowess(unsorted, {span, rounds}) {
  const points = [...unsorted].sort((a, b) => a[0] - b[0]);
  const places = spaced(distinct(points.map(([x]) => x)), MOST_SMOOTHED_PLACES);
  const near = Math.min(points.length, Math.max(2, Math.floor(span * points.length + 1e-7)));
  const smooth = robustness => places.map(at => [at, localLine(points, robustness, at, near)]);
  let line = smooth(points.map(() => 1));
  for (let round = 0; round < rounds; round++) {
    const misses = heightsUnder(line, points).map((height, n) => Math.abs(points[n][1] - height));
    const sorted = Float64Array.from(misses).sort();
    const limit = 3 * (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]);
    if (!(limit > 0)) break;
    line = smooth(misses.map(miss => Math.max(0, 1 - (miss / limit) ** 2) ** 2));
  }
  return line;
}

/** The standard normal quantile to within 0.0005 (Abramowitz and Stegun, 26.2.23). */
function normalQuantile(p) {
  const t = Math.sqrt(-2 * Math.log(Math.min(p, 1 - p)));
  const z = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return p < 0.5 ? -z : z;
}

/** The deviance residuals as cells {cause, age, year, observed, fitted, residual}, with rates in logarithms. */
function devianceCells(outcome) {
  const {causes, ages, years} = outcome.dataGrid;
  return causes.flatMap((cause, c) =>
    residuals(outcome, c).map(([y, a, residual]) => ({
      cause,
      age: ages[a],
      year: years[y],
      observed: Math.log(outcome.deaths(c)[a][y] / outcome.exposure(c)[a][y]),
      fitted: Math.log(outcome.fitted(c)[a][y]),
      residual,
    })),
  );
}

/** The kinds of residual: the deviance's, and those of any method's table with the same columns. */
function residualKinds(outcome) {
  const wanted = ['cause', 'age', 'year', 'observed', 'fitted', 'residual'];
  const own = outcome.tables
    .filter(({columns, rows}) => rows.length > 0 && wanted.every(column => columns.includes(column)))
    .map(({name, columns, rows}) => ({
      name: heading(name).toLowerCase(),
      title: 'Residual',
      scale: 'value',
      cells: () =>
        rows.map(row => {
          const cell = Object.fromEntries(wanted.map(column => [column, row[columns.indexOf(column)]]));
          return {...cell, age: ageBand(cell.age)};
        }),
    }));
  const deviance = {
    name: 'deviance',
    title: 'Deviance residual',
    scale: 'log rate',
    cells: () => devianceCells(outcome),
  };
  return [...(outcome.hasCounts ? [deviance] : []), ...own];
}

function patternPlots(cells, kind) {
  const plot = (title, axis, place) => ({
    title,
    ...axis,
    y: kind.title,
    marks: [{y: 0}],
    points: cells.map(cell => [place(cell), cell.residual]),
    smoothing: BY_LABEL,
  });
  return [
    plot('By age', ageAxis(cells.map(cell => cell.age)), cell => cell.age.middle),
    plot('By year', {x: 'Year'}, cell => cell.year),
    plot('By cohort', {x: 'Year of birth'}, cell => cell.year - cell.age.middle),
  ];
}

/** The usual plots of a regression. Those of normality and of spread take the residuals over their root mean square. */
function regressionPlots(cells, kind) {
  const size = Math.sqrt(sum(cells.map(cell => cell.residual ** 2)) / cells.length) || 1;
  const byFitted = (title, y, of, more) => ({
    title,
    x: `Fitted ${kind.scale}`,
    xText: number,
    y,
    points: cells.map(cell => [cell.fitted, of(cell)]).filter(point => point.every(Number.isFinite)),
    ...more,
  });
  const sorted = Float64Array.from(cells, cell => cell.residual / size).sort();
  return [
    byFitted('Residuals', kind.title, cell => cell.residual, {smoothing: BY_FITTED, marks: [{y: 0}]}),
    {
      title: 'Normal Q-Q plot',
      x: 'Normal quantile',
      xText: number,
      y: 'Scaled residual',
      points: Array.from(sorted, (residual, n) => [normalQuantile((n + 0.5) / sorted.length), residual]),
    },
    byFitted('Spread', '√|scaled residual|', cell => Math.sqrt(Math.abs(cell.residual / size)), {smoothing: BY_FITTED}),
    byFitted('Observed and fitted', `Observed ${kind.scale}`, cell => cell.observed),
  ];
}

/** Of very many points: the highest and the lowest, and an even sample of the rest. */
function thinned(points) {
  if (points.length <= MOST_DOTS) return points;
  const sorted = [...points].sort((a, b) => a[1] - b[1]);
  const ends = MOST_DOTS / 100;
  return [...sorted.slice(0, ends), ...spaced(sorted.slice(ends, -ends), MOST_DOTS - 2 * ends), ...sorted.slice(-ends)];
}

function residualPlot(panel, {points, smoothing, ...spec}) {
  if (points.length === 0) return add(panel, 'p.note', 'No cell has deaths.');
  const line = smoothing
    ? {name: 'Smoothed', colour: OTHER_COLOURS[0], points: lowess(points, smoothing)}
    : {
        name: 'Equal',
        colour: OTHER_COLOURS[1],
        style: 'dashed',
        points: extent(points.map(([x]) => x)).map(x => [x, x]),
      };
  const series = [{colour: SOFT, style: 'cloud', points: thinned(points)}, line];
  lineChart(panel, {...spec, narrow: true, legend: false, series});
}

function residualPlotsCard(cards, outcome) {
  const kinds = residualKinds(outcome);
  if (kinds.length === 0) return;
  card(
    cards,
    'Smoothed residuals',
    (body, pick, note) => {
      const kind = pick('Residuals', kinds);
      const {plots} = pick('Against', [
        {name: 'age, year and cohort', plots: patternPlots},
        {name: 'fitted values', plots: regressionPlots},
      ]);
      const all = kind.cells();
      if (all.length === 0) return;
      const causes = [...groupBy(all, cell => cell.cause)].map(([name, cells]) => ({name, cells}));
      const together = causes.length > 1 ? [{name: causeName(TOTAL), cells: all}] : [];
      const {cells} = pick('Cause', [...causes, ...together], plots === regressionPlots ? together[0] : causes[0]);
      note('Each dot is a fitted cell. The smoothed line stays level if the model misses no pattern.');
      if (plots === regressionPlots) note(' On the dashed lines the two axes are equal.');
      else if (cells.some(cell => cell.age.width > 1)) note(' A band counts as its middle age.');
      if (cells.length > MOST_DOTS)
        note(` Of ${number(cells.length)} cells, the extremes and a sample are drawn; the line rests on all.`);
      panels(body, pick, plots(cells, kind), plot => plot.title, residualPlot);
    },
    {wide: true},
  );
}
