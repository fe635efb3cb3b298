// How the main figures answer to one thing at a time: the option that a sweep varies, and each cause.

const MOST_TORNADO_CAUSES = 20;

function sweepChart(body, option, base, points, quantiles) {
  const [x, y] = [heading(option), withUnit('Value', base.unit)];
  const decimals = decimalsOf(points.map(point => point.figure));
  const format = value => fixed(value, decimals);
  const colour = OTHER_COLOURS[1];
  if (points.some(point => Number.isNaN(Number(point.value)))) {
    const series = [{name: 'Change', colour, values: points.map(point => point.figure.change)}];
    const categories = points.map(point => point.value);
    const change = value => signed(value, decimals);
    return barChart(body, {x, y: withUnit('Change', base.unit), categories, series, lying: true, format: change});
  }
  const along = of => points.map(point => [Number(point.value), ...of(point.figure)]).sort((a, b) => a[0] - b[0]);
  const edges = ({spread}) => [spread.quantiles[0], spread.quantiles.at(-1)];
  const names = [quantiles[0], quantiles.at(-1)].map(each => `${percent(each)} quantile`);
  const bands = points.every(point => point.figure.spread) ? [{colour, names, points: along(edges)}] : [];
  const series = [
    {name: 'central path', colour, points: along(figure => [figure.central])},
    {name: 'baseline', colour: INK, style: 'dashed', width: 1, points: along(() => [base.central])},
  ];
  lineChart(body, {x, y, series, bands, format, labelledEnds: true});
}

function sweepCard(cards, {outcome, keys, titled}, name, valuation, figures) {
  const option = entryOf(keys.scenarios, name).sweep.option.replace(/^steps\.\d+\.|^projector\./, '');
  const members = outcome.scenarios.filter(scenario => scenario.name.startsWith(`${name}=`));
  card(cards, `${titled(valuation)} over ${name}`, (body, pick, note) => {
    const {name: where, figure} = pickFigure(pick, figures);
    const points = members
      .map(scenario => ({value: scenario.name.slice(name.length + 1), figure: scenario.figures.get(figure.key)}))
      .filter(point => point.figure);
    note([capital(where), scenarioInWords(keys, name)].filter(Boolean).join(': '));
    if (points.length === 0) return;
    if (figure.spread && outcome.quantiles.length > 1 && points.every(point => !Number.isNaN(Number(point.value))))
      note(`. The band is the ${intervalName(outcome.quantiles)}.`);
    sweepChart(body, option, figure, points, outcome.quantiles);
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
      numberColumn('In percent', row => signedPercent(row[side] / Math.abs(figure.central))),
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
