// The observed series of log rates, drawn together by the class that a model gives them, such as their cluster.

const MOST_SERIES_IN_A_PANEL = 150;

/** The name of a parameter that gives each cause and age a class, which is one that a map of classes shows. */
function classNameOf({tables, parameters}) {
  return tables
    .filter(({chart}) => chart?.[0] === 'CLASS_MAP')
    .map(({chart}) => chart[2])
    .find(name => parameters.some(each => each.name === name && each.cause !== null && each.age));
}

/** The outcomes of one fit, which are those that share all their numbered indices, such as kappa-1. */
function fittedTogether({outcomes, outcome}) {
  const indices = each =>
    JSON.stringify(each.parameters.filter(one => one.year !== null && familyOf(one) !== one.name));
  const own = indices(outcome);
  return outcomes.filter(
    each => each === outcome || (own !== '[]' && each.case === outcome.case && each.deaths && indices(each) === own),
  );
}

/** Logarithms less their mean. A cell without a positive rate is a gap. */
function centredLogs(rates) {
  const logs = rates.map(rate => (rate > 0 ? Math.log(rate) : NaN));
  const known = logs.filter(Number.isFinite);
  return logs.map(value => value - sum(known) / known.length);
}

const dot = (a, b) => sum(a.map((value, n) => value * b[n] || 0));

/** Each series that has a class and data: that class, and its centred log rates, observed and fitted. */
function classedSeries(outcome, className) {
  const {causes, ages, years} = outcome.dataGrid;
  return outcome.parameters
    .filter(({name}) => name === className)
    .flatMap(({cause, age, value: group}) => {
      const [c, a] = [causes.indexOf(cause), ages.findIndex(each => each.name === age?.name)];
      if (c < 0 || a < 0) return [];
      const fitted = [...outcome.fitted(c)[a]];
      const observed = years.map((_, y) => (fitted[y] > 0 ? outcome.deaths(c)[a][y] / outcome.exposure(c)[a][y] : NaN));
      return [
        {population: outcome.population, cause, group, observed: centredLogs(observed), fitted: centredLogs(fitted)},
      ];
    });
}

/** A sign for each series, so that mirror images can be laid over each other. The greater movement keeps its own. */
function signsOf(members) {
  const lead = members.reduce((best, each) =>
    dot(each.fitted, each.fitted) > dot(best.fitted, best.fitted) ? each : best,
  );
  const along = members.map(each => dot(each.fitted, lead.fitted));
  return along.map(each => (each * sum(along) < 0 ? -1 : 1));
}

/** The lines of one panel: the observed series, and then their common trend. Scaled, each has a sum of squares of 1. */
function groupLines(members, scaled) {
  const signs = signsOf(members);
  const turned = (values, n) => values.map(value => (signs[n] * value) / (scaled ? Math.sqrt(dot(values, values)) : 1));
  const fitted = members.map((each, n) => turned(each.fitted, n));
  const trend = fitted[0].map((_, y) => {
    const known = fitted.map(values => values[y]).filter(Number.isFinite);
    return sum(known) / known.length;
  });
  return {
    trend,
    observed: members.map((each, n) => ({...each, values: scaled ? turned(each.observed, n) : each.observed})),
  };
}

function seriesCard(cards, view) {
  const {outcome} = view;
  const className = outcome.deaths && classNameOf(outcome);
  const all = className ? fittedTogether(view).flatMap(each => classedSeries(each, className)) : [];
  if (all.length === 0) return;
  const populations = distinct(all.map(each => each.population));
  const causes = distinct(all.map(each => each.cause));
  card(
    cards,
    'Series that move together',
    (body, pick, note) => {
      const ways = [
        causes.length > 1 && {name: 'cause', of: each => each.cause, colour: colourOf},
        populations.length > 1 && {
          name: 'population',
          of: each => each.population,
          colour: name => nthColour(populations.indexOf(name)),
        },
      ].filter(Boolean);
      const byClass = {name: className, of: each => each.group, title: group => `${heading(className)} ${group}`};
      const grouping = pick('By', [byClass, ...ways]);
      const colouring = pick('Colour', ways) ?? {of: () => 'observed', colour: () => OTHER_COLOURS[1]};
      const scaled = pick('Show', ['centred', 'centred and scaled']) !== 'centred';
      note(
        'Each thin line is the observed log rate of one cause at one age, less its mean. The thick one is their fitted trend.',
      );
      if (scaled) note(' Each is scaled to a sum of squares of 1, and turned over if it mirrors the trend.');
      const groups = groupBy(all, grouping.of);
      if ([...groups.values()].some(members => members.length > MOST_SERIES_IN_A_PANEL))
        note(` A chart draws at most ${MOST_SERIES_IN_A_PANEL} of its series.`);
      const points = values => outcome.dataGrid.years.map((year, y) => [year, values[y]]);
      const drawn = [];
      panels(
        body,
        pick,
        levels([...groups.keys()]),
        group => `${grouping.title?.(group) ?? group} (${count(groups.get(group).length, 'series', 'series')})`,
        (panel, group, across) => {
          const {trend, observed} = groupLines(groups.get(group), scaled);
          const threads = spaced(observed, MOST_SERIES_IN_A_PANEL).map(each => ({
            owner: colouring.of(each),
            colour: colouring.colour(colouring.of(each)),
            style: 'thread',
            points: points(each.values),
          }));
          const series = [{name: 'fitted trend', colour: INK, width: 2.6, points: points(trend)}, ...threads];
          const y = scaled ? 'Scaled log rate' : 'Centred log rate';
          drawn.push(lineChart(panel, {x: 'Year', y, series, legend: false, narrow: across > 2, height: 230}));
        },
      );
      const entries = distinct(all.map(colouring.of)).map(name => ({
        name,
        colour: colouring.colour(name),
        style: 'line',
      }));
      chartLegend(body, [{name: 'fitted trend', colour: INK, style: 'line'}, ...entries], drawn);
    },
    {wide: true},
  );
}
