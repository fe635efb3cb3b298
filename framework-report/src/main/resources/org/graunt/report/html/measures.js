// The chart of one measure of a valuation: along age, year, cohort or cause, with any other label as its lines.

const FEWEST_FOR_A_LINE = 5;
const MOST_LINES_OF_A_LABEL = 7;
const MOST_BANDS = 3;

/** A figure below this share of the largest is nil but for rounding, as a reserve is at its start. */
const ROUNDING = 1e-13;

/** The labels by which figures differ. Each has a text for every figure, and a place on an axis for some. */
const LABELS = {
  cause: {title: 'Cause', text: ({cause}) => causeName(cause ?? TOTAL), place: ({cause}) => cause},
  age: {title: 'Age', text: ({age}) => age?.name ?? 'all ages', place: ({age}) => age?.first ?? null},
  year: {title: 'Year', text: ({year}) => String(year ?? 'all years'), place: ({year}) => year},
  cohort: {title: 'Born', text: ({age, year}) => String(year - age.first)},
};

/** The ways to string figures together: the label on the axis, and those that are left. */
const COURSES = [
  {name: 'age', along: 'age', left: ['cause', 'year']},
  {name: 'year', along: 'year', left: ['cause', 'age']},
  {name: 'cohort', along: 'age', left: ['cause', 'cohort']},
  {name: 'cause', along: 'cause', left: ['age', 'year']},
];

/** The courses that suit a measure's figures, the best first; none if a table suits them better. */
function coursesOf(figures) {
  const dated = figures.every(figure => figure.age && figure.year !== null);
  const [age, year, cohort, cause] = COURSES.map(course => {
    const own = figures.filter(
      figure => LABELS[course.along].place(figure) !== null && (dated || course.name !== 'cohort'),
    );
    const strings = groupBy(own, figure => JSON.stringify(course.left.map(label => LABELS[label].text(figure))));
    return {...course, figures: own, length: own.length / strings.size || 0};
  });
  if (dated && /^reserve(-\d+)?$/.test(figures[0].measure)) return [cohort];
  const lines = [age, year, ...(cohort.length > Math.max(age.length, year.length) ? [cohort] : [])]
    .filter(course => course.length > 1)
    .sort((a, b) => b.length - a.length);
  const bars = cause.length > 1 ? [cause] : [];
  if (addsUp(figures) && age.length > 0) return [age, ...lines.filter(course => course !== age), ...bars];
  if (lines[0]?.length >= FEWEST_FOR_A_LINE) return [...lines, ...bars];
  return bars.length ? [...bars, ...lines] : [];
}

/** Whether figures are parts of a whole, and so best stacked. */
function addsUp(figures) {
  return ['contribution', 'by-age'].includes(figures[0].measure) && figures.some(figure => figure.cause !== null);
}

/** At most so many items, evenly spaced from the first to the last. */
function spaced(items, most) {
  return items.length <= most
    ? items
    : Array.from({length: most}, (_, n) => items[Math.round((n * (items.length - 1)) / (most - 1))]);
}

/** A line for each value of a label. */
function labelOverlay(view, figures, label) {
  const groups = [...groupBy(figures, LABELS[label].text)];
  const parts = (label === 'cause' ? groups : spaced(groups, MOST_LINES_OF_A_LABEL)).map(([name, [figure]], n) => ({
    name,
    colour: label === 'cause' ? colourOf(figure.cause, n) : nthColour(n),
    isTotal: label === 'cause' && (figure.cause ?? TOTAL) === TOTAL,
    labels: {[label]: figure[label]},
  }));
  return partsOverlay(view, `${label}s`, parts);
}

/** A line for each measure among `all` that has the same valuation, labels and unit as one of these figures. */
function measuresOverlay(view, figures, all = view.outcome.baseline.figures.values()) {
  const {valuation, measure} = figures[0];
  const keys = new Set(figures.map(figure => figure.key));
  const alike = [...all].filter(each => each.valuation === valuation && keys.has(keyOf({...each, measure})));
  const parts = pageWith(distinct(alike.map(each => each.measure)), measure).map((own, n) => ({
    name: own.replaceAll('-', ' '),
    colour: nthColour(n),
    labels: {measure: own},
  }));
  return partsOverlay(view, 'measures', parts);
}

/** The figure that a line has where the chosen outcome's baseline has this one. */
function figureOn(line, figure) {
  return line.scenario.figures.get(line.labels ? keyOf({...figure, ...line.labels}) : figure.key);
}

/** Lets the reader fix each of these labels, and returns the figures that are left. */
function pickLabels(pick, figures, labels) {
  return labels.reduce((left, label) => {
    const groups = [...groupBy(left, LABELS[label].text)].map(([name, own]) => ({name, own}));
    const whole = groups.find(({own}) => label !== 'cohort' && (own[0][label] ?? TOTAL) === TOTAL);
    const leading = groups.find(({own}) => own.includes(label === 'cohort' ? left[0] : leadingFigure(left)));
    return pick(LABELS[label].title, groups, whole ?? leading).own;
  }, figures);
}

/** The intervals of the baseline among scenarios, and otherwise of every line if they are few. */
function measureBands({ofScenarios, lines}, figures, place) {
  return (ofScenarios ? lines.slice(0, 1) : lines.length <= MOST_BANDS ? lines : []).flatMap(line => {
    const points = figures.flatMap(figure => {
      const quantiles = figureOn(line, figure)?.spread?.quantiles ?? [];
      return quantiles.length > 1 ? [[place(figure), quantiles[0], quantiles.at(-1)]] : [];
    });
    const names = [0, -1].map(n => `${line.name}, ${percent(line.outcome.quantiles.at(n))} quantile`);
    return points.length ? [{colour: line.colour, names, points}] : [];
  });
}

function causeBars(body, figures, series, spec) {
  const decimals = Math.max(0, decimalsFor(extent(series.flatMap(each => each.values.map(Math.abs)))[1]) - 1);
  const colours = series.length === 1 ? figures.map((figure, n) => colourOf(figure.cause, n)) : undefined;
  barChart(body, {
    x: 'Cause',
    y: spec.y,
    lying: true,
    categories: figures.map(LABELS.cause.text),
    format: spec.format ?? (value => fixed(value, decimals)),
    series: series.map(each => ({...each, colours})),
  });
}

/** `figures` are those of one measure in the baseline of the chosen outcome. */
function measureChart(body, pick, note, view, figures, courses) {
  const course = pick('Along', courses);
  const {title, text, place} = LABELS[course.along];
  const free = course.left.filter(label => label !== 'cohort');
  const overlay = pickLines(pick, note, view, {
    has: scenario => course.figures.some(figure => scenario.figures.has(figure.key)),
    own: [...free.map(label => labelOverlay(view, course.figures, label)), measuresOverlay(view, course.figures)],
    first: ['causes', 'scenarios', 'cases'],
    shocked: figures.every(figure => figure.central === 0),
  });
  const left = pickLabels(
    pick,
    course.figures,
    course.left.filter(label => `${label}s` !== overlay.by),
  );
  const places = [...groupBy(left, text).values()].map(([figure]) => figure);
  if (course.along !== 'cause') places.sort((a, b) => place(a) - place(b));
  const stackable =
    overlay.by === 'causes' ? (addsUp(figures) ? ['stacked', 'values'] : ['values', 'stacked']) : undefined;
  const shown = pickShown(pick, view, overlay, stackable);
  const spec = shownSpec(shown, overlay.by === 'measures' ? 'Value' : measureName(figures[0].measure), figures[0].unit);
  const nil = ROUNDING * extent(places.map(figure => Math.abs(figure.central)))[1];
  const valueAt = figure => line => {
    const value = figureOn(line, figure)?.central ?? NaN;
    return Math.abs(value) < nil ? 0 : value;
  };
  const series = overlay.lines
    .map(line => ({...line, values: places.map(figure => shown.of(line, valueAt(figure)))}))
    .filter(line => line.values.some(Number.isFinite));
  if (series.length === 0) return nothingToCompare(body);
  if (course.along === 'cause') return causeBars(body, places, series, spec);
  if (shown.how === 'stacked') {
    const parts = series.filter(line => !line.isTotal);
    return barChart(body, {x: title, y: spec.y, categories: places.map(text), series: parts, stacked: true});
  }
  const last = places.at(-1).age;
  if (course.along === 'age' && last.open) note(` The last point is the open band ${last.name}.`);
  lineChart(body, {
    ...(course.along === 'age'
      ? ageAxis(
          places.map(figure => figure.age),
          'first',
        )
      : {x: title}),
    ...spec,
    series: series.map(line => ({...line, points: places.map((figure, n) => [place(figure), line.values[n]])})),
    bands: shown.plain ? measureBands(overlay, places, place) : [],
  });
}

function measureName(measure) {
  return measure.startsWith('by-') ? 'Contribution' : heading(measure);
}
