// The table of all checks, to be filed with the results.

/** One row for each check and verdict: where several scenarios pass, the one nearest to failing stands for them. */
function checkRows(checks) {
  const margin = ({value, limit}) => Math.abs(value - limit) / (Math.abs(limit) || 1);
  const passed = [
    ...groupBy(
      checks.filter(check => check.passed),
      check => check.name,
    ).values(),
  ].map(same => {
    const nearest = same.reduce((a, b) => (margin(b) < margin(a) ? b : a));
    return {...nearest, scenario: same.length > 1 ? `${nearest.scenario}, of ${same.length}` : nearest.scenario};
  });
  return [...checks.filter(check => !check.passed), ...passed];
}

function checksSection(cards, checks) {
  if (checks.length === 0) return;
  const failed = checks.filter(check => !check.passed).length;
  const short = value => (Math.abs(value) >= 1000 ? number(value) : String(Number(value.toPrecision(3))));
  const rows = checkRows(checks);
  card(
    cards,
    failed ? `${number(failed)} of ${count(checks.length, 'check')} failed` : `All ${count(checks.length, 'check')} passed`,
    (body, pick, note) => {
      note('Passing means that no known kind of fault was found; it does not make the assumptions right.');
      if (rows.length < checks.length)
        note(' Where several scenarios pass a check, the nearest to its limit is shown. All are in checks.csv.');
      table(
        body,
        [
          {name: 'Verdict', kind: 'strong.name', cell: check => (check.passed ? 'Passed' : 'Failed')},
          {name: 'Check', kind: 'name', cell: check => check.name},
          {name: 'Scenario', kind: 'name', cell: check => check.scenario},
          numberColumn('Value', check => short(check.value)),
          numberColumn('Limit', check => short(check.limit)),
          {name: 'Finding', kind: 'long', cell: check => [check.finding, check.remedy].filter(Boolean).join('; ')},
        ],
        rows,
        {file: 'checks.csv', rowClass: check => (check.passed ? '' : 'failed'), inView: Infinity},
      );
    },
    {wide: true},
  );
}
