// Parameters: a chart for each that runs over ages or years, and a table of the others.

const STANDARD_ERRORS_FOR_95 = 1.96;
const MOST_PARAMETER_COLUMNS = 9;
const SPAN_FOR_LOG_SCALE = 1e4;

/** The bootstrap's outermost quantiles, or else the 95% interval of the standard error. */
function parameterRange({value, se, spread}) {
  if (spread?.quantiles.length > 1) return [spread.quantiles[0], spread.quantiles.at(-1)];
  return se === null ? null : [value - STANDARD_ERRORS_FOR_95 * se, value + STANDARD_ERRORS_FOR_95 * se];
}

/** Numbered parameters of no cause, such as kappa-1 and kappa-2, share a chart. */
function familyOf({name, cause, age, year}) {
  return cause === null && !(age && year !== null) ? name.replace(/(?<=.)-\d+$/, '') : name;
}

function lineName({name, cause}) {
  return cause ?? name;
}

function parameterLines(body, note, outcome, parameters, byAge) {
  const place = parameter => (byAge ? parameter.age.middle : parameter.year);
  const groups = groupBy(parameters, lineName);
  const lines = [...groups].map(([name, own], n) => ({
    name: causeName(name),
    colour: groups.size > 1 || own[0].cause !== null ? colourOf(name, n) : INK,
    own: own.sort((a, b) => place(a) - place(b)),
  }));
  const bands = lines
    .filter(line => line.own.every(parameterRange))
    .map(({colour, own}) => ({
      colour,
      opacity: 0.14,
      points: own.map(parameter => [place(parameter), ...parameterRange(parameter)]),
    }));
  if (bands.length) {
    note(
      parameters[0].spread?.quantiles.length > 1
        ? `Shaded: the ${intervalName(outcome.quantiles)} of the bootstrap.`
        : `Shaded: ${STANDARD_ERRORS_FOR_95} standard errors either side.`,
    );
  }
  const [least, most] = extent(parameters.map(parameter => parameter.value));
  const log = bands.length === 0 && least > 1e-12 && most > SPAN_FOR_LOG_SCALE * least;
  lineChart(body, {
    ...(byAge ? ageAxis(parameters.map(parameter => parameter.age)) : {x: 'Year'}),
    y: heading(familyOf(parameters[0])) + (log ? ', logarithmic scale' : ''),
    log,
    height: 230,
    bands,
    series: lines.map(line => ({
      ...line,
      width: 1.6,
      points: line.own.map(parameter => [place(parameter), parameter.value]),
    })),
    legend: lines.length > 1 || ![null, TOTAL].includes(parameters[0].cause),
  });
}

function parameterMap(body, pick, parameters) {
  const byCause = [...groupBy(parameters, parameter => parameter.cause)].map(([cause, own]) => ({
    name: causeName(cause ?? ''),
    own,
  }));
  const rows = pick('Cause', byCause).own.map(({year, age, value}) => [year, value, age.name]);
  const name = parameters[0].name;
  tableChart(body, pick, {columns: ['year', name, 'age'], rows, chart: ['HEAT_MAP', 'year', name, 'age', null]});
}

/** Whether a parameter's values are a series, and not a few marked years such as breaks. */
function isSeries(parameters) {
  const alike = parameters.every(
    ({age, year}) => !age === !parameters[0].age && (year === null) === (parameters[0].year === null),
  );
  const [first, last] = extent(parameters.map(parameter => parameter.year));
  const length = parameters.length / distinct(parameters.map(lineName)).length;
  return (
    alike && length >= FEWEST_FOR_A_LINE && (Boolean(parameters[0].age) || (first < last && 2 * length > last - first))
  );
}

/** One row for each parameter, and a column for each cause if the causes share their parameters and are few. */
function parameterTable(cards, title, parameters) {
  const text = ({value, se}) => (se === null ? cellText(value) : `${number(value)} (${number(se)})`);
  const rows = [...groupBy(parameters, ({name, age, year}) => JSON.stringify([name, age?.name, year])).values()];
  const causes = distinct(parameters.map(parameter => parameter.cause));
  const across = causes.length > 1 && causes.length <= MOST_PARAMETER_COLUMNS;
  const lines = (...texts) =>
    el('span', ...texts.flatMap((each, n) => (n ? [el('br'), el('span.note', each)] : [each])));
  const cell = found =>
    found && (found.se === null ? number(found.value) : lines(number(found.value), `(${number(found.se)})`));
  card(
    cards,
    title,
    (body, pick, note) => {
      if (parameters.some(parameter => parameter.se !== null)) note('Standard errors are in brackets.');
      table(
        body,
        [
          {name: 'Parameter', cell: ([first]) => first.name},
          {name: 'For', cell: ([first]) => whereAndWhen(across ? {...first, cause: null} : first)},
          ...(across
            ? causes.map(cause =>
                numberColumn(causeName(cause), own => cell(own.find(parameter => parameter.cause === cause))),
              )
            : [numberColumn('Value', ([first]) => text(first))]),
        ],
        across ? rows : parameters.map(parameter => [parameter]),
        {file: 'parameters.csv'},
      );
    },
    {wide: across},
  );
}

function parametersSection(cards, {outcome}) {
  const tabulated = [];
  const mapped = outcome.tables.filter(({chart}) => chart?.[0] === 'CLASS_MAP').map(({chart}) => chart[2]);
  groupBy(outcome.parameters, familyOf).forEach((parameters, name) => {
    if (mapped.includes(name)) return;
    if (!isSeries(parameters)) return tabulated.push(parameters);
    const {age, year} = parameters[0];
    const several = part => distinct(parameters.map(part)).length > 1;
    const [byAge, byYear] = [age && several(each => each.age.name), year !== null && several(each => each.year)];
    card(cards, name, (body, pick, note) =>
      byAge && byYear ? parameterMap(body, pick, parameters) : parameterLines(body, note, outcome, parameters, byAge),
    );
  });
  const [ofCauses, general] = [true, false].map(wanted =>
    tabulated.flat().filter(({cause}) => (cause !== null) === wanted),
  );
  if (general.length) parameterTable(cards, 'General parameters', general);
  if (ofCauses.length) parameterTable(cards, 'Parameters by cause', ofCauses);
}
