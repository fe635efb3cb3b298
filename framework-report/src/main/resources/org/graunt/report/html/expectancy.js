// Period life expectancy over the years, worked out from the all-cause rates, so that every run has an answer.

const USUAL_AGE = 65;

/** Complete life expectancy at the start of band `from`, to the end of the bands, with a constant force in each. */
function expectancy(ages, from, rateAt) {
  let later = 0;
  for (let age = ages.length - 1; age >= from; age--) {
    const rate = rateAt(age);
    const {width, open} = ages[age];
    const lived = open ? 1 / rate : rate === 0 ? width : -Math.expm1(-rate * width) / rate;
    later = lived + (open ? 0 : Math.exp(-rate * width) * later);
  }
  return later;
}

function expectancyName(ages) {
  const oldest = ages.at(-1);
  return oldest.open ? 'Life expectancy' : `Years of life before age ${oldest.first + oldest.width}`;
}

/** The age of a valuation in years if there is one; else 65, or the youngest age where the ages stop short. */
function usualBand(outcome) {
  const {ages} = outcome.grid;
  const valued = mainFigures(outcome).find(figure => figure.unit === 'years' && figure.age);
  return bandNear(ages, valued?.age.first ?? (ages.at(-1).open ? USUAL_AGE : 0));
}

function expectancyPoints({grid}, scenario, from) {
  const rates = scenario.rates(grid.causes.length - 1);
  return grid.years.map((year, y) => [year, expectancy(grid.ages, from, age => rates[age][y])]);
}

/** The baseline and the scenarios that are drawn with it: all if they are few, else the chosen one. */
function drawnScenarios({outcome, scenario}) {
  return hasFewScenarios(outcome) ? outcome.scenarios : [outcome.baseline, scenario];
}

/** The start of the projection, named only if there is room to its right. */
function projectionMark({grid, dataGrid}, name) {
  return {x: dataGrid.years.at(-1) + 0.5, name: dataGrid.years.length < 0.85 * grid.years.length ? name : undefined};
}

/** The observed points of a series by year; those of excluded years are hollow. */
function observedSeries(outcome, colour, valueAt) {
  const points = outcome.dataGrid.years
    .map((year, y) => [year, valueAt(y)])
    .filter(([, value]) => Number.isFinite(value));
  const excluded = ([year]) => outcome.excludedYears.includes(year);
  return [
    {name: 'observed', colour, style: 'dots', points: points.filter(point => !excluded(point))},
    {name: 'observed, not fitted', colour, style: 'hollow', points: points.filter(excluded)},
  ].filter(series => series.points.length > 0);
}

function scenarioLines(view, from) {
  return drawnScenarios(view)
    .filter(scenario => scenario.rates)
    .map(scenario => ({
      name: scenario.name,
      colour: scenarioColour(view.outcome, scenario),
      points: expectancyPoints(view.outcome, scenario, from),
    }));
}

/** The baselines of the population's cases that have the same ages as the chosen case, which comes first. */
function comparableCases({outcomes, outcome}) {
  const agesOf = each => each.grid.ages.map(band => band.name).join();
  const others = outcomes.filter(
    each =>
      each !== outcome &&
      each.population === outcome.population &&
      each.baseline.rates &&
      agesOf(each) === agesOf(outcome),
  );
  return [outcome, ...others];
}

function caseLines(view, from) {
  const names = view.outcomes.filter(each => each.population === view.outcome.population).map(each => each.case);
  return comparableCases(view).map(each => ({
    name: each.case,
    colour: each.case === names[0] ? INK : nthColour(names.indexOf(each.case) - 1),
    points: expectancyPoints(each, each.baseline, from),
  }));
}

/** The lines, and beside them their differences from the first. */
function expectancyCharts(body, outcome, lines, observed) {
  const shared = {
    x: 'Year',
    height: 250,
    marks: [projectionMark(outcome, 'projected')],
    format: years => fixed(years, 2),
    legend: false,
  };
  const [first, ...others] = lines;
  const grid = styled(add(body, 'div.panels'), {'--across': others.length ? 2 : 1});
  const drawn = [lineChart(add(grid, 'div'), {...shared, y: 'Years', series: [...others, first, ...observed]})];
  if (others.length) {
    const base = new Map(first.points);
    const series = others.map(line => ({
      ...line,
      points: line.points.map(([year, value]) => [year, value - base.get(year)]),
    }));
    drawn.push(
      lineChart(add(grid, 'div'), {
        ...shared,
        y: `Difference from ${first.name} (years)`,
        fromZero: true,
        leastSpan: 0.005,
        series,
      }),
    );
  }
  chartLegend(body, [...lines.map(line => ({...line, style: 'line'})), ...observed], drawn);
}

function expectancyCard(cards, view) {
  const {outcome} = view;
  if (!outcome.baseline.rates) return;
  const {ages, causes} = outcome.grid;
  card(
    cards,
    `${expectancyName(ages)}, year by year`,
    (body, pick, note) => {
      const starts = ages.map(band => band.first);
      const from = starts.indexOf(pick('At age', starts, usualBand(outcome).first));
      const byCase =
        pick('Compare', [view.scenario && 'scenarios', comparableCases(view).length > 1 && 'cases'].filter(Boolean)) ===
        'cases';
      note(
        `At age ${starts[from]}, on each calendar year's own rates (the period basis), along the central path${byCase ? " of each case's baseline" : ''}.`,
      );
      expectancyCharts(
        body,
        outcome,
        (byCase ? caseLines : scenarioLines)(view, from),
        observedSeries(outcome, SOFT, year =>
          expectancy(ages, from, age => observedRate(outcome, causes.length - 1, age, year)),
        ),
      );
    },
    {wide: true},
  );
}
