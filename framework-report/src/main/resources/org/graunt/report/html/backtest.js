// The report of a backtest: the ranking, the errors of life expectancy and the annuity, and the scores by years ahead, origin and cause.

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
    ranking.length > 1 && record.sameCells ? `Lowest deviance out of sample: ${ranking[0].name}` : 'Scores',
    (body, pick, note) => {
      note(
        record.sameCells
          ? `Each case is fitted up to each origin and scored on the years after it. The ratio is its deviance over that of ${reference},` +
              ' as a geometric mean over populations. Coverage should be near its aim; otherwise lower is better.'
          : 'These cases are scored on different cells, so deviance cannot rank them.',
      );
      table(
        body,
        [
          {name: 'Rank', cell: row => (record.sameCells ? String(row.rank) : '')},
          {name: 'Case', cell: row => el('span', swatch(colour(row.name)), row.name)},
          {name: 'Model', cell: row => typeOf(keysOf(record, row.name).model)},
          {name: 'Projector', cell: row => typeOf(keysOf(record, row.name).projector)},
          numberColumn('Deviance', row => number(row.deviance)),
          {name: 'Ratio', kind: 'number.strong', cell: row => (record.sameCells ? fixed(row.ratio, 3) : '')},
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

const MEASURES = {
  'life-expectancy': {title: ages => `Life expectancy over ages ${ages}`, unit: 'years', factor: 1},
  annuity: {title: age => `Annuity from age ${age}`, unit: '% of the observed value', factor: 100},
};

/** The summaries of each measure, in its own unit. */
function measuresOf(accuracy) {
  const rows = accuracy.map(([name, measure, ages, from, to, forecasts, error, bias, coverage, ratio]) => {
    const {title, unit, factor} = MEASURES[measure];
    const scaled = {error: factor * error, bias: factor * bias, coverage: 100 * coverage};
    return {name, title: title(ages), unit, from, to, forecasts, ratio, ...scaled};
  });
  return [...groupBy(rows, row => row.title)].map(([title, own]) => ({title, unit: own[0].unit, rows: own}));
}

function accuracyCard(cards, {title, unit, rows}, {level, cases, colour}) {
  const isYardstick = name => !cases.includes(name);
  const colourOfCase = name => (isYardstick(name) ? INK : colour(name));
  const ranges = rows.filter(row => row.from < row.to);
  const terms = rows
    .filter(row => row.from < row.to || !ranges.some(range => range.from <= row.from && row.to <= range.to))
    .sort((a, b) => a.from - b.from);
  const metrics = [
    {key: 'error', name: 'Mean absolute error', y: unit, fromZero: true},
    {key: 'bias', name: 'Bias', y: unit, fromZero: true, marks: [{y: 0}]},
    {
      key: 'coverage',
      name: 'Coverage',
      y: '% inside the interval',
      fromZero: true,
      max: 100,
      marks: level ? [{y: 100 * level, name: 'aim'}] : [],
    },
  ];
  const draw = (body, pick, note) => {
    note(
      'The yardstick (dashed) is Lee-Miller: Lee-Carter on all causes and the last 20 years, from the observed rates.' +
        ' A bias below zero means that people lived longer than was forecast. The farthest years rest on the fewest origins.',
    );
    const yearly = [...groupBy(rows.filter(row => row.from === row.to), row => row.name)];
    const lines = key =>
      yearly.map(([name, own]) => ({
        name,
        colour: colourOfCase(name),
        style: isYardstick(name) ? 'dashed' : 'line',
        points: own.map(row => [row.from, row[key]]).sort((a, b) => a[0] - b[0]),
      }));
    const drawn = [];
    panels(
      body,
      pick,
      metrics,
      metric => metric.name,
      (place, {key, ...axes}) =>
        drawn.push(lineChart(place, {...axes, x: 'Years ahead', series: lines(key), legend: false, narrow: true})),
    );
    chartLegend(body, lines('error'), drawn);
    table(
      body,
      [
        groupColumn('Years ahead', row => (row.from < row.to ? `${row.from} to ${row.to}` : String(row.from))),
        {name: 'Case', cell: row => el('span', swatch(colourOfCase(row.name)), row.name)},
        numberColumn('Forecasts', row => number(row.forecasts)),
        numberColumn(`Error (${unit})`, row => fixed(row.error, 3)),
        numberColumn('Bias', row => fixed(row.bias, 3)),
        numberColumn('Coverage', row => `${fixed(row.coverage, 1)}%`),
        {name: 'Ratio to Lee-Miller', kind: 'number.strong', cell: row => fixed(row.ratio, 2)},
      ],
      terms,
      {file: 'backtest-summary.csv', inView: 20},
    );
  };
  card(cards, title, draw, {wide: true});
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

const BY_AGE = [
  {name: 'Poisson deviance per cell', top: 'deviance', bottom: 'cells', fromZero: true, marks: []},
  {name: 'Actual over expected deaths', top: 'deaths', bottom: 'expected', fromZero: false, marks: [{y: 1}]},
];

function ageCard(cards, sums, {colour}) {
  if (sums.length === 0) return;
  const rows = sums.map(([[name, cause, age, horizon], [deviance, cells, deaths, expected]]) => ({
    name,
    cause,
    age,
    horizon,
    totals: {deviance, cells, deaths, expected},
  }));
  card(cards, 'Error by age', (body, pick) => {
    const causes = distinct([TOTAL, ...rows.map(row => row.cause)]).map(cause => ({name: causeName(cause), cause}));
    const {cause} = pick('Cause', causes);
    const horizons = distinct(rows.map(row => row.horizon)).map(horizon => ({name: String(horizon), horizon}));
    const {horizon} = pick('Years ahead', [{name: 'all'}, ...horizons]);
    const {name: y, top, bottom, fromZero, marks} = pick('Metric', BY_AGE);
    const own = rows.filter(row => row.cause === cause && (horizon === undefined || row.horizon === horizon));
    const series = [...groupBy(own, row => row.name)].map(([name, ofCase]) => ({
      name,
      colour: colour(name),
      points: [...groupBy(ofCase, row => row.age)]
        .map(([age, each]) => [age, sum(each.map(row => row.totals[top])) / sum(each.map(row => row.totals[bottom]))])
        .filter(([, value]) => Number.isFinite(value))
        .sort((a, b) => a[0] - b[0]),
    }));
    lineChart(body, {x: 'Age', y, series, fromZero, marks, legend: true});
  });
}

function showBacktest() {
  const [record] = blocks('record');
  const populations = blocks('scores').map(([name, rows, accuracy]) => ({
    name,
    accuracy,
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
  const origins = distinct(all.map(row => row.origin)).sort((a, b) => a - b);
  masthead('Backtest of mortality forecasts', [
    ['Data', dataInWords(keys)],
    ['Populations', number(record.populations)],
    ['Cases', number(cases.length)],
    ['Fitted up to', origins.length > 5 ? `${origins.length} years from ${origins[0]} to ${origins.at(-1)}` : origins.join(', ')],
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
    if (record.accuracy.length > 0) {
      const together = {name: 'all populations', accuracy: record.accuracy};
      const {name, accuracy} = pick('Values of', [together, ...populations.filter(each => each.accuracy.length > 0)]);
      section('Life expectancy and annuity', record.populations > 1 ? name : '', cards =>
        measuresOf(accuracy).forEach(measure => accuracyCard(cards, measure, look)),
      );
    }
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
        ageCard(cards, new Map(blocks('ages')).get(name) ?? [], look);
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
