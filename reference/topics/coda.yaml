data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 60-89
  bands: 5
  years: 2000-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: coda
horizon: 10
cases:
  two-step: {}
  common-trend: {model: {type: coda, form: common-trend, rank: 2}}
