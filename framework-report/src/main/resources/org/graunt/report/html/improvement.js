// The heat map of yearly improvement: the data's in the past, and the projection's in the future.

const IMPROVEMENT_YEARS_AHEAD = 40;
const IMPROVEMENT_LAST_AGE = 100;

/** Standard deviations of the kernel, in years of age and in calendar years. */
const SMOOTHINGS = [
  {name: 'light', ages: 1.2, years: 2},
  {name: 'strong', ages: 3, years: 3.5},
  {name: 'none', ages: 0, years: 0},
];

const improvementOf = (before, after) => 1 - Math.expm1(-after) / Math.expm1(-before);

/** Observed {rate, exposure} by age and year; null where there is none, or the year was left out of the fit. */
function observedCells(outcome, cause) {
  const {causes, ages, years} = outcome.dataGrid;
  const exposure = outcome.exposure(cause < causes.length ? cause : 0);
  return ages.slice(0, outcome.grid.ages.length).map((_, a) =>
    years.map((year, y) => {
      const rate = observedRate(outcome, cause, a, y);
      return Number.isFinite(rate) && !outcome.excludedYears.includes(year) ? {rate, exposure: exposure[a][y]} : null;
    }),
  );
}

/**
 * The score and the information for the slope of one age's log rate between the years y − 1 and y, in a Poisson
 * regression on the years around them. At a slope of nil both have a closed form, which cells without deaths do not upset.
 */
function slopeEvidence(row, y, width) {
  const near = row
    .map((cell, t) => cell && {...cell, t, weight: cell.exposure * Math.exp(-0.5 * ((t - y + 0.5) / width) ** 2)})
    .filter(cell => cell && Math.abs(cell.t - y + 0.5) <= 3 * width);
  const total = sum(near.map(cell => cell.weight));
  const mean = of => sum(near.map(cell => cell.weight * of(cell))) / total;
  const [middle, level] = [mean(cell => cell.t), mean(cell => cell.rate)];
  return {
    level,
    score: total * mean(cell => (cell.t - middle) * cell.rate) || 0,
    information: total * level * mean(cell => (cell.t - middle) ** 2) || 0,
  };
}

/** The data's improvement by age and year; NaN where it or the year before was not observed. */
function pastImprovement(cells, bands, smoothing) {
  const known = (row, y) => row[y] && row[y - 1];
  if (smoothing.years === 0) {
    return cells.map(row => row.map((cell, y) => (known(row, y) ? improvementOf(row[y - 1].rate, cell.rate) : NaN)));
  }
  const evidence = cells.map(row => row.map((_, y) => slopeEvidence(row, y, smoothing.years)));
  return cells.map((row, a) => {
    // Infants' mortality has a course of its own, and enough deaths to swamp the ages beside it.
    const weights = cells.map((_, b) =>
      a !== b && (bands[a].first === 0 || bands[b].first === 0)
        ? 0
        : Math.exp(-0.5 * ((bands[b].middle - bands[a].middle) / smoothing.ages) ** 2),
    );
    return row.map((_, y) => {
      const pooled = part => sum(weights.map((weight, b) => weight * evidence[b][y][part]));
      const slope = pooled('score') / pooled('information');
      const {level} = evidence[a][y];
      if (!known(row, y)) return NaN;
      return level > 0 ? improvementOf(level, level * Math.exp(slope)) : 1 - Math.exp(slope);
    });
  });
}

/** Cells [year, age, improvement], from the second year on. The first projected year has none. */
function improvementCells(outcome, scenario, cause, smoothing) {
  const {grid, dataGrid} = outcome;
  const fitted = dataGrid.years.length;
  const past = hasData(outcome) && pastImprovement(observedCells(outcome, cause), grid.ages, smoothing);
  const rates = scenario.rates(cause);
  const lastAge = Math.max(IMPROVEMENT_LAST_AGE, dataGrid.ages.at(-1).first);
  const ages = grid.ages.filter(band => band.first <= lastAge);
  const years = grid.years.slice(1, fitted + IMPROVEMENT_YEARS_AHEAD);
  const at = (a, y) => {
    if (!past || y > fitted) return improvementOf(rates[a][y - 1], rates[a][y]);
    return past[a]?.[y] ?? NaN;
  };
  const cells = ages.flatMap((_, a) => years.map((year, y) => [y, a, 100 * at(a, y + 1)]));
  return {ages, years, cells: cells.filter(cell => Number.isFinite(cell[2]))};
}

function improvementCard(cards, {outcome}) {
  const {grid, dataGrid, baseline} = outcome;
  if (improvementCells(outcome, baseline, grid.causes.length - 1, SMOOTHINGS.at(-1)).cells.length === 0) return;
  card(
    cards,
    'Improvement by age and year',
    (body, pick, note) => {
      const causes = causePositions(grid).map(position => ({name: causeName(grid.causes[position]), position}));
      const cause = pick('Cause', causes).position;
      const moved = outcome.scenarios.filter(
        each => each.rates && (each === baseline || each.rates(cause) !== baseline.rates(cause)),
      );
      const scenario = pick('Under', moved);
      const smoothing = hasData(outcome) ? pick('Smoothing', SMOOTHINGS) : null;
      const last = dataGrid.years.at(-1);
      note('The yearly fall in the probability of death. Diagonal streaks are cohorts, and upright ones are periods.');
      if (smoothing) {
        note(
          ` Up to ${last} it is that of the data, and from ${last + 2} that of the central projection. ${last + 1} is blank,` +
            ' since it holds the step from one to the other, as are years and ages that were not fitted.',
        );
      }
      const {ages, years, cells} = improvementCells(outcome, scenario, cause, smoothing);
      if (cells.length === 0) return note(' This cause has no rates to compare.');
      const values = cells.map(cell => cell[2]);
      const sizes = Float64Array.from(values, Math.abs).sort();
      const scale = {
        ...shades(values, Math.max(1, Math.ceil(sizes[Math.floor(0.98 * sizes.length)]))),
        colours: [...DIVERGING].reverse(),
      };
      const value = 'Improvement (% a year)';
      const rows = ages.map(band => band.name);
      heatMap(body, {x: 'Year', y: 'Age', value, columns: years.map(String), rows, cells, scale, height: 380});
      scaleLegend(body, value, scale);
    },
    {wide: true},
  );
}
