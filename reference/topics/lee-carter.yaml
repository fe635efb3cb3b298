data: &data
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 55-89
  years: 2000-2019
  causes: {cancer: cancer, circulatory: circulatory, dementia: dementia, other: rest}
model: lee-carter
horizon: 21
cases:
  poisson: {}
  svd: {model: {type: lee-carter, method: svd}}
  common-drift: {model: {type: lee-carter, constraints: drift}}
  observed-jump-off: {projector: {type: random-walk, jump-off: observed}}
  since: {projector: {type: random-walk, since: 2010}}
  level: {projector: level}
  observed: {model: observed}
  excluded: {data: {<<: *data, exclude-years: [2008, 2009]}}
  paths:
    data: {<<: *data, bands: 5}
    simulation: {paths: 4000, quantiles: [0.05, 0.95]}
