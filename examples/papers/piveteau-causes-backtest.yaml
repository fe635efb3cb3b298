# Piveteau, table 3.4.5: the forecasts of piveteau-causes.yaml, held against the next five years.
# The bundled population is simulated.
#   ./graunt backtest examples/papers/piveteau-causes-backtest.yaml
data:
  file: ../data/simulated.csv
  select: {sex: female}
  ages: 41-80
  years: 2000-2017               # from 1980 in the thesis
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
projector: arima
backtest: {origins: [2012], horizon: 5}
simulation: {paths: 200}
cases:
  by-cause: {model: {type: lee-carter, method: svd}}
  clustered: {model: {type: k-lee-carter, clusters: 6}}
  constrained: {model: {type: k-lee-carter, clusters: 6, blocks: 5}}
  penalised: {model: {type: k-lee-carter, clusters: 6, penalty: 0.008}}
