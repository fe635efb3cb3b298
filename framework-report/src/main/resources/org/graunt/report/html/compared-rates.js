// Death rates of several populations, cases, scenarios or causes in one chart, crude or net.

/** The rate on a line at the labels {cause, age, year}: its `rates`, its `netRates` or `observed`. NaN if it has none. */
function rateOn(line, kind, labels) {
  const {grid} = line.outcome;
  if (!line.scenario.rates) return NaN;
  const cause = grid.causes.indexOf(line.cause ?? labels.cause);
  const age = grid.ages.findIndex(band => band.name === labels.age.name);
  const year = labels.year - grid.years[0];
  if (cause < 0 || age < 0 || year < 0 || year >= grid.years.length) return NaN;
  const rate =
    kind === 'observed' ? observedRate(line.outcome, cause, age, year) : line.scenario[kind]?.(cause)?.[age][year];
  return PER * rate;
}

/** Lets the reader choose a course through the rates: its axis, and places {x, age, year} along it. */
function pickRateCourse(pick, outcome, initial) {
  const {ages, years} = outcome.grid;
  if (pick('Along', ages.length > 1 ? ['age', 'year'] : ['year'], initial) === 'age') {
    const year = years[pickYear(pick, outcome, outcome.dataGrid.years.at(-1))];
    return {axis: ageAxis(ages), where: `In ${year}`, places: ages.map(age => ({x: age.middle, age, year}))};
  }
  const age = ages[pickAge(pick, outcome)];
  const axis = {x: 'Year', marks: [projectionMark(outcome)]};
  return {axis, where: `At age ${age.name}`, places: years.map(year => ({x: year, age, year}))};
}

/** Each line's rates of one cause, and as dots those that were observed. Scenarios share their observations. */
function rateSeries({lines, ofScenarios}, shown, kinds, places, cause) {
  const along = (line, kind) =>
    places.map(place => [place.x, shown.of(line, each => rateOn(each, kind, {...place, cause}))]);
  const drawn = lines.flatMap((line, n) => {
    const {name, colour} = line;
    const modelled = kinds.map((kind, k) => ({
      name: k > 0 ? `${name}, net` : name,
      colour,
      style: k > 0 ? 'dashed' : 'line',
      width: 1.6,
      points: along(line, kind),
    }));
    const dots = {name: `${name}, observed`, owner: name, colour, style: 'dots', points: along(line, 'observed')};
    const tells = shown.plain || dots.points.some(([, y]) => Number.isFinite(y) && y !== (shown.ratios ? 1 : 0));
    return kinds[0] === 'rates' && tells && (n === 0 || !ofScenarios) ? [...modelled, dots] : modelled;
  });
  return drawn.filter(series => series.points.some(([, y]) => Number.isFinite(y)));
}

function comparedRatesCard(cards, view) {
  const {outcome} = view;
  const hasNet = Boolean(outcome.baseline.netRates);
  card(
    cards,
    hasNet ? 'Crude and net rates compared' : 'Rates compared',
    (body, pick, note) => {
      const {kinds} = pick('Rates', [
        ...(hasNet
          ? [
              {name: 'crude and net', kinds: ['rates', 'netRates']},
              {name: 'net', kinds: ['netRates']},
            ]
          : []),
        {name: 'crude', kinds: ['rates']},
      ]);
      const net = kinds.includes('netRates');
      const causes = causePositions(outcome.grid)
        .map(position => outcome.grid.causes[position])
        .filter(cause => !net || cause !== TOTAL)
        .map(cause => ({name: causeName(cause), colour: colourOf(cause), cause}));
      const {axis, where, places} = pickRateCourse(pick, outcome, net ? 'year' : 'age');
      note(`${where}, along the central path.`);
      const observed = hasData(outcome) && places[0].year <= outcome.dataGrid.years.at(-1);
      if (kinds[0] === 'rates' && observed) note(' Dots are observed rates.');
      if (net) note(' A net rate is that of a cause acting alone.');
      const overlay = pickLines(pick, note, view, {
        has: scenario => scenario[kinds[0]],
        own: [partsOverlay(view, 'causes', causes)],
        first: net ? [] : ['populations', 'cases', 'causes'],
      });
      const each = {name: 'each cause'};
      const chosen =
        overlay.by === 'causes'
          ? {}
          : pick('Cause', causes.length > 1 ? [each, ...causes] : causes, net ? each : causes[0]);
      const shown = pickShown(pick, view, overlay, axis.x === 'Age' ? ['log scale', 'rates'] : ['rates', 'log scale']);
      const log = shown.how === 'log scale';
      const entries = new Map();
      const draw = (parent, {cause}, narrow) => {
        const series = rateSeries(overlay, shown, kinds, places, cause);
        if (series.length === 0) return nothingToCompare(parent);
        series.filter(one => !one.owner).forEach(one => entries.set(one.name, one));
        const spec = shownSpec(
          shown,
          log && !narrow ? `${RATE}, logarithmic scale` : RATE,
          shown.plain ? '' : 'per 100,000',
        );
        const marks = [...(axis.marks ?? []), ...(spec.marks ?? [])];
        return lineChart(parent, {
          ...axis,
          ...spec,
          marks,
          log,
          series,
          narrow,
          legend: false,
          height: narrow ? PANEL_HEIGHT : 320,
        });
      };
      const drawn = [];
      if (chosen === each) {
        panels(
          body,
          pick,
          causes,
          cause => cause.name,
          (panel, cause, across) => drawn.push(draw(panel, cause, across > 2)),
        );
      } else {
        drawn.push(draw(body, chosen, false));
      }
      chartLegend(body, [...entries.values()], drawn.filter(Boolean));
    },
    {wide: true},
  );
}
