# Piveteau, section 3.4.2: all-cause mortality, with one trend for each sex or for each of two clusters.
# The bundled population is simulated.
#   ./graunt run examples/papers/piveteau-sexes.yaml
data:
  file: ../data/simulated.csv
  pool: [sex]
  ages: 30-85                    # 21-85 in the thesis
  years: 2000-2012               # from 1980 in the thesis
  causes: {all: rest}
projector: arima
horizon: 5
output: {fit-errors: true}
cases:
  by-sex: {model: {type: lee-carter, method: svd}}
  clustered: {model: {type: k-lee-carter, clusters: 2}}
