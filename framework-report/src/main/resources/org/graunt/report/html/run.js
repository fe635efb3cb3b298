// The report of a run: the choice of population, case and scenario, and the order of the sections.

function limitsOf(record, outcomes, wholes) {
  const detailed = outcomes.filter(outcome => outcome.detailed);
  const of = `of the ${count(record.outcomes, 'result')} (a result is one population in one case)`;
  const limits = [
    detailed.length < record.outcomes && `It has charts for the first ${number(detailed.length)} ${of}.`,
    outcomes.length < record.outcomes && `It has the main figures of the first ${number(outcomes.length)}.`,
    ...[...detailed, ...wholes]
      .filter(outcome => outcome.omitted.length)
      .map(
        ({population, case: name, omitted}) =>
          `For ${population} in case ${name} it lacks some or all of ${omitted.map(file => `${file}.csv`).join(', ')}.`,
      ),
  ].filter(Boolean);
  return limits.length ? [...limits, 'The rest is only in the CSV files, which are complete.'] : [];
}

function factsOf({outcome, keys}) {
  const span = years => (years.length > 1 ? `${years[0]} to ${years.at(-1)}` : String(years[0]));
  const {grid, dataGrid} = outcome;
  const paths = keys.simulation?.paths;
  const view = keys.simulation?.view === 'one-year' ? ', one-year view' : '';
  return [
    ['Data', dataInWords(keys)],
    [keys.data?.file ? 'Fitted years' : 'Base years', grid && span(dataGrid.years)],
    ['Projected to', grid && String(grid.years.at(-1))],
    ['Ages', grid && `${grid.ages[0].first} to ${grid.ages.at(-1).name.replace(/^\d+-/, '')}`],
    ['Model', typeOf(keys.model)],
    ['Projector', typeOf(keys.projector)],
    ['Dependence of causes', typeOf(keys.dependence)],
    ['Closure', typeOf(keys.closure)],
    ['Simulation', paths ? count(paths, 'path') + view : keys.model && 'none: central path only'],
  ];
}

function chosenView(record, outcomes, pick) {
  const populations = distinct(outcomes.map(outcome => outcome.population));
  const population = pick('Population', populations);
  const cases = outcomes.filter(each => each.population === population).map(each => ({name: each.case, outcome: each}));
  const {outcome} = pick('Case', cases);
  const scenario = pick('Scenario', outcome.scenarios.slice(1)) ?? null;
  const hasCases = outcomes.some(each => each.case !== 'base');
  return {outcomes, populations, hasCases, outcome, scenario, keys: keysOf(record, outcome.case)};
}

/** A view of each whole that the chosen population is part of, and then its own. `titled` tells their cards apart. */
function valuedViews(view, wholes) {
  const ofWhole = whole => ({
    ...view,
    outcomes: wholes,
    populations: distinct(wholes.map(each => each.population)),
    outcome: whole,
    scenario: whole.scenarios.find(({name}) => name === view.scenario?.name) ?? null,
    titled: name => `${name} (${whole.members.length > 2 ? whole.population : whole.members.join(' and ')})`,
  });
  const {population, case: caseName} = view.outcome;
  const own = wholes.filter(whole => whole.case === caseName && whole.members.includes(population));
  return [...own.map(ofWhole), {...view, titled: name => name}];
}

function showRun() {
  const [record] = blocks('record');
  const outcomes = blocks('outcome').map(readOutcome);
  const wholes = blocks('whole').map(readOutcome);
  outcomes.forEach(outcome => registerCauses(outcome.grid?.causes ?? []));
  showNotices(record, limitsOf(record, outcomes, wholes));
  masthead('Mortality projection', []);
  if (outcomes.length === 0) return;
  showPage((pick, section) => {
    const view = chosenView(record, outcomes, pick);
    const {outcome, scenario} = view;
    const valued = valuedViews(view, wholes);
    const eachValued = fill => cards => valued.forEach(each => fill(cards, each));
    const caseName = view.hasCases ? `case ${outcome.case}` : '';
    const subject = [outcome.population !== 'all' && outcome.population, caseName].filter(Boolean).join(', ');
    masthead('Mortality projection', factsOf(view));
    section('Summary', subject, cards => {
      valued.forEach(each => answerSection(cards, each));
      if (!outcome.detailed)
        add(
          cards,
          'p.note.wide',
          'The report has no room for the charts of this result. Its numbers are in the CSV files.',
        );
    });
    section('Checks', subject, cards =>
      checksSection(
        cards,
        valued.flatMap(each => each.outcome.checks),
      ),
    );
    section('Rates', subject, cards => ratesSection(cards, view));
    section('Scenario', [scenario?.name, subject].filter(Boolean).join(': '), cards => scenarioSection(cards, view));
    section('Sensitivities', subject, eachValued(sensitivitiesSection));
    section('Valuations', subject, eachValued(valuationsSection));
    section('Cash flows', subject, eachValued(cashFlowsSection));
    section('Uncertainty', subject, eachValued(distributionsSection));
    section('Fit', subject, cards => fitSection(cards, view));
    section('Parameters', subject, cards => parametersSection(cards, view));
    section('Methods', subject, cards => {
      methodsSection(cards, view);
      seriesCard(cards, view);
    });
    section('Basis', caseName, cards =>
      basisSection(cards, record, outcome.case, [
        'data',
        'model',
        'projector',
        'horizon',
        'dependence',
        'closure',
        'simulation',
        'scenarios',
        'valuations',
        'sensitivities',
      ]),
    );
  });
}
