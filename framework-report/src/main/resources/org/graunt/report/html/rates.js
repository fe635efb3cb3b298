// Death rates: fan charts by cause, causes by age, and a scenario against the baseline.

const PER = 100000;
const RATE = 'Deaths per 100,000';

function pickAge(pick, outcome) {
  const {ages} = outcome.grid;
  return ages.indexOf(pick('Age', ages, bandNear(ages, Math.min(75, outcome.dataGrid.ages.at(-1).first))));
}

function pickYear(pick, outcome, initial) {
  return outcome.grid.years.indexOf(pick('Year', outcome.grid.years, initial));
}

function fanChart(panel, {outcome, scenario}, cause, age, narrow) {
  const {years, causes} = outcome.grid;
  const colour = colourOf(causes[cause]);
  const along = surface => years.map((year, y) => [year, PER * surface(cause)[age][y]]);
  const bandsOf = (owner, shade, opacity) =>
    owner.bands
      .filter(band => band.low(cause))
      .map(band => ({
        colour: shade,
        opacity,
        names: band.quantiles.map(p => `${owner.name}, ${percent(p)} quantile`),
        points: along(band.low).map((point, y) => [...point, PER * band.high(cause)[age][y]]),
      }));
  const series = [{name: 'baseline', colour, points: along(outcome.baseline.rates)}];
  const bands = bandsOf(outcome.baseline, colour);
  if (scenario?.rates) {
    const shade = scenarioColour(outcome, scenario);
    if (scenario.rates(cause) !== outcome.baseline.rates(cause)) {
      series.push({name: scenario.name, colour: shade, style: 'dashed', points: along(scenario.rates)});
    }
    bands.push(...bandsOf(scenario, shade, 0.12));
  }
  series.push(...observedSeries(outcome, INK, year => PER * observedRate(outcome, cause, age, year)));
  lineChart(panel, {
    x: 'Year',
    y: RATE,
    series,
    bands,
    marks: [projectionMark(outcome)],
    legend: false,
    narrow,
    height: narrow ? PANEL_HEIGHT : CHART_HEIGHT,
  });
  return series;
}

function fanCard(cards, view) {
  const {outcome, scenario} = view;
  card(
    cards,
    'Death rates by cause',
    (body, pick, note) => {
      const age = pickAge(pick, outcome);
      note(
        `Central death rates at age ${outcome.grid.ages[age].name}. The projection starts at the dashed line. Each chart has its own scale.`,
      );
      const drawn = new Map();
      panels(
        body,
        pick,
        causePositions(outcome.grid),
        cause => causeName(outcome.grid.causes[cause]),
        (panel, cause, across) =>
          fanChart(panel, view, cause, age, across > 2).forEach(series => drawn.set(series.style, series)),
      );
      legend(body, [
        {name: 'baseline', colour: SOFT, style: 'line'},
        ...outcome.baseline.bands.map(band => ({name: intervalName(band.quantiles), colour: SOFT, style: 'band'})),
        ...[...drawn.values()].filter(series => series.style),
        ...(scenario?.bands?.length
          ? [
              {
                name: `${intervalName(outcome.quantiles)} of ${scenario.name}, for all causes`,
                colour: scenarioColour(outcome, scenario),
                style: 'band',
              },
            ]
          : []),
      ]);
    },
    {wide: true},
  );
}

/** The first band whose rates come from the closure and not from the model, if there is one. */
function firstClosedBand({grid, dataGrid}) {
  return grid.ages.find((band, age) => dataGrid.ages[age]?.name !== band.name);
}

function causeLines(grid, pointsOf, causes = causePositions(grid)) {
  return causes.map(cause => {
    const name = grid.causes[cause];
    return {name: causeName(name), colour: colourOf(name), width: name === TOTAL ? 3.2 : 1.8, points: pointsOf(cause)};
  });
}

function ageCard(cards, {outcome, scenario}) {
  const {grid} = outcome;
  const total = grid.causes.length - 1;
  card(
    cards,
    total > 1 ? 'Causes of death by age' : 'Death rates by age',
    (body, pick, note) => {
      const year = pickYear(pick, outcome, outcome.dataGrid.years.at(-1));
      const {name, rates} = pick(
        'Under',
        [outcome.baseline, scenario].filter(each => each?.rates),
      );
      const closed = firstClosedBand(outcome);
      note(
        `In ${grid.years[year]}, under ${name}.${closed ? ` From age ${closed.first} the rates are those of the closure.` : ''}`,
      );
      const lines = causeLines(grid, cause =>
        grid.ages.map((band, age) => [band.middle, PER * rates(cause)[age][year]]),
      );
      const halves = styled(add(body, 'div.panels'), {'--across': total > 1 ? 2 : 1});
      const ratesChart = lineChart(add(halves, 'div'), {
        ...ageAxis(grid.ages),
        y: `${RATE}, logarithmic scale`,
        log: true,
        series: lines,
        height: 320,
        legend: false,
        marks: closed ? [{x: closed.first - 0.5, name: 'closure'}] : [],
      });
      if (total > 1) {
        const shares = line => line.points.map(([, rate], age) => (100 * rate) / lines[0].points[age][1]);
        const sharesChart = barChart(add(halves, 'div'), {
          x: 'Age',
          y: 'Share of deaths (%)',
          categories: grid.ages.map(band => band.name),
          stacked: true,
          max: 100,
          height: 320,
          series: lines.slice(1).map(line => ({...line, values: shares(line)})),
          format: share => `${fixed(share, 1)}%`,
          marks: closed ? [{x: grid.ages.indexOf(closed)}] : [],
          legend: false,
        });
        chartLegend(body, lines, [ratesChart, sharesChart]);
      }
    },
    {wide: true},
  );
}

function ratesSection(cards, view) {
  if (!view.outcome.baseline.rates) return;
  fanCard(cards, view);
  ageCard(cards, view);
  comparedRatesCard(cards, view);
  improvementCard(cards, view);
}

function scenarioSection(cards, {outcome, scenario, keys}) {
  if (!scenario?.rates) return;
  const {grid, baseline} = outcome;
  card(
    cards,
    'Death rates against the baseline',
    (body, pick, note) => {
      note(scenarioInWords(keys, scenario.name));
      const moved = causePositions(grid).filter(cause => scenario.rates(cause) !== baseline.rates(cause));
      if (moved.length === 0)
        return add(body, 'p.note', 'Its central rates are those of the baseline. Only its random paths can differ.');
      const age = pickAge(pick, outcome);
      const year = pickYear(pick, outcome, yearOfLargestChange(outcome, scenario));
      if (moved.length < causePositions(grid).length) note('. Causes that are not drawn do not change.');
      const change = (cause, a, y) => 100 * (scenario.rates(cause)[a][y] / baseline.rates(cause)[a][y] - 1);
      const shared = {fromZero: true, leastSpan: 0.1, format: value => `${signed(value, 2)}%`, legend: false};
      const byYear = causeLines(grid, cause => grid.years.map((each, y) => [each, change(cause, age, y)]), moved);
      const byAge = causeLines(grid, cause => grid.ages.map((band, a) => [band.middle, change(cause, a, year)]), moved);
      const halves = styled(add(body, 'div.panels'), {'--across': 2});
      chartLegend(body, byYear, [
        lineChart(add(halves, 'div'), {
          ...shared,
          x: 'Year',
          y: `Change at age ${grid.ages[age].name} (%)`,
          series: byYear,
        }),
        lineChart(add(halves, 'div'), {
          ...shared,
          ...ageAxis(grid.ages),
          y: `Change in ${grid.years[year]} (%)`,
          series: byAge,
        }),
      ]);
    },
    {wide: true},
  );
}

/** So that a shock of one year is not missed. */
function yearOfLargestChange({grid, baseline}, scenario) {
  const total = grid.causes.length - 1;
  const sizes = grid.years.map((_, y) =>
    sum(grid.ages.map((band, a) => Math.abs(scenario.rates(total)[a][y] / baseline.rates(total)[a][y] - 1) || 0)),
  );
  return grid.years[sizes.indexOf(extent(sizes)[1])];
}
