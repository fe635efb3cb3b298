# Piveteau, table 4.5.4 and appendix B: the deviance of five years' forecasts, by cause, age and year.
# The bundled population is simulated.
#   ./graunt backtest examples/papers/piveteau-state-space-backtest.yaml
data:
  file: ../data/simulated.csv
  select: {sex: female}
  ages: 51-90
  years: 2000-2017               # from 1979 in the thesis
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
backtest: {origins: [2012], horizon: 5, by-age: true}
simulation: {paths: 1000}
cases:
  lee-carter: {model: lee-carter}        # his A3
  state-space: {model: state-space}      # deviance is his A1, and deviance-of-mean his A2
