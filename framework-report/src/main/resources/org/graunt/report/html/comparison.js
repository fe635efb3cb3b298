// What changed between two stored runs. The page's data has the runs, the faults in their results, a summary, and the
// tables of the comparison's CSV files. A table of figures also has its leading statistic and its count of main rows.

const NUMBER_COLUMNS = ['statistic', 'matched', 'a', 'b', 'difference', 'relative', 'se', 'within-error'];
const USUAL_LABELS = {case: 'base', scenario: 'baseline', measure: 'value'};
const ONE_SIDED = {'only-a': 'only in A', 'only-b': 'only in B'};

function showComparison() {
  const [{runs, faults, summary, leading, tables}] = blocks('comparison');
  for (const own of tables) {
    own.rows = own.rows.map(row => Object.fromEntries(own.columns.map((name, i) => [name, row[i]])));
  }
  const rowsOf = name => tables.find(own => own.name === name)?.rows ?? [];
  const basis = (...topics) => rowsOf('compare-basis').filter(row => topics.includes(row.topic));
  const files = tables.filter(own => own.statistic).map(withFigures);
  const first = files.find(own => own.name === leading);

  masthead(
    'What changed',
    runs.map((run, i) => [i === 0 ? 'From A' : 'To B', `${run.name} (Graunt ${run.version})`]),
  );
  comparisonNotices(faults, basis('check'), tables);
  showPage((pick, section) => {
    section('Figures', 'B against A', cards => {
      card(cards, 'In short', body => add(body, 'ul', ...summary.map(sentence => el('li', sentence))), {wide: true});
      if (first) mainFigureCards(cards, first, basis('assumption', 'file'));
    });
    section('Basis', 'What may be why', cards => {
      changeCard(cards, 'Assumptions', basis('assumption'), 'The manifests with their defaults filled in.');
      changeCard(cards, 'Input files', basis('file'), 'With the first digits of their SHA-256 checksums.');
      changeCard(cards, 'Data', basis('data'), 'The observed rates, as each run grouped them.');
      changeCard(cards, 'Software', basis('version', 'correction'), '');
      changeCard(cards, 'Results that are not as their run wrote them', basis('result'), '');
    });
    section('Mortality', 'The baseline, with ages weighted by the life table of A', cards =>
      mortalityCards(cards, rowsOf('compare-rates')),
    );
    section('Checks', '', cards => changeCard(cards, 'Checks that fail in either run', basis('check'), ''));
    section('Every figure', '', cards => files.forEach(own => everyFigureCard(cards, own)));
  });
}

function isNewFailure(row) {
  return row.topic === 'check' && row.b === 'failed' && row.a !== 'failed';
}

function comparisonNotices(faults, checks, tables) {
  const parent = document.getElementById('notices');
  if (faults.length > 0) notice(parent, 'failure', 'Do not rely on this comparison', faults);
  const failed = checks.filter(isNewFailure).map(row => `[${row.where}] ${row.item}: ${row.note}`);
  if (failed.length > 0)
    notice(parent, 'failure', `${count(failed.length, 'check fails', 'checks fail')} in B alone`, failed);
  const cut = tables
    .filter(own => own.count > own.rows.length)
    .map(own => `It has ${number(own.rows.length)} of the ${number(own.count)} rows of ${own.name}.csv.`);
  if (cut.length > 0) notice(parent, 'limit', 'This page does not hold everything', cut);
}

/** Gathers a table's rows, one for each statistic, into figures. */
function withFigures(own) {
  const labels = own.columns.filter(name => !NUMBER_COLUMNS.includes(name));
  own.rows.forEach((row, i) => (row.isMain = i < own.main));
  const figures = [...groupBy(own.rows, row => JSON.stringify(labels.map(name => row[name]))).values()].map(rows => ({
    ...rows[0],
    statistics: new Map(rows.map(row => [row.statistic, row])),
  }));
  return {...own, labels: labels.filter(name => !name.startsWith('year-')), figures};
}

function statisticsOf(figures) {
  return distinct(figures.flatMap(figure => [...figure.statistics.keys()]));
}

/** Narrows the rows to the reader's choice in one column, if it has several values. */
function narrowed(rows, pick, column, initial) {
  const values = distinct(rows.map(row => row[column])).filter(Boolean);
  if (values.length < 2) return rows;
  const options = [{name: '(all)'}, ...values];
  const chosen = pick(heading(column), options, values.includes(initial) ? initial : options[0]);
  return chosen === options[0] ? rows : rows.filter(row => row[column] === chosen);
}

function mainFigureCards(cards, own, changes) {
  const title = own.statistic === 'error' ? 'Mean absolute errors' : 'Main figures';
  const draw = (body, pick, note) => {
    let figures = own.figures.filter(figure => figure.isMain);
    figures = narrowed(narrowed(figures, pick, 'population'), pick, 'case');
    figures = narrowed(figures, pick, 'scenario', 'baseline');
    const quantiles = statisticsOf(figures)
      .filter(name => /^q\d/.test(name))
      .sort();
    const outer = quantiles.length > 2 ? [quantiles[0], quantiles.at(-1)] : quantiles;
    const more = outer.map(name =>
      numberColumn(`Change in ${percent(Number(name.slice(1)))} quantile`, figure =>
        changeCell(figure.statistics.get(name)),
      ),
    );
    const ownChanges = {name: 'Keys changed', cell: figure => ownKeys(figure, changes)};
    figureTable(body, own, figures, own.statistic, [...more, ownChanges]);
    note(figureNote(figures, [own.statistic, ...outer]));
  };
  card(cards, title, draw, {wide: true});
}

/** The options of a figure's valuation that differ between the runs, or whose files do. */
function ownKeys(figure, changes) {
  const whole = `valuations.${figure.valuation}`;
  const own = changes.filter(row => row.where === '' || row.where.split('; ').includes(`case ${figure.case}`));
  // A valuation of another type is listed as a whole.
  if (own.some(row => row.item === whole && row.a !== '' && row.b !== '')) return 'type';
  const keys = own.flatMap(row => (row.topic === 'file' ? row.item.split(/, (?=[a-z-]+\.)/) : [row.item]));
  const options = keys.filter(key => key.startsWith(`${whole}.`)).map(key => key.slice(whole.length + 1).split('.')[0]);
  return distinct(options).join(', ');
}

function everyFigureCard(cards, own) {
  const draw = (body, pick, note) => {
    let figures = own.figures;
    const sides = ['all figures', 'those in one run only'];
    if (figures.some(figure => figure.matched in ONE_SIDED) && pick('Show', sides) === sides[1])
      figures = figures.filter(figure => figure.matched in ONE_SIDED);
    for (const column of ['population', 'case', 'scenario', 'valuation', 'measure', 'metric']) {
      figures = narrowed(figures, pick, column);
    }
    const statistic = pick('Statistic', statisticsOf(figures), own.statistic);
    figures = figures.filter(figure => figure.statistics.has(statistic));
    const error = numberColumn('Standard error', figure => {
      const {se} = figure.statistics.get(statistic);
      return se === null ? '' : number(se);
    });
    figureTable(body, own, figures, statistic, [error]);
    note(figureNote(figures, [statistic]));
  };
  card(cards, own.name.replace('compare-', '') + '.csv', draw, {wide: true});
}

function figureNote(figures, statistics) {
  const moved = figures.some(figure => figure.matched === 'year-moved');
  const noise = figures.some(figure => statistics.some(name => figure.statistics.get(name)?.['within-error'] === 1));
  return [
    moved && 'An arrow between years means that the valuation starts in another year in B.',
    noise && '~ marks a change that is within Monte Carlo error.',
  ]
    .filter(Boolean)
    .join(' ');
}

function figureTable(body, own, figures, statistic, more) {
  const of = figure => figure.statistics.get(statistic) ?? {};
  const amount = side => figure => fixed(of(figure)[side], decimalsOfPair(of(figure)));
  const isUsual = name => figures.every(figure => figure[name] === USUAL_LABELS[name]);
  const label = (figure, name) => (name === 'population' ? figure.population || 'all populations' : figure[name]);
  const widest = Math.max(...figures.slice(0, MOST_ROWS).map(figure => Math.abs(of(figure).relative ?? 0)));
  table(
    body,
    [
      ...own.labels
        .filter(name => !isUsual(name))
        .map(name => ({name: heading(name), kind: 'name', cell: figure => label(figure, name)})),
      {name: 'Year', kind: 'name', cell: yearsCell},
      numberColumn('A', amount('a')),
      numberColumn('B', amount('b')),
      numberColumn('Change', figure => el('strong', ONE_SIDED[of(figure).matched] ?? changeCell(of(figure)))),
      numberColumn('%', figure => (Number.isFinite(of(figure).relative) ? signedPercent(of(figure).relative) : '')),
      {name: '', cell: figure => (of(figure).relative ? changeGauge(of(figure).relative / widest) : '')},
      ...more,
    ],
    figures,
    {file: `${own.name}.csv`, rowClass: (row, above) => (above && above.population !== row.population ? 'first' : '')},
  );
}

function yearsCell(figure) {
  const [a, b] = [figure['year-a'], figure['year-b']];
  return a && b && a !== b ? el('strong', `${a} → ${b}`) : a || b;
}

/** Five significant digits of the larger number, and at least two of the change. */
function decimalsOfPair({a, b, difference}) {
  const size = Math.max(Math.abs(a ?? 0), Math.abs(b ?? 0));
  return Math.max(size === 0 ? 0 : decimalsFor(size / 10), difference ? decimalsFor(100 * difference) : 0);
}

function changeCell(row) {
  if (!Number.isFinite(row?.difference)) return '';
  const text = row.difference === 0 ? '0' : signed(row.difference, decimalsOfPair(row));
  return row['within-error'] === 1 ? styled(el('span', `${text} ~`), {color: SOFT}) : text;
}

/** A bar from the middle, for a share between −1 and 1. */
function changeGauge(share) {
  const bar = {left: `${50 + 50 * Math.min(0, share)}%`, width: `${50 * Math.abs(share)}%`, color: nthColour(1)};
  return el('span.gauge', styled(el('i.zero'), {left: '50%'}), styled(el('i.bar'), bar));
}

function changeCard(cards, title, rows, explanation) {
  if (rows.length === 0) return;
  const text = (name, key) => ({name, cell: row => row[key]});
  const value = (name, key) => ({name, cell: row => row[key] || (row.a || row.b ? '–' : '')});
  const columns = [text('What', 'item'), text('Where', 'where'), value('A', 'a'), value('B', 'b'), text('Note', 'note')];
  const draw = (body, pick, note) => {
    note(explanation);
    table(body, columns, rows, {file: 'compare-basis.csv', rowClass: row => (isNewFailure(row) ? 'failed' : '')});
  };
  card(cards, title, draw, {wide: true});
}

/** The rows of the population and case that the reader chooses. */
function ofOnePopulation(rows, pick) {
  return ['population', 'case'].reduce((own, column) => {
    const chosen = pick(heading(column), distinct(own.map(row => row[column])));
    return own.filter(row => row[column] === chosen);
  }, rows);
}

function mortalityCards(cards, rates) {
  registerCauses(distinct(rates.map(row => row.cause)).filter(cause => cause !== TOTAL));
  const colour = cause => (cause === TOTAL ? INK : colourOf(cause));
  const byYear = (title, column, explanation) => {
    if (!rates.some(row => Math.abs(row[column]) > 1e-8)) return;
    card(cards, title, (body, pick, note) => {
      note(explanation);
      const rows = ofOnePopulation(rates, pick).filter(row => row[column] !== null);
      const series = [...groupBy(rows, row => row.cause)].map(([cause, own]) => ({
        name: causeName(cause),
        colour: colour(cause),
        width: cause === TOTAL ? 3 : 1.5,
        points: own.map(row => [row.year, 100 * row[column]]),
      }));
      const format = value => signedPercent(value / 100);
      if (rows.length > 0) lineChart(body, {x: 'Year', y: 'B against A (%)', series, marks: [{y: 0}], format});
    });
  };
  byYear('Fitted and projected rates', 'central', 'Below 0, fewer die in B.');
  const fresh = rates.filter(row => row.experience !== null);
  if (fresh.length > 0) {
    card(cards, 'The new data against the projection of A', (body, pick, note) => {
      note('Below 0, fewer died than A had projected. This includes how far its fit lay from the data.');
      const rows = ofOnePopulation(fresh, pick);
      const year = pick('Year', distinct(rows.map(row => row.year)).reverse());
      const own = rows.filter(row => row.year === year);
      const colours = own.map(row => colour(row.cause));
      barChart(body, {
        x: 'Cause',
        y: `Observed in ${year} against projected (%)`,
        lying: true,
        categories: own.map(row => causeName(row.cause)),
        series: [{name: String(year), colours, values: own.map(row => 100 * row.experience)}],
        format: value => signedPercent(value / 100),
      });
    });
  }
  byYear('Revisions of the observed rates', 'observed', 'The years that both runs observed.');
}
