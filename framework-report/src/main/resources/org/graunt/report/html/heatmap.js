// Grids of coloured cells, and their colour scales.

/** Shades for these values: blue to red around zero if they have both signs, else light to dark. */
function shades(values, limit) {
  const [low, high] = extent(values);
  if (limit !== undefined || (low < 0 && high > 0)) {
    const reach = limit ?? Math.max(-low, high);
    return {min: -reach, max: reach, colours: DIVERGING, clipped: low < -reach || high > reach};
  }
  return {min: low, max: high > low ? high : low + 1, colours: SEQUENTIAL};
}

/** One colour for each of these values. */
function classes(values) {
  return {names: distinct(values).sort((a, b) => String(a).localeCompare(String(b), 'en', {numeric: true}))};
}

function scaleLegend(parent, name, scale) {
  if (scale.names) {
    legend(
      parent,
      scale.names.map((each, n) => ({name: `${name} ${each}`, colour: nthColour(n)})),
    );
  } else {
    const ramp = styled(el('span.ramp'), {background: `linear-gradient(to right, ${scale.colours})`});
    const end = (value, beyond) => el('span', number(value), scale.clipped && beyond);
    add(parent, 'div.legend', el('span', name), end(scale.min, ' or less'), ramp, end(scale.max, ' or more'));
  }
}

/** Cells [column, row, value], by position in `columns` and `rows`. Rows that are names run from the top. */
function heatMap(parent, {x, y, value, columns, rows, cells, scale, height}) {
  const named = labels => labels.some(label => !ageBand(label));
  const few = !scale.names && columns.length <= 10 && rows.length <= 12;
  const shade = cell => (scale.names ? scale.names.indexOf(cell) : Math.max(scale.min, Math.min(scale.max, cell)));
  const colours = scale.names
    ? {type: 'piecewise', pieces: scale.names.map((_, n) => ({value: n, color: nthColour(n)}))}
    : {min: scale.min, max: scale.max, inRange: {color: scale.colours}};
  const text = cell => (scale.names ? String(cell) : number(cell));
  const describe = ({dataIndex}) => {
    const [column, row, own] = cells[dataIndex];
    return [`${x} ${columns[column]}, ${y.toLowerCase()} ${rows[row]}`, [[null, value, text(own)]]];
  };
  const cut = {interval: 0, width: 130, overflow: 'truncate'};
  mount(parent, height, `${value} by ${x} and ${y}`, {
    tooltip: tooltip('item', describe),
    visualMap: {show: false, dimension: 2, ...colours},
    xAxis: axis(named(columns) ? '' : x, true, {
      type: 'category',
      data: columns,
      axisLabel: named(columns) ? {...cut, rotate: 35} : roundLabels(columns),
    }),
    yAxis: axis(named(rows) ? '' : y, false, {
      type: 'category',
      data: rows,
      inverse: named(rows),
      splitLine: {show: false},
      axisLabel: named(rows) ? cut : roundLabels(rows),
    }),
    series: [
      {
        type: 'heatmap',
        progressive: 0,
        emphasis: {itemStyle: {borderColor: INK, borderWidth: 1}},
        itemStyle: few || scale.names ? {borderColor: '#fff', borderWidth: 1} : {},
        label: {
          show: few,
          fontSize: 11,
          formatter: ({dataIndex}) => fixed(cells[dataIndex][2], Math.min(2, decimalsFor(scale.max))),
        },
        data: cells.map(([column, row, own]) => [column, row, shade(own)]),
      },
    ],
  });
}
