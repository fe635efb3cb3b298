// How each valuation's figures vary over the simulated paths.

const varies = spread => spread?.histogram && spread.max > spread.min;

/** The outline of a histogram, as the percentage of paths in a bin of width `unit`, so that several can be compared. */
function histogramPoints({min, max, histogram}, unit) {
  const width = (max - min) / histogram.length;
  const paths = sum(histogram);
  return [0, ...histogram, 0].map((n, bin) => [min + (bin - 0.5) * width, (((100 * n) / paths) * unit) / width]);
}

/** A standard error, to two digits. */
function errorText(error) {
  return fixed(error, Math.max(0, decimalsFor(error ?? 0) - 2));
}

/** The standard errors of the outer quantiles, in a sentence. */
function monteCarloNote(errors) {
  const ends = errors.length > 1 ? [errors[0], errors.at(-1)] : errors;
  if (!ends.every(Number.isFinite)) return '';
  return ` Monte Carlo standard error: ${ends.map(errorText).join(' at the lower line and ')}${ends.length > 1 ? ' at the upper' : ''}.`;
}

function distributionCard(cards, {outcome, scenario, titled}, valuation, figures) {
  card(cards, `${titled(valuation)}: distribution`, (body, pick, note) => {
    const options = figures.map(figure => ({
      name: [figure.measure !== 'value' && figure.measure, whereAndWhen(figure)].filter(Boolean).join(', ') || 'value',
      figure,
    }));
    const leading = leadingFigure(figures);
    const {name, figure} = pick(
      'For',
      options,
      options.find(option => option.figure === leading),
    );
    const shocked = scenario?.figures.get(figure.key);
    const ofChange =
      pick('Of', varies(shocked?.changeSpread) ? ['the value', 'the change'] : ['the value']) === 'the change';
    const shown = (
      ofChange
        ? [[scenario, shocked.changeSpread]]
        : [
            [outcome.baseline, figure.spread],
            [scenario, shocked?.spread],
          ]
    ).filter(([, spread]) => varies(spread));
    const [first, {min, max, histogram, mean, sd, quantiles, errors}] = shown[0];
    const unit = (max - min) / histogram.length;
    const digits = value => fixed(value, Math.max(0, decimalsFor(sd) - 2));
    note(
      `${capital(name)}, over ${count(sum(histogram), 'path')}. ${ofChange ? 'The change' : 'It'} has mean ${digits(mean)} and standard` +
        ` deviation ${digits(sd)} under ${first.name}; dashed lines mark its ${intervalName(outcome.quantiles)}.` +
        monteCarloNote(errors),
    );
    lineChart(body, {
      x: withUnit(ofChange ? 'Change against the baseline' : heading(figure.measure), figure.unit),
      xText: digits,
      y: `Share of paths (% in a bin of ${tick(Number(unit.toPrecision(2)))})`,
      fromZero: true,
      height: 230,
      legend: true,
      format: share => `${fixed(share, 1)}%`,
      marks: distinct([quantiles[0], quantiles.at(-1)]).map(x => ({x})),
      series: shown.map(([owner, spread]) => ({
        name: owner.name,
        colour: scenarioColour(outcome, owner),
        step: true,
        width: 1.2,
        points: histogramPoints(spread, unit),
      })),
    });
  });
}

function distributionsSection(cards, view) {
  const simulated = [...view.outcome.baseline.figures.values()].filter(
    figure => varies(figure.spread) || varies(view.scenario?.figures.get(figure.key)?.spread),
  );
  groupBy(simulated, figure => figure.valuation).forEach((figures, valuation) =>
    distributionCard(cards, view, valuation, figures),
  );
}
