# The Lee-Carter family side by side, on the simulated population:  ./graunt run examples/family.yaml
# fit.csv compares the fits (deviance, aic, bic), values.csv the forecasts.
# Two of the models fail a check, since their assumptions do not suit this population.
data:
  file: data/simulated.csv
  select: {sex: male}
  ages: 55-89
  years: 2000-2019
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    other: rest
model: lee-carter
horizon: 25
simulation: {paths: 500, seed: 1}
valuations:
  years-from-65-to-90: {type: life-expectancy, age: 65, year: 2040, term: 25}
cases:
  lee-carter: {model: lee-carter}
  li-lee: {model: li-lee}
  three-way: {model: three-way}
  cbd: {model: cbd}
  apc: {model: apc}
  m7: {model: m7}
  renshaw-haberman: {model: renshaw-haberman}
