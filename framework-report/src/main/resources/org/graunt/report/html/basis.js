// The manifest in words: what was assumed, and from which files.

const MOST_ITEMS = 12;

/** A case's keys of the manifest; none if the manifest was too large for the report. */
function keysOf(record, caseName) {
  return {...record.manifest, ...entryOf(record.manifest?.cases, caseName)};
}

/** A mapping's entry under a user's name, which may be one that every object inherits. */
function entryOf(mapping, name) {
  return mapping && Object.hasOwn(mapping, name) ? mapping[name] : undefined;
}

function typeOf(method) {
  return typeof method === 'string' ? method : method?.type;
}

const isBlank = value =>
  value === null || value === undefined || (typeof value === 'object' && Object.keys(value).length === 0);

/** Any part of the manifest on one line, as in "shock (causes: cancer; factor: 0.5)". */
function inWords(value, nested = false) {
  if (isBlank(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) {
    const items = value
      .slice(0, MOST_ITEMS)
      .map(item => inWords(item, true))
      .join(', ');
    return value.length > MOST_ITEMS ? `${items} and ${number(value.length - MOST_ITEMS)} more` : items;
  }
  const typed = typeof value.type === 'string';
  const options = Object.entries(value)
    .filter(([key, each]) => !(typed && key === 'type') && !isBlank(each))
    .map(([key, each]) => `${key}: ${inWords(each, true)}`)
    .join('; ');
  if (typed) return options ? `${value.type} (${options})` : value.type;
  return nested ? `(${options})` : options;
}

/** A copy of a part of the manifest with the value at a path of keys replaced. */
function withValue(part, [key, ...rest], value) {
  if (key === undefined) return value;
  return Object.assign(Array.isArray(part) ? [...part] : {...part}, {[key]: withValue(part?.[key], rest, value)});
}

/** One value of a sweep is named NAME=VALUE, and has that value for its option. The sweep itself has them all. */
function scenarioInWords(keys, name) {
  const own = entryOf(keys.scenarios, name);
  const mark = name.lastIndexOf('=');
  const entry = own ?? entryOf(keys.scenarios, name.slice(0, mark));
  const swept = own ? `each of ${inWords(own.sweep?.values)}` : name.slice(mark + 1);
  const scenario = entry?.sweep ? withValue(entry, entry.sweep.option.split('.'), swept) : entry;
  return [inWords(scenario?.steps), scenario?.projector && `projector ${inWords(scenario.projector)}`]
    .filter(Boolean)
    .join('; ');
}

/** A valuation without the options that are nil or off, and without those in `known`. */
function valuationInWords(keys, name, known = []) {
  const brief = (options, without) =>
    !options?.type
      ? options
      : Object.fromEntries(
          Object.entries(options)
            .filter(([key, value]) => !without.includes(key) && !['0', 'false'].includes(inWords(value)))
            .map(([key, value]) => [key, brief(value, [])]),
        );
  return inWords(brief(entryOf(keys.valuations, name), known));
}

function dataInWords(keys) {
  return inWords(keys.data?.file);
}

function basisSection(cards, record, caseName, parts) {
  const pairs = (body, names, rows) =>
    table(
      body,
      [
        {name: names[0], cell: row => row[0], kind: 'strong.name'},
        {name: names[1], cell: row => row[1], kind: 'long'},
      ],
      rows,
      {file: 'run.json'},
    );
  const keys = keysOf(record, caseName);
  card(
    cards,
    'Assumptions',
    (body, pick, note) => {
      if (!record.manifest) return note('The manifest is too large for this report. It is in run.json.');
      note('The manifest, with its defaults filled in.');
      const rows = parts.flatMap(part => {
        if (part === 'scenarios')
          return Object.keys(keys.scenarios ?? {}).map(name => [`Scenario ${name}`, scenarioInWords(keys, name)]);
        if (part === 'valuations')
          return Object.entries(keys.valuations ?? {}).map(([name, each]) => [`Valuation ${name}`, inWords(each)]);
        return [[heading(part), inWords(keys[part])]];
      });
      pairs(
        body,
        ['Part', 'Setting'],
        rows.filter(([, text]) => text),
      );
    },
    {wide: true},
  );
  card(
    cards,
    'Sources',
    (body, pick, note) => {
      note('The CSV files hold the results in full precision, and "graunt replay run.json" checks them.');
      const {shown, count: n} = record.inputs;
      pairs(
        body,
        ['Input', 'Identity'],
        [
          ...shown.map(([name, checksum]) => [name, `SHA-256 ${checksum}`]),
          ...(n > shown.length ? [[`${number(n - shown.length)} more files`, 'See run.json']] : []),
          [
            'Software',
            Object.entries(record.plugins)
              .map(([name, version]) => `${name} ${version}`)
              .join(', '),
          ],
        ],
      );
    },
    {wide: true},
  );
}
