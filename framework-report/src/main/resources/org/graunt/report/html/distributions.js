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

function distributionCard(cards, view, valuation, figures) {
  const {outcome, scenario, titled} = view;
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
    note(`${capital(name)}.`);
    const {lines} = pickLines(pick, note, view, {
      has: each => each.figures.get(figure.key)?.spread?.histogram,
      scenarios: [outcome.baseline, scenario].filter(Boolean),
      own: [measuresOverlay(view, [figure], figures)],
    });
    const spreadsOf = part =>
      lines.map(line => ({...line, spread: figureOn(line, figure)?.[part]})).filter(line => varies(line.spread));
    const {shown, centred, x} =
      pick(
        'Of',
        [
          {name: 'the value', shown: spreadsOf('spread'), x: heading(figure.measure)},
          {name: 'the change', shown: spreadsOf('changeSpread'), x: 'Change against the baseline'},
          {name: 'the value less its mean', shown: spreadsOf('spread'), x: 'Difference from the mean', centred: true},
        ].filter(option => option.shown.length > (option.centred ? 1 : 0)),
      ) ?? {};
    if (!shown) return note(' It is the same on every path.');
    const shift = ({mean}) => (centred ? mean : 0);
    const marked =
      shown.find(line => line.outcome === outcome && figureOn(line, figure).key === figure.key) ?? shown[0];
    const {min, max, histogram, quantiles, errors} = marked.spread;
    const unit = (max - min) / histogram.length;
    const digits = value => fixed(value, Math.max(0, decimalsFor(extent(shown.map(line => line.spread.sd))[0]) - 2));
    note(
      ` Dashed lines mark the ${intervalName(outcome.quantiles)} of ${marked.name}, over ${count(sum(histogram), 'path')}.` +
        monteCarloNote(errors),
    );
    lineChart(body, {
      x: withUnit(x, figure.unit),
      xText: digits,
      y: `Share of paths (% in a bin of ${tick(Number(unit.toPrecision(2)))})`,
      fromZero: true,
      height: 230,
      legend: true,
      format: share => `${fixed(share, 1)}%`,
      marks: distinct([quantiles[0], quantiles.at(-1)]).map(edge => ({x: edge - shift(marked.spread)})),
      series: shown.map(({name: own, colour, spread}) => ({
        name: `${own} (mean ${digits(spread.mean)}, sd ${digits(spread.sd)})`,
        colour,
        step: true,
        width: 1.2,
        points: histogramPoints(spread, unit).map(([value, share]) => [value - shift(spread), share]),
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
