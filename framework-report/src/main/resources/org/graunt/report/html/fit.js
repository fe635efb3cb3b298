// How well the model fits: residuals and statistics.

/** Residuals beyond this are rare by chance alone. The scale is never narrower, so that noise looks pale. */
const LEAST_RESIDUAL_SCALE = 3;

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
      if (values.length === 0) return;
      const sizes = Float64Array.from(values, Math.abs).sort();
      const scale = shades(
        values,
        Math.max(LEAST_RESIDUAL_SCALE, Math.ceil(sizes[Math.floor(0.98 * sizes.length)] ?? 0)),
      );
      panels(
        body,
        pick,
        [...causes.keys()].filter(cause => cells[cause].length > 0),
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
    if (outcome.hasCounts) residualCard(cards, outcome);
    residualPlotsCard(cards, outcome);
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
