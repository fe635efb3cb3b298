// The opening section: each valuation's main figures, by population, case and scenario.

const ROWS_AT_A_GLANCE = 24;

function mainFigures(outcome) {
  return [...outcome.baseline.figures.values()].filter(figure => figure.measure === 'value');
}

/** Decimals that suit the values and still give the median change two digits. */
function decimalsOf(figures) {
  const sizes = figures.flatMap(figure => [figure.central, ...(figure.spread?.quantiles ?? [])]).map(Math.abs);
  const least = figures[0].unit === 'years' ? 2 : decimalsFor(extent(sizes)[1]);
  const changes = figures
    .map(figure => Math.abs(figure.change))
    .filter(size => size > 10 ** -(least + 3))
    .sort((a, b) => a - b);
  return changes.length ? Math.max(least, Math.min(least + 2, decimalsFor(changes[changes.length >> 1]) - 2)) : least;
}

/** Of a valuation's figures, the first in the latest year, where scenarios have had time to act; of all causes if it can. */
function leadingFigure(figures) {
  const year = extent(figures.map(figure => figure.year))[1];
  const latest = figures.filter(figure => figure.year === year || !Number.isFinite(year));
  return latest.find(figure => (figure.cause ?? TOTAL) === TOTAL) ?? latest[0];
}

/** Lets the reader choose among the main figures of a valuation. */
function pickFigure(pick, figures) {
  const options = figures.map(figure => ({name: whereAndWhen(figure), figure}));
  const leading = leadingFigure(figures);
  return pick(
    'For',
    options,
    options.find(option => option.figure === leading),
  );
}

/** Every outcome and scenario if they are few; otherwise those that the reader asks to compare. */
function comparedRows({outcomes, outcome, scenario}, valuation, pick) {
  const all = outcomes
    .filter(each => mainFigures(each).some(figure => figure.valuation === valuation))
    .flatMap(each => each.scenarios.map(own => ({outcome: each, scenario: own})));
  if (all.length <= ROWS_AT_A_GLANCE) return all;
  const chosen = row => row.scenario === row.outcome.baseline || row.scenario.name === scenario?.name;
  const population = all.filter(row => row.outcome.population === outcome.population);
  const views =
    population.length <= ROWS_AT_A_GLANCE
      ? [{name: 'this population', rows: population}]
      : [
          {name: 'cases', rows: population.filter(chosen)},
          {name: 'scenarios', rows: all.filter(row => row.outcome === outcome)},
        ];
  views.push({name: 'populations', rows: all.filter(row => row.outcome.case === outcome.case && chosen(row))});
  const useful = views.filter(
    view => view.rows === population || view.rows.some(row => row.outcome !== outcome || !chosen(row)),
  );
  return pick(
    'Compare',
    useful,
    useful.find(view => view.name === 'scenarios'),
  ).rows;
}

/** A cell that draws each change as a bar, or without scenarios each value as a dot, with its interval. */
function gaugeColumn(rows) {
  const changes = rows.some(row => Number.isFinite(row.figure.change));
  const marksOf = ({figure}) =>
    changes
      ? [figure.change, ...(figure.changeSpread?.quantiles ?? [])]
      : [figure.central, ...(figure.spread?.quantiles ?? [])];
  const [low, high] = extent([...rows.flatMap(marksOf), changes ? 0 : NaN]);
  const place = value => 3 + (94 * (value - low)) / (high - low);
  const span = (kind, values) => {
    const [from, to] = extent(values).map(place);
    return styled(el(`i.${kind}`), {left: `${from}%`, ...(to > from && {width: `${to - from}%`})});
  };
  const cell = row => {
    const [central, ...quantiles] = marksOf(row);
    return styled(
      el(
        'span.gauge',
        changes && span('zero', [0]),
        Number.isFinite(central) && (changes ? span('bar', [0, central]) : span('dot', [central])),
        quantiles.length > 1 && span('range', quantiles),
      ),
      {color: scenarioColour(row.outcome, row.scenario)},
    );
  };
  return {name: '', cell: row => (high > low && rows.length > 1 ? cell(row) : '')};
}

function valuationCard(cards, view, valuation, figures) {
  card(
    cards,
    view.titled(valuation),
    (body, pick, note) => {
      const {
        name,
        figure: {key, unit},
      } = pickFigure(pick, figures);
      note([capital(name), valuationInWords(view.keys, valuation, ['age', 'year'])].filter(Boolean).join(': '));
      const rows = comparedRows(view, valuation, pick)
        .map(row => ({...row, figure: row.scenario.figures.get(key)}))
        .filter(row => row.figure);
      const references = view.outcome.baseline.figures.get(key).central === 0 ? [] : baselineReferences(view);
      const none = {name: 'nothing'};
      const reference = pick(
        'Ratio to',
        [none, ...references],
        references.find(each => each.preferred),
      );
      const ratio = row => row.figure.central / reference.of?.(row).scenario?.figures.get(key)?.central;
      const decimals = decimalsOf(rows.map(row => row.figure));
      const interval = view.outcome.quantiles.length ? intervalName(view.outcome.quantiles) : '';
      const population = row => (view.populations.length > 1 ? row.outcome.population : '');
      const rowClass = (row, above) =>
        [
          above && above.outcome !== row.outcome && view.scenario && 'first',
          rows.length > 2 && row.scenario === (view.scenario ?? view.outcome.baseline) && 'chosen',
        ]
          .filter(Boolean)
          .join('.');
      table(
        body,
        [
          groupColumn('Population', population),
          groupColumn('Case', row => (view.hasCases ? row.outcome.case : ''), population),
          {name: 'Scenario', kind: 'name', cell: row => row.scenario.name},
          {name: withUnit('Value', unit), kind: 'number.strong', cell: row => fixed(row.figure.central, decimals)},
          numberColumn(interval, row => intervalText(row.figure.spread, value => fixed(value, decimals))),
          numberColumn(`Ratio to ${reference.name}`, row => fixed(ratio(row), 4)),
          numberColumn('Change', row => signed(row.figure.change, decimals)),
          numberColumn('In percent', row => signedPercent(row.figure.relativeChange)),
          numberColumn(`${interval} of change`, row =>
            intervalText(row.figure.changeSpread, value => signed(value, decimals)),
          ),
          gaugeColumn(rows),
        ],
        rows,
        {file: 'values.csv', rowClass},
      );
    },
    {wide: true},
  );
}

function answerSection(cards, view) {
  tiles(cards, view);
  expectancyCard(cards, view);
  groupBy(mainFigures(view.outcome), figure => figure.valuation).forEach((figures, valuation) =>
    valuationCard(cards, view, valuation, figures),
  );
}
