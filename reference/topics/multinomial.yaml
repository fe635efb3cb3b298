data: &data
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 35-84
  years: 2000-2016
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: {type: multinomial-logit, terms: [t, x, x^2, x^3, t*x^2, t*x^3], origin: 2000, test: [t*x^3]}
horizon: 14
cases:
  likelihood:
    scenarios: {frozen: {projector: {freeze-after: 2020}}}
  least-squares:
    data: {<<: *data, bands: 10}
    model: {type: multinomial-logit, method: least-squares, terms: [t], shared: [age], origin: 2000, test: [t]}
