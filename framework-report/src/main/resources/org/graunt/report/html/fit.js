// How well the model fits: residuals and statistics.

/** Residuals beyond this are rare by chance alone. The scale is never narrower, so that noise looks pale. */
const LEAST_RESIDUAL_SCALE = 3;

/** The smoothed line takes in the residuals within this share of the axis on each side. */
const SMOOTHING_SHARE = 0.15;

const STATISTIC_NAMES = new Map([
  ['aic', 'AIC'],
  ['bic', 'BIC'],
  ['mse', 'MSE of log rates'],
]);

/** The signed root of the Poisson deviance. */
function devianceResidual(deaths, expected) {
  const deviance = 2 * ((deaths > 0 ? deaths * Math.log(deaths / expected) : 0) - (deaths - expected));
  return Math.sign(deaths - expected) * Math.sqrt(Math.max(0, deviance));
}

/** Cells [year, age, residual] of those that were fitted. */
function residuals(outcome, cause) {
  const [deaths, exposure, rates] = [outcome.deaths, outcome.exposure, outcome.fitted].map(surface => surface(cause));
  return rates.flatMap((row, age) =>
    [...row].flatMap((rate, y) =>
      rate * exposure[age][y] > 0 ? [[y, age, devianceResidual(deaths[age][y], rate * exposure[age][y])]] : [],
    ),
  );
}

/** Local linear regression of points [x, y] at each x, with tricube weights that reach this far (Cleveland 1979). */
function smoothedLine(points, reach) {
  return distinct(points.map(([x]) => x))
    .sort((a, b) => a - b)
    .map(at => {
      let [total, sx, sy, sxx, sxy] = [0, 0, 0, 0, 0];
      for (const [x, y] of points) {
        const d = x - at;
        const weight = Math.max(0, 1 - Math.abs(d / reach) ** 3) ** 3;
        total += weight;
        sx += weight * d;
        sy += weight * y;
        sxx += weight * d * d;
        sxy += weight * d * y;
      }
      return [at, sxx > 0 ? (sxx * sy - sx * sxy) / (total * sxx - sx * sx) : sy / total];
    });
}

function residualPatternCard(cards, outcome) {
  const {causes, ages, years} = outcome.dataGrid;
  const views = [
    {title: 'By age', ...ageAxis(ages), place: (y, age) => ages[age].middle},
    {title: 'By year', x: 'Year', place: y => years[y]},
    {title: 'By cohort', x: 'Year of birth', place: (y, age) => years[y] - ages[age].middle},
  ];
  card(
    cards,
    'Residuals by age, year and cohort',
    (body, pick, note) => {
      note(
        'Each dot is a fitted cell. The smoothed line stays near zero if the model misses no pattern.' +
          (ages.some(band => band.width > 1) ? ' A band counts as its middle age.' : ''),
      );
      const fitted = causes.map((name, cause) => ({name, cells: residuals(outcome, cause)})).filter(each => each.cells.length > 0);
      if (fitted.length === 0) return;
      const {cells} = pick('Cause', fitted);
      panels(
        body,
        pick,
        views,
        view => view.title,
        (panel, {x, xText, place}) => {
          const points = cells.map(([y, age, residual]) => [place(y, age), residual]);
          const [first, last] = extent(points.map(point => point[0]));
          const line = smoothedLine(points, Math.max(1, SMOOTHING_SHARE * (last - first)));
          lineChart(panel, {
            x,
            xText,
            y: 'Deviance residual',
            narrow: true,
            legend: false,
            marks: [{y: 0}],
            series: [
              {colour: SOFT, style: 'cloud', points},
              {name: 'Smoothed', colour: OTHER_COLOURS[0], points: line},
            ],
          });
        },
      );
    },
    {wide: true},
  );
}

function residualCard(cards, outcome) {
  const {causes, ages, years} = outcome.dataGrid;
  card(
    cards,
    'Residuals',
    (body, pick, note) => {
      note(
        'Red cells had more deaths than the model gives, blue ones fewer. A good fit leaves no pattern; diagonal streaks are' +
          ' cohort effects. Blank cells were not fitted.',
      );
      const cells = causes.map((_, cause) => residuals(outcome, cause));
      const values = cells.flatMap(each => each.map(cell => cell[2]));
      const sizes = Float64Array.from(values, Math.abs).sort();
      const scale = shades(
        values,
        Math.max(LEAST_RESIDUAL_SCALE, Math.ceil(sizes[Math.floor(0.98 * sizes.length)] ?? 0)),
      );
      panels(
        body,
        pick,
        [...causes.keys()],
        cause => causes[cause],
        (panel, cause) =>
          heatMap(panel, {
            x: 'Year',
            y: 'Age',
            value: 'Residual',
            columns: years.map(String),
            rows: ages.map(band => band.name),
            cells: cells[cause],
            scale,
            height: 230,
          }),
      );
      scaleLegend(body, 'Deviance residual', scale);
    },
    {wide: true},
  );
}

/** A table with a row for each [name, statistics]. */
function statisticsCard(cards, title, rowName, rows, remark = '') {
  const text = ({name, value}) => (name === 'converged' ? (value ? 'yes' : 'no') : number(value));
  const named = (own, name) => own.filter(statistic => statistic.name === name).map(text)[0];
  const columns = distinct(rows.flatMap(([, own]) => own.map(statistic => statistic.name))).map(name =>
    numberColumn(STATISTIC_NAMES.get(name) ?? heading(name), ([, own]) => named(own, name)),
  );
  card(
    cards,
    title,
    (body, pick, note) => {
      note(remark);
      table(body, [{name: rowName, kind: 'name', cell: ([name]) => name}, ...columns], rows, {file: 'fit.csv'});
    },
    {wide: true},
  );
}

function fitSection(cards, {outcomes, outcome}) {
  if (outcome.baseline.rates) {
    if (!hasData(outcome)) return;
    if (outcome.hasCounts) {
      residualCard(cards, outcome);
      residualPatternCard(cards, outcome);
    }
  }
  const byCause = [...groupBy(outcome.statistics, ({cause}) => (cause === TOTAL ? 'whole fit' : cause))];
  if (byCause.length > 0) statisticsCard(cards, 'Statistics by cause', 'Cause', byCause);
  const byCase = outcomes
    .filter(each => each.population === outcome.population && each.statistics.length > 0)
    .map(each => [each.case, each.statistics.filter(({cause}) => cause === TOTAL)]);
  if (byCase.length > 1) {
    statisticsCard(
      cards,
      'Statistics by case',
      'Case',
      byCase,
      'AIC and BIC compare only cases with the same cells and the same kind of likelihood.',
    );
  }
}
