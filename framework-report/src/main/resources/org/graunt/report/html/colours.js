// Causes take Paul Tol's "muted" scheme and everything else Okabe and Ito's. Both suit colour-blind readers.

const INK = '#1c2733';
const SOFT = '#5a6877';
const RULE = '#e6eaef';
const CAUSE_COLOURS = [
  '#332288',
  '#cc6677',
  '#117733',
  '#88ccee',
  '#882255',
  '#44aa99',
  '#999933',
  '#aa4499',
  '#ddcc77',
];
const OTHER_COLOURS = ['#d55e00', '#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#7a7a7a'];
const DIVERGING = ['#2166ac', '#92c5de', '#f7f7f7', '#f4a582', '#b2182b'];
const SEQUENTIAL = ['#f2f6fa', '#92c5de', '#2166ac', '#0b2a4a'];

const causeNumbers = new Map();

/** Fixes the causes' colours for the whole report. */
function registerCauses(causes) {
  for (const cause of causes) {
    if (cause !== TOTAL && !causeNumbers.has(cause)) causeNumbers.set(cause, causeNumbers.size);
  }
}

/** Beyond a scheme's end, its colours come round again, lighter and darker in turn. */
function nthColour(n, scheme = OTHER_COLOURS) {
  const round = Math.floor(n / scheme.length);
  const colour = scheme[n % scheme.length];
  return round === 0 ? colour : echarts.color.lerp(0.45, [colour, round % 2 ? '#ffffff' : '#000000']);
}

/** The colour of a cause, or for any other name the nth of the other colours. */
function colourOf(name, n = 1) {
  if (name === TOTAL || name === null) return INK;
  return causeNumbers.has(name) ? nthColour(causeNumbers.get(name), CAUSE_COLOURS) : nthColour(n);
}

/** Whether an outcome has few enough scenarios for each to have a colour, and for all to be drawn together. */
function hasFewScenarios(outcome) {
  return outcome.scenarios.length <= OTHER_COLOURS.length + 1;
}

function scenarioColour(outcome, scenario) {
  if (scenario === outcome.baseline) return INK;
  return OTHER_COLOURS[hasFewScenarios(outcome) ? outcome.scenarios.indexOf(scenario) - 1 : 0];
}
