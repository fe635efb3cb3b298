// Numbers and names as text, the same in every locale.

const TOTAL = 'total';

/** Enough decimals for four significant digits. */
function decimalsFor(value) {
  const size = Math.abs(value);
  return size === 0 ? 0 : Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(size))));
}

const numberFormats = [];

function fixed(value, decimals) {
  if (!Number.isFinite(value)) return '';
  numberFormats[decimals] ??= new Intl.NumberFormat('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const digits = numberFormats[decimals].format(Math.abs(value));
  return value < 0 && /[1-9]/.test(digits) ? '−' + digits : digits;
}

function number(value) {
  const size = Math.abs(value);
  if (size > 0 && (size < 1e-5 || size >= 1e15)) return value.toExponential(2).replaceAll('-', '−');
  return fixed(value, Number.isInteger(value) ? 0 : decimalsFor(value));
}

function signed(value, decimals) {
  const text = fixed(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? '+' + text : text;
}

/** A difference in percent; empty where its base is all but nil. */
function signedPercent(share) {
  return Math.abs(share) < 1e4 ? signed(100 * share, Math.abs(share) < 0.01 ? 2 : 1) + '%' : '';
}

function percent(share) {
  return Number((100 * share).toPrecision(6)) + '%';
}

/** A round number on an axis. */
function tick(value) {
  const size = Math.abs(value);
  if (size > 0 && size < 1e-7) return Number(value.toPrecision(9)).toExponential().replaceAll('-', '−');
  const [divisor, suffix] = size >= 1e9 ? [1e9, 'bn'] : size >= 1e6 ? [1e6, 'm'] : [1, ''];
  return (value / divisor).toLocaleString('en-US', {maximumSignificantDigits: 9}).replace('-', '−') + suffix;
}

/** The name of a measure, parameter or column as a heading. What follows a colon is the user's, and is left alone. */
function heading(name) {
  const [own, ...rest] = name.split(':');
  const words = own.replace(/-(?=\D)|(?<=\D)-/g, ' ');
  return [capital(words), ...rest].join(': ');
}

function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function causeName(cause) {
  return cause === TOTAL ? 'all causes' : cause;
}

function unitName(unit) {
  return unit === 'money' ? 'currency units' : unit;
}

function withUnit(text, unit) {
  return unit ? `${text} (${unitName(unit)})` : text;
}

function count(n, one, many = one + 's') {
  return `${number(n)} ${n === 1 ? one : many}`;
}

/** What the outermost quantiles span. */
function intervalName(quantiles) {
  const low = quantiles[0];
  const high = quantiles.at(-1);
  if (quantiles.length === 1) return `${percent(low)} quantile`;
  return Math.abs(low + high - 1) < 1e-9
    ? `${percent(high - low)} interval`
    : `${percent(low)} to ${percent(high)} quantiles`;
}

function intervalText(spread, format) {
  if (!spread) return '';
  const values = spread.quantiles;
  if (values.length > 1 && values[0] === values.at(-1)) return '';
  return values.length === 1 ? format(values[0]) : `${format(values[0])} to ${format(values.at(-1))}`;
}

/** An age as the results write it: 65, 65-69 or 85+. Null for other text. */
function ageBand(name) {
  const parts = /^(\d+)(?:-(\d+)|(\+))?$/.exec(name);
  if (!parts) return null;
  const first = Number(parts[1]);
  const last = Number(parts[2] ?? first);
  return {name: String(name), first, width: last - first + 1, middle: (first + last) / 2, open: Boolean(parts[3])};
}

function distinct(items) {
  return [...new Set(items)];
}

/** The items by key, in order of first appearance. */
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** The least and the greatest of the finite values. */
function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return [low, high];
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
