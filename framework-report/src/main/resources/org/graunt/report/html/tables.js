// The methods' own tables, drawn as their chart hints ask.

/** A cell of a method's table. Whole numbers may be years, so they get no thousands separator below 10,000. */
function cellText(cell) {
  return typeof cell === 'number' && !(Number.isInteger(cell) && cell >= 0 && cell < 1e4) ? number(cell) : String(cell);
}

/** The place of a number or an age along an axis; NaN for a name. */
function placeOf(cell) {
  return typeof cell === 'number' ? cell : (ageBand(cell)?.middle ?? NaN);
}

/** A column's values, in order if they have one. */
function levels(cells) {
  const values = distinct(cells);
  return values.some(value => Number.isNaN(placeOf(value))) ? values : values.sort((a, b) => placeOf(a) - placeOf(b));
}

function tableMap(body, kind, names, points) {
  const [columns, rows] = ['x', 'series'].map(part => levels(points.map(point => point[part])));
  const [across, down] = [columns, rows].map(values => new Map(values.map((value, n) => [value, n])));
  const values = points.map(point => point.value);
  const scale =
    kind === 'CLASS_MAP' ? classes(values) : shades(values, names.value === 'Correlation' ? 1 : undefined);
  heatMap(body, {
    x: names.x,
    y: names.series,
    value: names.value,
    columns: columns.map(cellText),
    rows: rows.map(cellText),
    scale,
    height: Number.isNaN(placeOf(rows[0])) ? Math.max(CHART_HEIGHT + 30, 110 + 16 * rows.length) : CHART_HEIGHT,
    cells: points.map(point => [across.get(point.x), down.get(point.series), point.value]),
  });
  scaleLegend(body, names.value, scale);
}

function tableSeries(body, kind, names, points) {
  const xs = levels(points.map(point => point.x));
  const named = xs.some(x => Number.isNaN(placeOf(x)));
  const groups = [...groupBy(points, point => point.series)].map(([name, own], n) => ({
    name: name === '' ? names.value : typeof name === 'number' ? `${names.series} ${cellText(name)}` : causeName(name),
    colour: name === '' ? OTHER_COLOURS[1] : colourOf(name, n),
    own,
  }));
  if (kind === 'LINE' && !named) {
    const texts = new Map(xs.map(x => [placeOf(x), cellText(x)]));
    const series = groups.map(group => ({
      ...group,
      points: group.own.map(point => [placeOf(point.x), point.value]).sort((a, b) => a[0] - b[0]),
    }));
    return lineChart(body, {x: names.x, y: names.value, series, xText: x => texts.get(x) ?? tick(x)});
  }
  const series = groups.map(group => ({
    ...group,
    values: xs.map(x => group.own.find(point => point.x === x)?.value),
    colours: groups.length === 1 && xs.every(x => causeNumbers.has(x)) ? xs.map(x => colourOf(x)) : undefined,
  }));
  barChart(body, {x: names.x, y: names.value, categories: xs.map(cellText), series, lying: named && xs.length <= 30});
}

/** Draws a table, and returns whether it had anything to draw. */
function tableChart(body, pick, {columns, rows, chart: [kind, x, value, series, panel]}) {
  const cell = (row, column) => (column === null ? '' : row[columns.indexOf(column)]);
  const drawable = rows.filter(row =>
    kind === 'CLASS_MAP' ? cell(row, value) !== '' : typeof cell(row, value) === 'number',
  );
  if (drawable.length === 0) return false;
  const pages = [...groupBy(drawable, row => cell(row, panel))].map(([name, own]) => ({name: cellText(name), own}));
  const points = pick(heading(panel ?? ''), pages).own.map(row => ({
    x: cell(row, x),
    value: cell(row, value),
    series: cell(row, series),
  }));
  const names = {x: heading(x), value: heading(value), series: heading(series ?? '')};
  (kind.endsWith('_MAP') ? tableMap : tableSeries)(body, kind, names, points);
  return true;
}

function methodsSection(cards, {outcome}) {
  for (const own of outcome.tables.filter(each => each.rows.length > 0)) {
    const columns = own.columns.map((name, n) => ({
      name: heading(name),
      cell: row => cellText(row[n]),
      kind: own.rows.some(row => typeof row[n] === 'number') ? 'number' : '',
    }));
    card(
      cards,
      own.title,
      (body, pick) => {
        const drawn = own.chart && tableChart(body, pick, own);
        const place = drawn ? add(body, 'details.screen-only', el('summary', 'The numbers')) : body;
        table(place, columns, own.rows, {file: `${own.name}.csv`});
      },
      {wide: own.chart ? own.chart[0] === 'CLASS_MAP' : columns.length > 5},
    );
  }
}
