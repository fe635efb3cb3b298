data: &data
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 40+
  bands: 5
  years: 2000-2019
  causes: {cancer: cancer, external: external, other: rest}
horizon: 65
scenarios:
  cancer-halved: {steps: [{type: shock, causes: [cancer], factor: 0.5}]}
cases:
  table:
    data: {<<: *data, years: 2010-2019}
    model: {type: table, table: &table ../../examples/data/made-up-table.csv, base-year: 2012, improvement: &scale ../../examples/data/made-up-scale.csv}
  fitted:
    model: lee-carter
    valuations:
      modelled: {type: annuity, age: 65, interest: 3%, mortality: {table: *table, base-year: 2012, multiplier: 0.9, age-shift: -2}}
      scaled: {type: annuity, age: 65, interest: 3%, mortality: &scaled {table: *table, base-year: 2012, improvement: *scale}}
      own: {type: experience, data: &own ../../examples/data/simulated-experience.csv, mortality: *scaled}
      adjusted: {type: annuity, age: 65, interest: 3%, mortality: {<<: *scaled, experience: {data: *own, apply: relational, by: amounts}}}
