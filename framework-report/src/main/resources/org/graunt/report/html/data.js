// Reads an outcome as OutcomeData.java writes it.

const DIGIT_VALUES = new Map(
  [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'].map((c, i) => [c, i]),
);

/** The inverse of SurfaceCode.java: the values of each age, by year. */
function decode(code, years) {
  const rows = [];
  for (let at = 0; at < code.length;) {
    const row = new Float64Array(years);
    for (let year = 0, level = 0, slope = 0; year < years; year++) {
      let folded = 0;
      for (let shift = 0, digit = 32; digit >= 32; shift += 5) {
        digit = DIGIT_VALUES.get(code[at++]);
        folded |= (digit & 31) << shift;
      }
      const step = slope + ((folded >>> 1) ^ -(folded & 1));
      level += step;
      slope = year === 0 ? 0 : step;
      row[year] = level === 0 ? 0 : Math.exp(level / 32768 - 40);
    }
    rows.push(row);
  }
  return rows;
}

function readGrid([causes, ages, first, last]) {
  return {causes, ages: ages.map(ageBand), years: Array.from({length: last - first + 1}, (_, i) => first + i)};
}

function readSpread(spread) {
  if (!spread) return null;
  const [quantiles, mean, sd, min, max, histogram, errors] = spread;
  return {quantiles, mean, sd, min, max, histogram, errors};
}

/** A figure's key, which is the same in every outcome. */
function keyOf({valuation, measure, cause, age, year, unit}) {
  return JSON.stringify([valuation, measure, cause, age?.name ?? null, year, unit]);
}

/** Gives each scenario its figures by key. */
function readFigures(scenarios, [labels, rowsByScenario] = [[], []]) {
  const keys = labels.map(label => JSON.stringify(label));
  scenarios.forEach((scenario, s) => {
    scenario.figures = new Map();
    for (const [n, central, spread, changeSpread, se] of rowsByScenario[s] ?? []) {
      const [valuation, measure, cause, age, year, unit] = labels[n];
      const base = s === 0 ? NaN : (scenarios[0].figures.get(keys[n])?.central ?? NaN);
      scenario.figures.set(keys[n], {
        key: keys[n],
        valuation,
        measure,
        cause,
        age: age === null ? null : ageBand(age),
        year,
        unit,
        central,
        change: central - base,
        spread: readSpread(spread),
        changeSpread: readSpread(changeSpread),
        se,
        sensitivities: [],
      });
    }
  });
}

/** Gives the outcome its deaths, exposure and fitted rates, and each scenario its rates and bands, as functions of the cause. */
function readRates(outcome, {observed, scenarios}) {
  const seen = [];
  const surface = (causes, grid) => {
    const own = causes.map(code => (typeof code === 'string' ? seen[seen.push({code}) - 1] : seen[code]));
    return cause => own[cause] && (own[cause].rows ??= decode(own[cause].code, grid.years.length));
  };
  [outcome.deaths, outcome.exposure, outcome.fitted] = observed.map(causes => surface(causes, outcome.dataGrid));
  scenarios.forEach((surfaces, s) => {
    const [rates, netRates, ...edges] = surfaces.map(causes => causes && surface(causes, outcome.grid));
    const bands = [];
    for (let n = 0; 2 * n < edges.length; n++) {
      bands.push({
        low: edges[2 * n],
        high: edges[2 * n + 1],
        quantiles: [outcome.quantiles[n], outcome.quantiles.at(-1 - n)],
      });
    }
    Object.assign(outcome.scenarios[s], {rates, netRates, bands});
  });
}

/**
 * Gives each figure its change as a share of the baseline's. A balance of two sides, such as a swap's value, has none,
 * since that would be a share of what happens to be left over. It is known by being nil or below in the baseline, or
 * below nil in a scenario or at a quantile.
 */
function addRelativeChanges({baseline, scenarios}) {
  for (const base of baseline.figures.values()) {
    const all = scenarios.map(scenario => scenario.figures.get(base.key)).filter(Boolean);
    const isBalance = base.central === 0 || all.some(({central, spread}) => central < 0 || spread?.quantiles[0] < 0);
    base.whole = isBalance ? NaN : base.central;
    all.forEach(figure => (figure.relativeChange = figure.change / base.whole));
  }
}

function readOutcome(json) {
  const scenarios = json.scenarios.map(name => ({name}));
  const outcome = {
    population: json.population,
    case: json.case,
    members: json.members,
    quantiles: json.quantiles,
    scenarios,
    baseline: scenarios[0],
    grid: json.grid && readGrid(json.grid),
    dataGrid: json.dataGrid && readGrid(json.dataGrid),
    hasCounts: json.hasCounts,
    excludedYears: json.excludedYears,
    detailed: Boolean(json.grid),
    omitted: json.omitted ?? [],
    checks: (json.checks ?? []).map(([scenario, name, value, limit, passed, finding, remedy]) => ({
      scenario,
      name,
      value,
      limit,
      passed,
      finding,
      remedy,
    })),
    statistics: (json.statistics ?? []).map(([name, cause, value]) => ({name, cause, value})),
    parameters: (json.parameters ?? []).map(([name, cause, age, year, value, se, spread]) => ({
      name,
      cause,
      age: age === null ? null : ageBand(age),
      year,
      value,
      se,
      spread: readSpread(spread),
    })),
    tables: (json.tables ?? [])
      .filter(Boolean)
      .map(([name, title, columns, rows, chart]) => ({name, title, columns, rows, chart})),
  };
  readFigures(scenarios, json.figures ?? undefined);
  const figures = [...outcome.baseline.figures.values()];
  for (const [n, cause, size, down, up] of json.sensitivities ?? [])
    figures[n].sensitivities.push({cause, size, down, up});
  scenarios.forEach((scenario, s) => (scenario.cashFlows = (json.cashFlows?.[s] ?? []).map(readCashFlow)));
  addRelativeChanges(outcome);
  if (json.rates) readRates(outcome, json.rates);
  return outcome;
}

/** The observed rate at these positions in the grid of the rates; NaN where there is none. */
function observedRate(outcome, cause, age, year) {
  const {causes, ages, years} = outcome.dataGrid;
  if (year >= years.length || ages[age]?.name !== outcome.grid.ages[age].name) return NaN;
  const rate = c => outcome.deaths(c)[age][year] / outcome.exposure(c)[age][year];
  return cause < causes.length ? rate(cause) : sum(causes.map((_, c) => rate(c)));
}

function hasData(outcome) {
  return outcome.dataGrid.causes.some((_, cause) => outcome.exposure(cause).some(row => row.some(value => value > 0)));
}

/** The positions of the causes to draw: the total and then each cause, or a single cause alone. */
function causePositions({causes}) {
  const total = causes.length - 1;
  return total === 1 ? [0] : [total, ...causes.slice(0, total).keys()];
}

/** The band that holds an age, or the nearest. */
function bandNear(ages, age) {
  return ages.findLast(band => band.first <= age) ?? ages[0];
}

/** A figure's cause, age and year in words. */
function whereAndWhen({cause, age, year}) {
  return [cause !== null && causeName(cause), age && `age ${age.name}`, year !== null && `in ${year}`]
    .filter(Boolean)
    .join(', ')
    .replace(', in ', ' in ');
}
