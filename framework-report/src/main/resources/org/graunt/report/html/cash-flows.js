// Each valuation's cash flows by calendar year, with their intervals, in the baseline and under the scenarios.

/** As a share of the largest payment. */
const LEAST_FLOW_IN_VIEW = 0.001;

/** A line as CashFlowData.java writes it. Each amount has [central, low, high] by year. */
function readCashFlow([valuation, line, firstYear, benefits, premiums, net]) {
  return {valuation, line, firstYear, benefits, premiums: premiums ?? [], net: net ?? benefits, hasNet: Boolean(net)};
}

/** Points [year, central, low, high] of an amount. Nothing flows in the years for which a scenario has no rows. */
function flowPoints(flow, amount, years) {
  return years.map(year => {
    const [central, low, high] = flow?.[amount][year - flow.firstYear] ?? [0, 0, 0];
    return [year, central, low, high];
  });
}

/** The years from the first payment to the last that would show in a chart. */
function yearsInView(flows, amount) {
  const sizes = flows.flatMap(flow =>
    flow[amount].map((values, n) => [flow.firstYear + n, Math.max(...values.map(Math.abs))]),
  );
  const least = LEAST_FLOW_IN_VIEW * extent(sizes.map(([, size]) => size))[1];
  const first = extent(flows.map(flow => flow.firstYear))[0];
  const last = Math.max(first, ...sizes.filter(([, size]) => size >= least).map(([year]) => year));
  return Array.from({length: last - first + 1}, (_, n) => first + n);
}

function cashFlowCard(cards, view, valuation, flows) {
  const {outcome} = view;
  card(cards, `${view.titled(valuation)}: cash flows`, (body, pick, note) => {
    const lines = distinct(flows.map(flow => flow.line));
    const line = pick('Line', lines, lines.includes('total') ? 'total' : lines[0]);
    const own = flows.filter(flow => flow.line === line);
    const amount = pick('Amount', own.some(flow => flow.hasNet) ? ['net', 'benefits', 'premiums'] : ['benefits']);
    const changes = pick('Show', view.scenario ? ['values', 'changes'] : []) === 'changes';
    const years = yearsInView(own, amount);
    const pointsOf = scenario =>
      flowPoints(
        scenario.cashFlows.find(flow => own.includes(flow)),
        amount,
        years,
      );
    const base = pointsOf(outcome.baseline);
    const series = drawnScenarios(view)
      .slice(changes ? 1 : 0)
      .map(scenario => ({
        name: scenario.name,
        colour: scenarioColour(outcome, scenario),
        points: pointsOf(scenario).map(([year, central], n) => [year, central - (changes ? base[n][1] : 0)]),
      }));
    const simulated = !changes && own.every(flow => flow.benefits[0].length > 1);
    const bands = (simulated ? [outcome.baseline, view.scenario].filter(Boolean) : []).map(scenario => ({
      colour: scenarioColour(outcome, scenario),
      names: [0, -1].map(n => `${scenario.name}, ${percent(outcome.quantiles.at(n))} quantile`),
      points: pointsOf(scenario).map(([year, , low, high]) => [year, low, high]),
    }));
    const what = amount === 'net' ? 'Benefits and expenses less premiums' : capital(amount);
    note(
      `${what} in each calendar year, not discounted, along the central path.` +
        (simulated ? ` The shading is the ${intervalName(outcome.quantiles)}.` : ''),
    );
    lineChart(body, {
      x: 'Year',
      y: changes ? 'Change against the baseline' : amount === 'net' ? 'Net payments' : capital(amount),
      series,
      bands,
      fromZero: true,
      legend: Boolean(view.scenario),
    });
  });
}

function cashFlowsSection(cards, view) {
  const all = view.outcome.scenarios.flatMap(scenario => scenario.cashFlows);
  groupBy(all, flow => flow.valuation).forEach((flows, valuation) => cashFlowCard(cards, view, valuation, flows));
}
