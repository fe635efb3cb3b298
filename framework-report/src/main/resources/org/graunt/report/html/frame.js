// What both reports share: the masthead, the notices, the sections and printing.

const NOTICES_IN_VIEW = 8;

function blocks(kind) {
  return [...document.querySelectorAll(`script.${kind}`)].map(block => JSON.parse(block.textContent));
}

/** The title, over facts [name, text]. Those without a text are left out. */
function masthead(title, facts) {
  document.title = title;
  document
    .getElementById('masthead')
    .replaceChildren(
      el('h1', title),
      el('dl', ...facts.filter(([, text]) => text).map(([name, text]) => el('div', el('dt', name), el('dd', text)))),
    );
}

function notice(parent, kind, title, messages) {
  const list = texts => el('ul', ...texts.map(text => el('li', text)));
  const box = add(parent, `aside.notice.${kind}`, el('h3', title), list(messages.slice(0, NOTICES_IN_VIEW)));
  if (messages.length > NOTICES_IN_VIEW) {
    const rest = messages.slice(NOTICES_IN_VIEW);
    add(box, 'details.printed', el('summary', `${number(rest.length)} more`), list(rest));
  }
}

/** Failed checks, failures and warnings, and `limits`: what this file had no room for. */
function showNotices(record, limits) {
  const parent = document.getElementById('notices');
  const all = ({shown, count: n}) =>
    n > shown.length ? [...shown, `${number(n - shown.length)} more are in run.json.`] : shown;
  if (record.failedChecks.count > 0)
    notice(parent, 'failure', count(record.failedChecks.count, 'failed check'), all(record.failedChecks));
  if (record.failed > 0) {
    notice(
      parent,
      'failure',
      `No results for ${count(record.failed, 'population or case', 'populations or cases')}`,
      all(record.failures),
    );
  }
  if (record.warnings.count > 0)
    notice(parent, 'warning', count(record.warnings.count, 'warning'), all(record.warnings));
  if (limits.length > 0) notice(parent, 'limit', 'This report does not hold everything', limits);
}

/**
 * Draws the page, and again whenever a list in the toolbar changes. draw(pick, section) makes those lists, and each
 * section with section(title, subject, fill). A section that stays empty is dropped.
 */
function showPage(draw) {
  const [contents, controls, sections] = ['contents', 'choices', 'sections'].map(id => document.getElementById(id));
  const section = (title, subject, fill) => {
    const cards = el('div.cards');
    const box = add(sections, 'section', el('header', el('h2', title), el('span.subject', subject)), cards);
    fill(cards);
    if (!cards.hasChildNodes()) return box.remove();
    widenLoneCards(cards);
    box.id = title.toLowerCase().replaceAll(' ', '-');
    add(contents, 'a', title).href = `#${box.id}`;
  };
  const redraw = () =>
    refill(sections, () => {
      contents.replaceChildren();
      controls.replaceChildren();
      draw((label, options, initial) => choose(controls, label, label, options, initial, redraw), section);
    });
  redraw();
  followWindow();
}

/** A half-width card with no neighbour takes the whole row. */
function widenLoneCards(cards) {
  let lone = null;
  for (const box of cards.children) {
    const half = box.matches('.card:not(.wide)');
    if (!half) lone?.classList.add('wide');
    lone = half && !lone ? box : null;
  }
  lone?.classList.add('wide');
}

function followWindow() {
  const onPaper = paper => () => {
    document.body.classList.toggle('paper', paper);
    document.querySelectorAll('details.printed').forEach(details => details.toggleAttribute('open', paper));
    resizeCharts();
  };
  addEventListener('resize', resizeCharts);
  addEventListener('beforeprint', onPaper(true));
  addEventListener('afterprint', onPaper(false));
}
