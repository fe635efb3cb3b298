# Piveteau, section 3.4.3: one trend for each cause, or for each of six clusters of causes and ages.
# The bundled population is simulated.
#   ./graunt run examples/papers/piveteau-causes.yaml
data:
  file: ../data/simulated.csv
  select: {sex: female}
  ages: 41-80
  years: 2000-2012               # from 1980 in the thesis
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
projector: arima
horizon: 5
output: {fit-errors: true}
cases:
  by-cause: {model: {type: lee-carter, method: svd}}
  clustered: {model: {type: k-lee-carter, clusters: 6}}
  constrained: {model: {type: k-lee-carter, clusters: 6, blocks: 5}}
  penalised: {model: {type: k-lee-carter, clusters: 6, penalty: 0.008}}
