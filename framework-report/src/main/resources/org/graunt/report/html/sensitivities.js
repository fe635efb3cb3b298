// How the main figures answer to one thing at a time: the option that a sweep varies, and each cause.

const MOST_TORNADO_CAUSES = 20;

/** A sweep over names has bars of the changes. */
function sweepBars(body, option, base, points) {
  const decimals = decimalsOf(points.map(point => point.figure));
  barChart(body, {
    x: heading(option),
    y: withUnit('Change', base.unit),
    categories: points.map(point => point.value),
    series: [{name: 'Change', colour: OTHER_COLOURS[1], values: points.map(point => point.figure.change)}],
    lying: true,
    format: value => signed(value, decimals),
  });
}

/** A sweep over numbers has a line for the chosen result, with its baseline and interval, or for each case or population. */
function sweepLines(body, pick, note, view, option, base, points) {
  const {outcome} = view;
  const member = points[0].name;
  const overlay = pickLines(pick, note, view, {
    has: (_, each) => scenarioNamed(each, member)?.figures.has(base.key),
    scenarios: [outcome.baseline],
  });
  const at = (line, point) => ({...line, scenario: scenarioNamed(line.outcome, point.name)});
  const shown = pickShown(pick, view, {ofScenarios: true, lines: overlay.lines.map(line => at(line, points[0]))});
  const along = of => points.map(point => [Number(point.value), ...of(point)]).sort((a, b) => a[0] - b[0]);
  const valueOn = line => shown.of(line, each => each.scenario?.figures.get(base.key)?.central ?? NaN);
  const series = overlay.lines.map(line => ({...line, points: along(point => [valueOn(at(line, point))])}));
  if (!series.some(line => line.points.some(([, y]) => Number.isFinite(y)))) return nothingToCompare(body);
  const bands = [];
  if (overlay.ofScenarios) {
    Object.assign(series[0], {name: 'central path', colour: OTHER_COLOURS[1]});
    series.push({
      name: 'baseline',
      colour: INK,
      style: 'dashed',
      width: 1,
      points: along(() => [valueOn(overlay.lines[0])]),
    });
    if (shown.plain && points.every(point => point.figure.spread?.quantiles.length > 1)) {
      const names = [0, -1].map(n => `${percent(outcome.quantiles.at(n))} quantile`);
      const edges = ({figure: {spread}}) => [spread.quantiles[0], spread.quantiles.at(-1)];
      bands.push({colour: OTHER_COLOURS[1], names, points: along(edges)});
      note(` The band is the ${intervalName(outcome.quantiles)}.`);
    }
  }
  const decimals = decimalsOf(points.map(point => point.figure));
  const format = value => fixed(value, decimals);
  lineChart(body, {
    x: heading(option),
    format,
    ...shownSpec(shown, 'Value', base.unit),
    series,
    bands,
    labelledEnds: true,
  });
}

function sweepCard(cards, view, name, valuation, figures) {
  const {outcome, keys, titled} = view;
  const option = entryOf(keys.scenarios, name).sweep.option.replace(/^steps\.\d+\.|^projector\./, '');
  const members = outcome.scenarios.filter(scenario => scenario.name.startsWith(`${name}=`));
  card(cards, `${titled(valuation)} over ${name}`, (body, pick, note) => {
    const {name: where, figure} = pickFigure(pick, figures);
    const points = members
      .map(each => ({name: each.name, value: each.name.slice(name.length + 1), figure: each.figures.get(figure.key)}))
      .filter(point => point.figure);
    note(`${[capital(where), scenarioInWords(keys, name)].filter(Boolean).join(': ')}.`);
    if (points.length === 0) return;
    if (points.some(point => Number.isNaN(Number(point.value)))) sweepBars(body, option, figure, points);
    else sweepLines(body, pick, note, view, option, figure, points);
  });
}

/** Bars to either side of the baseline, the longest first. */
function tornadoCard(cards, {titled}, valuation, figures) {
  card(cards, `${titled(valuation)} by cause`, (body, pick, note) => {
    const {name, figure} = pickFigure(pick, figures);
    const reach = ({down, up}) => Math.max(Math.abs(down), Math.abs(up));
    const all = [...figure.sensitivities].sort((a, b) => reach(b) - reach(a));
    const causes = all.filter(({cause}) => cause !== TOTAL || all.length === 1);
    const shown = causes.slice(0, MOST_TORNADO_CAUSES);
    const decimals = Math.max(0, decimalsFor(reach(shown[0])) - 1);
    const format = value => signed(value, decimals);
    const size = percent(all[0].size);
    const total = all.length > 1 && all.find(({cause}) => cause === TOTAL);
    note(
      `${capital([name, 'the change'].filter(Boolean).join(': '))} from ${fixed(figure.central, decimals)} if a cause is` +
        ` ${size} lower or higher in all projected years.`,
    );
    if (total) note(` All causes together give ${format(total.down)} and ${format(total.up)}.`);
    if (shown.length < causes.length) note(' The smaller causes are in the table.');
    const series = [
      {name: `${size} lower`, colour: OTHER_COLOURS[1], values: shown.map(each => each.down)},
      {name: `${size} higher`, colour: OTHER_COLOURS[0], values: shown.map(each => each.up)},
    ];
    const categories = shown.map(({cause}) => causeName(cause));
    const y = withUnit('Change', figure.unit);
    barChart(body, {x: 'Cause', y, categories, series, lying: true, opposed: true, format});
    const columns = ['down', 'up'].flatMap((side, n) => [
      numberColumn(series[n].name, row => format(row[side])),
      numberColumn('In percent', row => signedPercent(row[side] / figure.whole)),
    ]);
    table(
      add(body, 'details.printed', el('summary', 'The numbers')),
      [{name: 'Cause', kind: 'name', cell: ({cause}) => causeName(cause)}, ...columns],
      all,
      {file: 'sensitivities.csv'},
    );
  });
}

function sensitivitiesSection(cards, view) {
  const byValuation = groupBy(mainFigures(view.outcome), figure => figure.valuation);
  byValuation.forEach((figures, valuation) => {
    const moved = figures.filter(({sensitivities}) => sensitivities.some(({down, up}) => down !== 0 || up !== 0));
    if (moved.length > 0) tornadoCard(cards, view, valuation, moved);
  });
  for (const [name, scenario] of Object.entries(view.keys.scenarios ?? {})) {
    if (scenario?.sweep) byValuation.forEach((figures, valuation) => sweepCard(cards, view, name, valuation, figures));
  }
}
