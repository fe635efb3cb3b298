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
  chartLegend(body, [...lines.map(line => ({...line, style: 'line'})), ...observed.filter(dots => !dots.owner)], drawn);
}

function expectancyCard(cards, view) {
  const {outcome} = view;
  if (!outcome.baseline.rates) return;
  const {ages} = outcome.grid;
  card(
    cards,
    `${expectancyName(ages)}, year by year`,
    (body, pick, note) => {
      const starts = ages.map(band => band.first);
      const from = starts.indexOf(pick('At age', starts, usualBand(outcome).first));
      const agesOf = each => each.grid.ages.map(band => band.name).join();
      note(`At age ${starts[from]}, on each calendar year's own rates (the period basis), along the central path.`);
      const {by, lines} = pickLines(pick, note, view, {
        has: (scenario, each) => scenario.rates && agesOf(each) === agesOf(outcome),
        first: ['scenarios', 'cases'],
      });
      const observed = (each, colour) =>
        observedSeries(each, colour, year =>
          expectancy(ages, from, age => observedRate(each, each.grid.causes.length - 1, age, year)),
        );
      expectancyCharts(
        body,
        outcome,
        lines
          .map(line => ({
            name: line.name,
            colour: line.colour,
            own: line.outcome === outcome,
            points: expectancyPoints(line.outcome, line.scenario, from),
          }))
          .sort((a, b) => b.own - a.own),
        by === 'populations'
          ? lines.flatMap(line =>
              observed(line.outcome, line.colour).map(dots => ({
                ...dots,
                name: `${line.name}, ${dots.name}`,
                owner: line.name,
              })),
            )
          : observed(outcome, SOFT),
      );
    },
    {wide: true},
  );
}
