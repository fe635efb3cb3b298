# Piveteau, table 3.4.3: the forecasts of piveteau-sexes.yaml, held against the next five years.
# The bundled population is simulated.
#   ./graunt backtest examples/papers/piveteau-sexes-backtest.yaml
data:
  file: ../data/simulated.csv
  pool: [sex]
  ages: 30-85                    # 21-85 in the thesis
  years: 2000-2017               # from 1980 in the thesis
  causes: {all: rest}
projector: arima
backtest: {origins: [2012], horizon: 5}
simulation: {paths: 200}
cases:
  by-sex: {model: {type: lee-carter, method: svd}}
  clustered: {model: {type: k-lee-carter, clusters: 2}}
