# Which model would have forecast best?
#   ./graunt backtest examples/backtest.yaml
# The bundled population is simulated by a process close to Lee-Carter's, which flatters that model.
# docs/league.md has the ranking on real data.
data:
  file: data/simulated.csv
  select: {sex: male}
  ages: 50-84
  years: 2000-2019
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
backtest: {origins: [2010, 2012, 2014], horizon: 5}
simulation: {paths: 200, seed: 1}
model: lee-carter
horizon: 10
cases:
  lee-carter: {}                 # the first case is the yardstick
  no-change: {model: observed}
  auto: {model: auto}
  ensemble:
    model:
      type: ensemble
      weights: learnt
      members:
        - {name: lee-carter, model: lee-carter, projector: {type: random-walk, jump-off: observed}}
        - {name: local-trend, model: local-trend}
  reconciled: {model: {type: reconciled, causes: lee-carter, total: auto}}
