// The report of a backtest: the ranking, and the scores by years ahead, origin and cause.

const EXPECTANCY_ERROR = 'life-expectancy-error';
const METRICS = [
  {key: 'deviance', name: 'Poisson deviance per cell', perCell: true},
  {key: 'mse', name: 'Mean squared error of log rates'},
  {key: 'mae', name: 'Mean absolute error of log rates'},
  {key: 'mape', name: 'Mean absolute relative error of log rates (%)', factor: 100},
  {key: 'interval-score', name: 'Interval score of log rates'},
  {key: 'coverage', name: 'Cells inside the interval (%)', factor: 100},
  {key: EXPECTANCY_ERROR, name: 'Absolute error of life expectancy (years)'},
];

/** A metric's mean over rows of scores: by cell, or for life expectancy by row. */
function pooled(rows, {key, perCell, factor = 1}) {
  const scores = rows.map(row => row.metrics).filter(metrics => key in metrics);
  if (key === EXPECTANCY_ERROR) return sum(scores.map(metrics => Math.abs(metrics[key]))) / scores.length;
  return (
    (factor * sum(scores.map(metrics => metrics[key] * (perCell ? 1 : metrics.cells)))) /
    sum(scores.map(metrics => metrics.cells))
  );
}

function rankingCards(cards, record, {level, colour, cases}) {
  const ranking = record.ranking.map(([name, deviance, ratio, coverage, score, error], n) => ({
    rank: n + 1,
    name,
    deviance,
    ratio,
    coverage,
    score,
    error,
  }));
  if (ranking.length === 0) return;
  const reference = ranking.find(row => row.ratio === 1)?.name ?? cases[0];
  card(
    cards,
    ranking.length > 1 ? `Lowest deviance out of sample: ${ranking[0].name}` : 'Scores',
    (body, pick, note) => {
      note(
        `Each case is fitted up to each origin and scored on the years after it. The ratio is its deviance over that of ${reference},` +
          ' as a geometric mean over populations. Coverage should be near its aim; otherwise lower is better.',
      );
      table(
        body,
        [
          {name: 'Rank', cell: row => String(row.rank)},
          {name: 'Case', cell: row => el('span', swatch(colour(row.name)), row.name)},
          {name: 'Model', cell: row => typeOf(keysOf(record, row.name).model)},
          {name: 'Projector', cell: row => typeOf(keysOf(record, row.name).projector)},
          numberColumn('Deviance', row => number(row.deviance)),
          {name: 'Ratio', kind: 'number.strong', cell: row => fixed(row.ratio, 3)},
          numberColumn(
            level ? `Coverage (aim: ${percent(level)})` : 'Coverage',
            row => `${fixed(100 * row.coverage, 1)}%`,
          ),
          numberColumn('Interval score', row => fixed(row.score, 3)),
          numberColumn('Error of life expectancy (years)', row => fixed(row.error, 3)),
        ],
        ranking,
        {file: 'results.xlsx'},
      );
    },
    {wide: true},
  );
}

function horizonCard(cards, title, rows, metrics, {level, colour}) {
  card(cards, title, (body, pick) => {
    const causes = distinct([TOTAL, ...rows.map(row => row.cause)]).map(cause => ({name: causeName(cause), cause}));
    const {cause} = pick('Cause', causes);
    const own = rows.filter(row => row.cause === cause);
    const metric = pick(
      'Metric',
      metrics.filter(({key}) => key !== EXPECTANCY_ERROR || own.some(row => key in row.metrics)),
    );
    const series = [...groupBy(own, row => row.case)].map(([name, ofCase]) => ({
      name,
      colour: colour(name),
      points: [...groupBy(ofCase, row => row.horizon)]
        .map(([horizon, each]) => [horizon, pooled(each, metric)])
        .sort((a, b) => a[0] - b[0]),
    }));
    const aim = metric.key === 'coverage' && level;
    lineChart(body, {
      x: 'Years ahead',
      y: metric.name,
      series,
      fromZero: true,
      legend: true,
      marks: aim ? [{y: 100 * level, name: 'aim'}] : [],
      max: aim ? 100 : undefined,
    });
  });
}

function comparisonCard(cards, x, rows, levelOf, {colour}) {
  if (rows.length === 0) return;
  card(cards, `Error by ${x.toLowerCase()}`, (body, pick) => {
    const metric = pick(
      'Metric',
      METRICS.filter(({key}) => rows.some(row => key in row.metrics)),
    );
    const categories = distinct(rows.map(levelOf));
    const series = [...groupBy(rows, row => row.case)].map(([name, own]) => ({
      name,
      colour: colour(name),
      values: categories.map(level =>
        pooled(
          own.filter(row => levelOf(row) === level),
          metric,
        ),
      ),
    }));
    barChart(body, {x, y: metric.name, categories: categories.map(String), series, lying: x !== 'Origin'});
  });
}

function showBacktest() {
  const [record] = blocks('record');
  const populations = blocks('scores').map(([name, rows]) => ({
    name,
    rows: rows.map(([[own, origin, horizon, cause], metrics]) => ({case: own, origin, horizon, cause, metrics})),
  }));
  const all = populations.flatMap(population => population.rows);
  const cases = distinct([...all.map(row => row.case), ...record.ranking.map(([name]) => name)]);
  const keys = keysOf(record, cases[0]);
  const levels = distinct(cases.map(name => keysOf(record, name).backtest?.level));
  const look = {
    cases,
    level: levels.length === 1 ? levels[0] : undefined,
    colour: name => nthColour(cases.indexOf(name)),
  };
  masthead('Backtest of mortality forecasts', [
    ['Data', dataInWords(keys)],
    ['Populations', number(record.populations)],
    ['Cases', number(cases.length)],
    [
      'Fitted up to',
      distinct(all.map(row => row.origin))
        .sort((a, b) => a - b)
        .join(', '),
    ],
    ['Years ahead', all.length > 0 && `up to ${extent(all.map(row => row.horizon))[1]}`],
  ]);
  showNotices(
    record,
    populations.length < record.populations
      ? [
          `It has charts for the first ${number(populations.length)} of ${count(record.populations, 'population')}. The ranking is` +
            ' not cut. The other scores are only in backtest.csv.',
        ]
      : [],
  );
  showPage((pick, section) => {
    section('Ranking', '', cards => rankingCards(cards, record, look));
    if (populations.length > 0) {
      const {name, rows} = pick('Population', populations);
      section('Scores', name === 'all' ? '' : name, cards => {
        horizonCard(
          cards,
          'Error by years ahead',
          rows,
          METRICS.filter(({key}) => key !== 'coverage'),
          look,
        );
        horizonCard(
          cards,
          'Coverage by years ahead',
          rows,
          METRICS.filter(({key}) => key === 'coverage'),
          look,
        );
        comparisonCard(
          cards,
          'Origin',
          rows.filter(row => row.cause === TOTAL),
          row => row.origin,
          look,
        );
        comparisonCard(
          cards,
          'Cause',
          rows.filter(row => row.cause !== TOTAL),
          row => row.cause,
          look,
        );
      });
    }
    if (cases.length > 0) {
      const name = pick('Basis of case', cases);
      section('Basis', cases.length > 1 ? `case ${name}` : '', cards =>
        basisSection(cards, record, name, ['data', 'model', 'projector', 'dependence', 'simulation', 'backtest']),
      );
    }
  });
}
