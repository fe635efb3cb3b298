data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 65-84
  bands: 5
  years: 2000-2019
  causes: {cancer: cancer}
  drop: [rest]
model: local-trend
horizon: 10
cases:
  local-trend: {simulation: {paths: 4000, quantiles: [0.05, 0.95]}}
  auto: {model: auto}
