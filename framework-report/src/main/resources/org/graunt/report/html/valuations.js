// A valuation's further measures: a chart for each whose labels allow one, and a table of the others.

/** The last of them holds all the measures that are left. */
const MOST_CARDS_OF_A_VALUATION = 4;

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

function measureTitle(measure) {
  return measure === 'contribution' ? 'by age and cause' : measure.replaceAll('-', ' ');
}

function measuresCard(cards, view, title, measures) {
  const {valuation} = measures[0].figures[0];
  card(cards, `${view.titled(valuation)}: ${title}`, (body, pick, note) => {
    const words = valuationInWords(view.keys, valuation);
    note(words && `${words}.`);
    const {figures, courses} = pick('Measure', measures);
    measureChart(body, pick, note, view, figures, courses);
  });
}

function valuationsSection(cards, view) {
  const measures = groupBy(view.outcome.baseline.figures.values(), figure =>
    JSON.stringify([figure.valuation, figure.measure]),
  );
  const tabulated = [];
  const drawn = [];
  for (const figures of measures.values()) {
    const courses = coursesOf(figures);
    if (courses.length) drawn.push({name: measureTitle(figures[0].measure), courses, figures});
    else if (figures[0].measure !== 'value') tabulated.push(figures);
  }
  if (tabulated.length) figuresCard(cards, view, tabulated.flat());
  for (const own of groupBy(drawn, each => each.figures[0].valuation).values()) {
    const apart = own.length > MOST_CARDS_OF_A_VALUATION ? MOST_CARDS_OF_A_VALUATION - 1 : own.length;
    own.slice(0, apart).forEach(measure => measuresCard(cards, view, measure.name, [measure]));
    if (apart < own.length) measuresCard(cards, view, 'further measures', own.slice(apart));
  }
}
