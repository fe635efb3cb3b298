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
    const scatter = [0, 1, 1, 2, 4, 5, 7, 8, 9, 12]
      .map((x, n) => [x, [3, 6, 4, 7, 11, 30, 15, 20, 22, 24][n]])
      .reverse();
    say(
      'robustLine',
      lowess(scatter, BY_FITTED).map(point => point[1]),
    );
    say(
      'line',
      lowess(scatter, {span: 0.5, rounds: 0}).map(point => point[1]),
    );
    say('normal', [0.001, 0.3, 0.975].map(normalQuantile));
    const figures = [[0, 1, 2].map(n => [`v${n}`, 'value', null, null, null, 'money']), []];
    figures[1].push(
      [
        [0, 200],
        [1, -30],
        [2, 30],
      ],
      [
        [0, 210],
        [1, -20],
        [2, -5],
      ],
    );
    const [, shocked] = readOutcome({scenarios: ['baseline', 'shocked'], figures}).scenarios;
    say(
      'percents',
      [...shocked.figures.values()].map(figure => signedPercent(figure.relativeChange)),
    );
    const falling = Array.from({length: 12}, (_, y) => ({
      rate: -Math.log1p(-0.2 * 0.98 ** y),
      exposure: 1000 + 90 * y,
    }));
    say('smoothed', pastImprovement([falling], ages, SMOOTHINGS[0])[0].slice(1));
    const map = improvementCells(outcome, outcome.baseline, causes.length - 1, SMOOTHINGS[0]);
    say('improvement', map.cells.find(([y, a]) => map.years[y] === 2025 && a === 0)[2]);
    say(
      'blankYears',
      map.years.filter((_, y) => !map.cells.some(cell => cell[0] === y)),
    );
  }

  /** The series of a card's first chart with these choices in its lists. The card is made apart, and not rendered. */
  function seriesOf(section, title, chosen = {}) {
    const view = chosenView(blocks('record')[0], blocks('outcome').map(readOutcome), (label, options) => options[0]);
    Object.entries(chosen).forEach(([label, name]) => choices.set(`${title}/${label}`, name));
    const cards = el('div');
    section(cards, {...view, titled: name => name});
    choices.clear();
    const box = all('.card', cards).find(each => each.querySelector('h3').textContent === title);
    return charts.find(chart => box.contains(chart.place)).option.series;
  }

  function sayDrawn() {
    say('swept', seriesOf(sensitivitiesSection, 'term over <i>by')[0].data.find(([x]) => x === 1.2)[1]);
    say('tornado', seriesOf(sensitivitiesSection, 'term by cause')[1].data[0].value);
    const rates = chosen =>
      seriesOf(comparedRatesCard, 'Crude and net rates compared', {
        Along: 'year',
        Age: '85',
        Under: '<b>halved',
        ...chosen,
      });
    say('net', rates({Rates: 'net', Compare: 'cases'})[1].data.at(-1)[1]);
    const ratios = {Rates: 'crude', Compare: 'populations', Cause: 'constructor', Show: 'ratios', Against: '<i>south'};
    say('populations', rates(ratios)[0].data.at(-1)[1]);
    say('reserve', seriesOf(valuationsSection, 'term: reserve', {Show: 'ratios'})[2].data[3][1]);
    const [trend] = seriesOf(seriesCard, 'Series that move together', {Show: 'centred and scaled'});
    say(
      'trend',
      trend.data.map(point => point[1]),
    );
  }

  say('notices', texts('.notice'));
  say('sections', texts('h2'));
  say('cards', texts('.card h3'));
  say('panels', texts('.panels > div > h4'));
  say('firstTable', texts('td', document.querySelector('table')));
  say('charts', all('.chart').length);
  if (window.name === 'run') sayDrawn();
  say('tips', hover());
  inspect('at first');
  say('lists', changeEachList());
  if (all('.chart').length > 0) hideOneSeries();
  print();
  if (window.name === 'run') sayDerived(readOutcome(blocks('outcome')[0]));
  say('faults', [...faults]);
})();
