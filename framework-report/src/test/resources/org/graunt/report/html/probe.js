// Runs at the end of a report: uses it as a reader would, and logs what BrowserTest asks about.
(() => {
  const say = (key, value) => console.log(`probe ${window.name}.${key}=${value}`);
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const texts = (selector, within) =>
    all(selector, within)
      .map(element => element.textContent)
      .join('|');
  const look = elements =>
    elements
      .map(element => element.innerHTML)
      .join()
      .replace(/zr\d+-\w+|ec_\d+/g, '');
  const faults = new Set();

  function inspect(when) {
    for (const place of all('.chart')) {
      const option = echarts.getInstanceByDom(place)?.getOption();
      const filled = option?.series.some(series => series.data.length > 0);
      if (!filled || !place.querySelector('svg path, canvas')) faults.add(`${when}: ${place.ariaLabel} is blank`);
      if (!option?.xAxis[0].name && !option?.yAxis[0].name) faults.add(`${when}: ${place.ariaLabel} has no label`);
    }
    if (/NaN|undefined|Infinity|\bnull\b|\[object/.test(texts('main, #masthead'))) faults.add(`${when}: a stray word`);
    if (all('img, main u, select i, td b').length > 0) faults.add(`${when}: a name became markup`);
  }

  function hover() {
    return all('.chart').map(place => {
      const chart = echarts.getInstanceByDom(place);
      chart.dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0});
      if (!place.querySelector('.tip')) faults.add(`${place.ariaLabel} has no tooltip`);
      return texts('.tip', place);
    });
  }

  function changeEachList() {
    const find = key => all('select').find(list => list.dataset.key === key);
    const drawnBy = list => (list.closest('.card') ? [...list.closest('.card').children].slice(1) : all('section'));
    const keys = all('select')
      .map(list => list.dataset.key)
      .reverse();
    for (const key of keys) {
      const list = find(key);
      const before = look(drawnBy(list));
      const next = (list.selectedIndex + 1) % list.length;
      list.selectedIndex = next;
      list.dispatchEvent(new Event('change'));
      if (find(key).selectedIndex !== next || look(drawnBy(find(key))) === before) faults.add(`${key} does nothing`);
      if (!key.includes('/')) inspect(key);
    }
    return keys.length;
  }

  function hideOneSeries() {
    const button = document.querySelector('.legend button');
    const place = button.closest('.card').querySelector('.chart');
    const before = all('path', place).length;
    button.click();
    echarts.getInstanceByDom(place).getZr().flush();
    if (all('path', place).length >= before) faults.add('the legend does nothing');
  }

  function print() {
    dispatchEvent(new Event('beforeprint'));
    if (all('.chart svg').some(svg => svg.getBoundingClientRect().right > document.body.offsetWidth))
      faults.add('too wide for paper');
    dispatchEvent(new Event('afterprint'));
  }

  function sayDerived(outcome) {
    const {causes, ages, years} = outcome.grid;
    const cells = surface =>
      causes.flatMap((_, c) => years.flatMap((year, y) => ages.map((age, a) => surface(c)[a][y])));
    outcome.scenarios.forEach((scenario, s) => say(`rates${s}`, cells(scenario.rates)));
    say('innerHigh', cells(outcome.baseline.bands[1].high));
    say(
      'expectancy',
      expectancyPoints(
        outcome,
        outcome.baseline,
        ages.findIndex(band => band.first === 80),
      ).at(-1)[1],
    );
    say('deviance', sum(residuals(outcome, 1).map(cell => cell[2] ** 2)));
    const fitCards = el('div');
    fitSection(fitCards, {outcomes: [outcome], outcome});
    say('fit', [...fitCards.querySelectorAll('h3')].map(title => title.textContent).join('; '));
    say('line', smoothedLine([0, 1, 1, 2, 4].map((x, i) => [x, 3 + 2 * x + [0, 1, -1, 0, 0][i]]), 2.5).map(point => point[1]));
    const falling = Array.from({length: 12}, (_, y) => ({rate: -Math.log1p(-0.2 * 0.98 ** y), exposure: 1000 + 90 * y}));
    say('smoothed', pastImprovement([falling], ages, SMOOTHINGS[0])[0].slice(1));
    const map = improvementCells(outcome, outcome.baseline, causes.length - 1, SMOOTHINGS[0]);
    say('improvement', map.cells.find(([y, a]) => map.years[y] === 2025 && a === 0)[2]);
    say(
      'blankYears',
      map.years.filter((_, y) => !map.cells.some(cell => cell[0] === y)),
    );
  }

  say('notices', texts('.notice'));
  say('sections', texts('h2'));
  say('cards', texts('.card h3'));
  say('panels', texts('.panels > div > h4'));
  say('firstTable', texts('td', document.querySelector('table')));
  say('charts', all('.chart').length);
  if (window.name === 'run') {
    const seriesOf = title => {
      const box = all('.card').find(each => each.querySelector('h3').textContent === title);
      return echarts.getInstanceByDom(box.querySelector('.chart')).getOption().series;
    };
    say('swept', seriesOf('term over <i>by')[0].data.find(([x]) => x === 1.2)[1]);
    say('tornado', seriesOf('term by cause')[1].data[0].value);
  }
  say('tips', hover());
  inspect('at first');
  say('lists', changeEachList());
  if (all('.chart').length > 0) hideOneSeries();
  print();
  if (window.name === 'run') sayDerived(readOutcome(blocks('outcome')[0]));
  say('faults', [...faults]);
})();
