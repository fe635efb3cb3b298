# As long-term.yaml, for files that hold all causes as one.
#   ./graunt backtest examples/league/long-term-all-causes.yaml --data FILE
data: {ages: 50-84, bands: 5}
backtest:
  step: 2
  horizon: 20
  exclude-years: [2020-2022]
simulation: {paths: 500, seed: 1}
model: auto
cases:
  auto: {}
  auto-pooled: {data: {ages: 50-84, bands: 5, pool: [sex]}}
  smooth: {model: smooth}
  lee-carter: {model: lee-carter}
  state-space: {model: state-space}
