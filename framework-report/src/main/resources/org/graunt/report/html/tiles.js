// The headline figures of the chosen population and case.

const MOST_TILES = 8;
const MOST_TILE_SCENARIOS = 3;

/** All main figures if they are few, else one a valuation. One whose baseline is nil, such as a gain, is passed over. */
function valuedHeadlines(outcome, keys, titled) {
  const figures = mainFigures(outcome).filter(figure => figure.central !== 0);
  const chosen =
    figures.length <= MOST_TILES
      ? figures
      : [...groupBy(figures, figure => figure.valuation).values()].map(leadingFigure);
  return chosen.map(({valuation, key}) => ({
    title: titled(valuation),
    type: typeOf(entryOf(keys.valuations, valuation)),
    under: scenario => scenario.figures.get(key),
  }));
}

/** Life expectancy in the last fitted and the last projected year, for a run that does not value it. */
function derivedHeadlines(outcome) {
  if (!outcome.baseline.rates || mainFigures(outcome).some(figure => figure.unit === 'years')) return [];
  const {ages, years} = outcome.grid;
  const band = usualBand(outcome);
  return [outcome.dataGrid.years.length - 1, years.length - 1]
    .map(y => {
      const of = scenario => expectancyPoints(outcome, scenario, ages.indexOf(band))[y][1];
      const base = of(outcome.baseline);
      const figure = central => ({
        cause: null,
        age: ageBand(band.first),
        year: years[y],
        unit: 'years',
        central,
        change: central - base,
        relativeChange: central / base - 1,
        decimals: 2,
      });
      return {title: expectancyName(ages), under: scenario => scenario.rates && figure(of(scenario))};
    })
    .filter(({under}) => Number.isFinite(under(outcome.baseline).central));
}

function tile(outcome, scenarios, {title, type, under}) {
  const figure = under(outcome.baseline);
  const changes = scenarios
    .map(scenario => [scenario, under(scenario)])
    .filter(([, shocked]) => Number.isFinite(shocked?.central));
  const decimals = figure.decimals ?? decimalsOf([figure, ...changes.map(([, shocked]) => shocked)]);
  const interval = intervalText(figure.spread, value => fixed(value, decimals));
  return el(
    'div.tile',
    el('h4', title, type && type !== title && el('span.type', type)),
    el('p.note', ['Baseline', whereAndWhen(figure)].filter(Boolean).join(', ').replace(', in ', ' in ')),
    el('p.figure', fixed(figure.central, decimals), figure.unit !== 'money' && el('small', figure.unit)),
    figure.spread &&
      el('p.note', interval ? `${intervalName(outcome.quantiles)}: ${interval}` : 'No spread over the paths'),
    changes.length > 0 &&
      el(
        'div.change',
        ...changes.map(([scenario, {change, relativeChange}]) =>
          el(
            'p',
            swatch(scenarioColour(outcome, scenario)),
            `${scenario.name}: `,
            el(
              'span',
              el('b', signed(change, decimals)),
              signedPercent(relativeChange) && ` (${signedPercent(relativeChange)})`,
            ),
          ),
        ),
      ),
  );
}

function tiles(cards, {outcome, scenario, keys, titled}) {
  const headlines = [...derivedHeadlines(outcome), ...valuedHeadlines(outcome, keys, titled)].slice(0, MOST_TILES);
  if (headlines.length === 0) return;
  const scenarios = outcome.scenarios.length <= MOST_TILE_SCENARIOS + 1 ? outcome.scenarios.slice(1) : [scenario];
  const across = [5, 6].includes(headlines.length) ? 3 : Math.min(4, Math.max(2, headlines.length));
  styled(add(cards, 'div.tiles', ...headlines.map(headline => tile(outcome, scenarios, headline))), {
    '--across': across,
  });
}
