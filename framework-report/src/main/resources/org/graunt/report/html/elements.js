// The page's building blocks. All text enters as text nodes, so no name is ever read as markup.

const MOST_PANELS = 12;
const MOST_ROWS = 400;
const ROWS_IN_VIEW = 26;

/** An element from a tag with classes, as in 'p.note', and its children. Null and false are passed over. */
function el(spec, ...children) {
  const [tag, ...classes] = spec.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  element.append(...children.filter(child => child !== null && child !== undefined && child !== false));
  return element;
}

function add(parent, spec, ...children) {
  return parent.appendChild(el(spec, ...children));
}

function styled(element, style) {
  Object.entries(style).forEach(([name, value]) => element.style.setProperty(name, value));
  return element;
}

/** What the reader last chose in each list, by name, so that a choice outlasts a change of population. */
const choices = new Map();

/** Returns the chosen option, and adds a list if there are several. Options are texts or have a name. */
function choose(parent, key, label, options, initial, redraw) {
  const names = options.map(option => String(option.name ?? option));
  const remembered = names.indexOf(choices.get(key));
  const index = remembered >= 0 ? remembered : Math.max(0, options.indexOf(initial));
  if (options.length > 1) {
    const list = el('select');
    names.forEach(name => add(list, 'option', name));
    list.selectedIndex = index;
    list.dataset.key = key;
    list.addEventListener('change', () => {
      choices.set(key, names[list.selectedIndex]);
      redraw();
      [...document.querySelectorAll('select')].find(each => each.dataset.key === key)?.focus({preventScroll: true});
    });
    add(parent, 'label', label, list);
  }
  return options[index];
}

/** Fills an element anew. Its height is held meanwhile, or the page would jump. */
function refill(element, fill) {
  element.style.minHeight = element.offsetHeight + 'px';
  element.replaceChildren();
  fill();
  drawCharts();
  element.style.minHeight = '';
}

/**
 * A titled box. draw(body, pick, note) fills it, and is called again whenever the reader changes a list that it made
 * with pick(label, options, initial).
 */
function card(parent, title, draw, {wide = false} = {}) {
  const box = add(parent, wide ? 'article.card.wide' : 'article.card');
  const fill = () => {
    const controls = el('div.controls');
    add(box, 'header', el('h3', title), controls);
    const note = add(box, 'p.note');
    const pick = (label, options, initial) =>
      choose(controls, `${title}/${label}`, label, options, initial, () => refill(box, fill));
    draw(add(box, 'div'), pick, text => note.append(text));
    box.classList.toggle('long', Boolean(box.querySelector(':scope > div > .limited')));
  };
  fill();
}

/** Small charts side by side, a page of them at a time. */
function panels(parent, pick, items, titleOf, draw) {
  const pages = [];
  for (let from = 0; from < items.length; from += MOST_PANELS) {
    const own = items.slice(from, from + MOST_PANELS);
    pages.push({name: `${from + 1} to ${from + own.length} of ${items.length}`, items: own});
  }
  const across = items.length <= 3 ? items.length : [5, 6, 9].includes(items.length) ? 3 : 4;
  const grid = styled(add(parent, 'div.panels'), {'--across': across});
  pick('Charts', pages).items.forEach(item => draw(add(grid, 'div', el('h4', titleOf(item))), item, across));
}

/**
 * A table. Each column has a name, a function from a row to its cell, and perhaps a class. Columns that are empty
 * throughout are left out. `file` says where to find the rows that do not fit.
 */
function table(parent, columns, rows, {file, rowClass = () => '', inView = ROWS_IN_VIEW} = {}) {
  const shown = rows.slice(0, MOST_ROWS);
  const filled = columns
    .map(column => ({...column, cells: shown.map((row, i) => column.cell(row, shown[i - 1]) ?? '')}))
    .filter(column => column.cells.some(cell => cell !== ''));
  const body = el(
    'tbody',
    ...shown.map((row, i) =>
      el(`tr.${rowClass(row, shown[i - 1])}`, ...filled.map(column => el(`td.${column.kind ?? ''}`, column.cells[i]))),
    ),
  );
  const head = el('thead', el('tr', ...filled.map(column => el(`th.${column.kind ?? ''}`, column.name))));
  const long = shown.length > inView;
  add(parent, long ? 'div.scroll.limited' : 'div.scroll', el('table', head, body));
  if (rows.length > shown.length) {
    add(
      parent,
      'p.note',
      `These are the first ${number(shown.length)} of ${number(rows.length)} rows. All are in ${file}.`,
    );
  } else if (long) {
    add(parent, 'p.note.screen-only', `The table scrolls: it has ${number(shown.length)} rows.`);
  }
}

/** A column of text that is left blank where it repeats the row above, as are those it stands under. */
function groupColumn(name, textOf, ...outer) {
  const same = (row, above) => above && [textOf, ...outer].every(text => text(row) === text(above));
  return {name, kind: 'name', cell: (row, above) => (same(row, above) ? '' : textOf(row))};
}

function numberColumn(name, cell) {
  return {name, cell, kind: 'number'};
}

function swatch(colour, style = 'fill') {
  return styled(el(`i.key.${style}`), {color: colour});
}

/** A legend of entries with a name, colour and style. With `toggle`, a click hides or shows the entry's series. */
function legend(parent, entries, toggle) {
  const box = add(parent, 'div.legend');
  for (const entry of entries) {
    const item = add(box, toggle ? 'button' : 'span', swatch(entry.colour, entry.style), entry.name);
    if (toggle) {
      item.setAttribute('aria-pressed', 'true');
      item.addEventListener('click', () => {
        item.setAttribute('aria-pressed', String(item.getAttribute('aria-pressed') === 'false'));
        toggle(entry);
      });
    }
  }
}
