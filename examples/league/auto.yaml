# Only auto and Lee-Carter: a quick run of the standard backtest, to vary with --set (docs/league.md).
#   ./graunt backtest examples/league/auto.yaml --data FILE --set backtest.horizon=10
data:
  ages: 50-84
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    respiratory: [respiratory]
    external: [external]
    metabolic: [metabolic]
    dementia: [mental, nervous]
    other: rest
backtest: {horizon: 5}           # from the origins 5, 7 and 9 years before the last
simulation: {paths: 500, seed: 1}
model: lee-carter
cases:
  lee-carter: {}                 # the first case is the yardstick
  auto: {model: auto}
