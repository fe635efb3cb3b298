// What one chart lays side by side: scenarios, cases or populations, as values, differences or ratios.
// A line is {name, colour, outcome, scenario}, and may hold more, such as a cause, for the chart that draws it.

const MOST_LINES = 12;

/** The baseline and the scenarios that are drawn with it: all if they are few, else the chosen one. */
function drawnScenarios({outcome, scenario}) {
  return hasFewScenarios(outcome) ? outcome.scenarios : [outcome.baseline, scenario];
}

function scenarioNamed(outcome, name) {
  return outcome?.scenarios.find(each => each.name === name);
}

/** Of more items than a chart can hold, the page that has the chosen one. */
function pageWith(items, chosen) {
  const from = MOST_LINES * Math.floor(Math.max(0, items.indexOf(chosen)) / MOST_LINES);
  return items.slice(from, from + MOST_LINES);
}

function scenarioOverlay({outcome}, scenarios, has) {
  const lines = scenarios
    .filter(scenario => has(scenario, outcome))
    .map(scenario => ({name: scenario.name, colour: scenarioColour(outcome, scenario), outcome, scenario}));
  return {name: 'scenarios', ofScenarios: true, size: lines.length, lines: () => lines};
}

/** The baseline, and every sweep at the value that the chosen scenario has. */
function sweepsOverlay({outcome, scenario}, has) {
  const ending = /=[^=]*$/.exec(scenario?.name ?? '')?.[0];
  const alike = outcome.scenarios.filter(each => ending && each.name.endsWith(ending) && has(each, outcome));
  const lines = [outcome.baseline, ...pageWith(alike, scenario)].map((each, n) => ({
    name: each.name,
    colour: n === 0 ? INK : nthColour(n - 1),
    outcome,
    scenario: each,
  }));
  return {name: 'sweeps', ofScenarios: true, size: alike.length, lines: () => lines};
}

/** The outcomes that differ from the chosen one in `key` alone, which is their case or their population. */
function outcomeOverlay({outcomes, outcome}, has, key) {
  const other = key === 'case' ? 'population' : 'case';
  const all = outcomes.filter(each => each[other] === outcome[other] && has(each.baseline, each));
  const lines = under =>
    pageWith(all, outcome)
      .map((each, n) => ({
        name: each[key],
        colour: nthColour(n),
        outcome: each,
        scenario: scenarioNamed(each, under.name),
      }))
      .filter(line => line.scenario && has(line.scenario, line.outcome));
  return {name: `${key}s`, size: all.length, paged: all.length > MOST_LINES, lines};
}

/** An overlay within one outcome and scenario, such as that of the causes. Each part has a name and a colour. */
function partsOverlay({outcome}, name, parts) {
  return {name, size: parts.length, lines: scenario => parts.map(part => ({...part, outcome, scenario}))};
}

/**
 * Lets the reader choose what the lines are, and returns the overlay's name and its lines. has(scenario, outcome) says
 * whether there is anything to draw. `own` are the chart's further overlays, and `first` names those to start with.
 * Other lines than scenarios start under the baseline, or if `shocked` under the chosen scenario.
 */
function pickLines(pick, note, view, {has, own = [], first = [], shocked = false, scenarios = drawnScenarios(view)}) {
  const under = scenarios.length > 1;
  const usual = scenarioOverlay(view, scenarios, has);
  const others = ['case', 'population'].map(key => outcomeOverlay(view, has, key));
  const several = [
    usual,
    ...[...(under ? [sweepsOverlay(view, has)] : []), ...others, ...own].filter(({size}) => size > 1),
  ];
  const initial = first.map(name => several.find(overlay => overlay.name === name && overlay.size > 1)).find(Boolean);
  const options = several.map(overlay => (overlay.size > 1 ? overlay : {...overlay, name: 'nothing'}));
  const overlay = pick('Compare', options, initial);
  const unders = [view.outcome.baseline, view.scenario].filter(each => each && has(each, view.outcome));
  const asks = under && !overlay.ofScenarios && unders.length > 1;
  const scenario = asks ? pick('Under', unders, unders[shocked ? 1 : 0]) : view.outcome.baseline;
  if (asks) note(` Under ${scenario.name}.`);
  if (overlay.paged)
    note(` Of the ${number(overlay.size)} ${overlay.name}, these are the ones listed near the chosen one.`);
  return {by: overlay.name, ofScenarios: Boolean(overlay.ofScenarios), lines: overlay.lines(scenario)};
}

/** What lines can be set against: their own baseline, or that of a case. Each turns a line into its reference. */
function baselineReferences({outcomes, outcome, keys}) {
  const cases = outcomes.filter(each => each.population === outcome.population).map(each => each.case);
  const ofCase = name => ({
    name: `the baseline of ${name}`,
    preferred: name === keys.output?.['ratios-to'],
    of: line => {
      const found = outcomes.find(each => each.case === name && each.population === line.outcome.population);
      return {...line, outcome: found, scenario: found?.baseline};
    },
  });
  const own = {name: 'the baseline', of: line => ({...line, scenario: line.outcome.baseline})};
  return [...(outcome.scenarios.length > 1 ? [own] : []), ...(cases.length > 1 ? cases.map(ofCase) : [])];
}

const SHOWN_AS_IS = {plain: true, of: (line, valueOf) => valueOf(line), title: withUnit};

/**
 * Lets the reader choose between values, and differences from a reference or ratios to it. Of the result,
 * of(line, valueOf) is the number to draw, and title(name, unit) names the axis. `plain` names the ways to show values.
 */
function pickShown(pick, view, {ofScenarios, lines}, plain = ['values']) {
  const baselines = baselineReferences(view).filter(
    ({name}) => name !== 'the baseline' || lines.some(line => line.scenario !== line.outcome.baseline),
  );
  const others = ofScenarios || lines.length < 2 ? [] : lines.map(line => ({name: line.name, of: () => line}));
  const references = [...others, ...baselines];
  const how = pick('Show', references.length ? [...plain, 'differences', 'ratios'] : plain);
  if (plain.includes(how)) return {...SHOWN_AS_IS, how};
  const reference = pick(
    'Against',
    references,
    references.find(each => each.preferred),
  );
  const ratios = how === 'ratios';
  return {
    how,
    ratios,
    of: (line, valueOf) => {
      const other = reference.of(line);
      const base = other.scenario ? valueOf(other) : NaN;
      return ratios ? valueOf(line) / base : valueOf(line) - base;
    },
    title: (_, unit) => (ratios ? `Ratio to ${reference.name}` : withUnit(`Difference from ${reference.name}`, unit)),
  };
}

function nothingToCompare(parent) {
  add(parent, 'p.note', 'There is nothing to draw. The reference may lack these figures, or be 0.');
}

/** The part of a line chart's spec that suits what is shown. */
function shownSpec(shown, name, unit) {
  const y = shown.title(name, unit);
  return shown.ratios ? {y, marks: [{y: 1}], format: ratio => fixed(ratio, 4)} : {y, fromZero: !shown.plain};
}
