// A valuation's further measures, each drawn in the way that its labels suggest.

const FEWEST_FOR_A_LINE = 5;

/** The ways in which figures can form lines: by age in one year, by year at one age, or along a cohort. */
const COURSES = [
  {x: 'Age', nameOf: ({year}) => (year === null ? '' : `in ${year}`)},
  {x: 'Year', nameOf: ({age}) => (age ? `age ${age.name}` : '')},
  {x: 'Age', cohort: true, nameOf: ({age, year}) => `born ${year - age.first}`},
];

/** The course that strings the figures into the fewest lines, or null if these would be too short. */
function courseOf(figures) {
  const [hasAge, hasYear] = [figures.every(figure => figure.age), figures.every(figure => figure.year !== null)];
  const possible = COURSES.filter((_, n) => [hasAge, hasYear, hasAge && hasYear][n]);
  const isReserve = hasAge && hasYear && /^reserve(-\d+)?$/.test(figures[0].measure);
  const [best] = possible
    .filter(course => course.cohort || !isReserve)
    .map(course => ({...course, groups: groupBy(figures, course.nameOf)}))
    .sort((a, b) => a.groups.size - b.groups.size);
  const causes = distinct(figures.map(figure => figure.cause)).length;
  return best && (isReserve || figures.length >= FEWEST_FOR_A_LINE * causes * best.groups.size) ? best : null;
}

/** The scenario to show where there is room for one: by default the chosen one. */
function pickScenario(pick, {outcome, scenario}) {
  return scenario ? pick('Under', [outcome.baseline, scenario], scenario) : outcome.baseline;
}

function valueIn(scenario, figure) {
  return scenario.figures.get(figure.key)?.central ?? NaN;
}

/** Points [place, ...values] of figures along a course. A figure belongs to the start of its age band. */
function pointsAlong(course, figures, valuesOf) {
  return figures
    .map(figure => [course.x === 'Age' ? figure.age.first : figure.year, ...valuesOf(figure)])
    .sort((a, b) => a[0] - b[0]);
}

/** A line for each scenario, with the baseline's interval; or the scenarios' changes. */
function scenarioCourses(body, pick, view, figures, course, spec) {
  const {outcome} = view;
  const changes = pick('Show', view.scenario ? ['values', 'changes'] : []) === 'changes';
  const series = drawnScenarios(view)
    .slice(changes ? 1 : 0)
    .map(scenario => ({
      name: scenario.name,
      colour: scenarioColour(outcome, scenario),
      points: pointsAlong(course, figures, figure => [valueIn(scenario, figure) - (changes ? figure.central : 0)]),
    }));
  const bands =
    changes || !figures.every(figure => figure.spread?.quantiles.length > 1)
      ? []
      : [
          {
            colour: INK,
            names: [0, -1].map(n => `baseline, ${percent(outcome.quantiles.at(n))} quantile`),
            points: pointsAlong(course, figures, ({spread}) => [spread.quantiles[0], spread.quantiles.at(-1)]),
          },
        ];
  const y = changes ? withUnit('Change against the baseline', figures[0].unit) : spec.y;
  lineChart(body, {...spec, y, series, bands, fromZero: changes, legend: Boolean(view.scenario)});
}

function courseChart(body, pick, view, figures, course) {
  const groups = [...course.groups].map(([name, own]) => ({
    name: course.cohort ? whereAndWhen({...own[0], cause: null}) : name,
    own,
  }));
  const {own} = pick(course.cohort ? 'From' : 'For', groups);
  const spec = {
    ...(course.x === 'Age'
      ? ageAxis(
          own.map(figure => figure.age),
          'first',
        )
      : {x: 'Year'}),
    y: withUnit(heading(own[0].measure), own[0].unit),
  };
  if (own.every(figure => figure.cause === null)) return scenarioCourses(body, pick, view, own, course, spec);
  const scenario = pickScenario(pick, view);
  const series = [...groupBy(own, figure => figure.cause)].map(([cause, line], n) => ({
    name: causeName(cause ?? TOTAL),
    colour: colourOf(cause, n),
    points: pointsAlong(course, line, figure => [valueIn(scenario, figure)]),
  }));
  lineChart(body, {...spec, series, legend: true});
}

/** Parts that add up, by age and cause. */
function contributionChart(body, pick, view, figures) {
  const years = groupBy(figures, figure => figure.year);
  const year = pick('Year', [...years.keys()].map(String), String(leadingFigure(figures).year));
  const own = [...years].find(([each]) => String(each) === year)[1];
  const scenario = pickScenario(pick, view);
  const categories = distinct(own.map(figure => figure.age.name));
  const series = [...groupBy(own, figure => figure.cause)].map(([cause, parts], n) => {
    const byAge = new Map(parts.map(figure => [figure.age.name, valueIn(scenario, figure)]));
    return {name: causeName(cause), colour: colourOf(cause, n), values: categories.map(age => byAge.get(age))};
  });
  barChart(body, {x: 'Age', y: withUnit('Contribution', own[0].unit), categories, series, stacked: true});
}

function causeChart(body, pick, view, figures) {
  const groups = [...groupBy(figures, figure => whereAndWhen({...figure, cause: null}))].map(([name, own]) => ({
    name,
    own,
  }));
  const leading = leadingFigure(figures);
  const {own} = pick(
    'For',
    groups,
    groups.find(group => group.own.includes(leading)),
  );
  const scenario = pickScenario(pick, view);
  const values = own.map(figure => valueIn(scenario, figure));
  const decimals = Math.max(0, decimalsFor(extent(values.map(Math.abs))[1]) - 1);
  barChart(body, {
    x: 'Cause',
    y: withUnit(own[0].measure === 'by-cause' ? 'Contribution' : heading(own[0].measure), own[0].unit),
    lying: true,
    categories: own.map(figure => causeName(figure.cause)),
    format: value => fixed(value, decimals),
    series: [{name: scenario.name, colour: INK, values, colours: own.map((figure, n) => colourOf(figure.cause, n))}],
  });
}

/** A function that draws one measure's figures, or null if a table suits them better. */
function chartFor(figures) {
  const byCause = figures.every(figure => figure.cause !== null);
  if (figures[0].measure === 'contribution' && byCause && figures.every(figure => figure.age)) return contributionChart;
  const course = courseOf(figures);
  if (course) return (...parts) => courseChart(...parts, course);
  return byCause && figures.length > 1 ? causeChart : null;
}

function figuresCard(cards, {outcome, scenario, titled}, figures) {
  const shocked = figure => scenario?.figures.get(figure.key);
  const text = (figure, format, value) => format(value, decimalsOf([shocked(figure) ?? figure]));
  card(
    cards,
    titled('Further figures'),
    body =>
      table(
        body,
        [
          groupColumn('Valuation', figure => figure.valuation),
          {name: 'Measure', cell: figure => withUnit(heading(figure.measure), figure.unit)},
          {name: 'For', cell: whereAndWhen},
          {name: 'Baseline', kind: 'number.strong', cell: figure => text(figure, fixed, figure.central)},
          numberColumn(outcome.quantiles.length ? intervalName(outcome.quantiles) : '', figure =>
            intervalText(figure.spread, value => text(figure, fixed, value)),
          ),
          numberColumn('Monte Carlo error', figure => errorText(figure.se)),
          numberColumn(scenario?.name, figure => text(figure, fixed, shocked(figure)?.central)),
          numberColumn('Change', figure => text(figure, signed, shocked(figure)?.change)),
          numberColumn('In percent', figure => signedPercent(shocked(figure)?.relativeChange)),
        ],
        figures,
        {file: 'values.csv'},
      ),
    {wide: true},
  );
}

function valuationsSection(cards, view) {
  const measures = groupBy(view.outcome.baseline.figures.values(), figure =>
    JSON.stringify([figure.valuation, figure.measure]),
  );
  const tabulated = [];
  const drawn = [];
  for (const figures of measures.values()) {
    const chart = chartFor(figures);
    if (chart) drawn.push({chart, figures});
    else if (figures[0].measure !== 'value') tabulated.push(figures);
  }
  if (tabulated.length) figuresCard(cards, view, tabulated.flat());
  for (const {chart, figures} of drawn) {
    const {valuation, measure} = figures[0];
    card(
      cards,
      `${view.titled(valuation)}: ${measure === 'contribution' ? 'by age and cause' : measure.replaceAll('-', ' ')}`,
      (body, pick, note) => {
        note(valuationInWords(view.keys, valuation));
        chart(body, pick, view, figures);
      },
    );
  }
}
