# The standard backtest of docs/league.md, for the models that need single ages.
#   ./graunt backtest examples/league/cohort-models.yaml --data FILE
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
  apc: {model: {type: apc, clip: 3}}
  m7: {model: {type: m7, clip: 3}}
  renshaw-haberman: {model: {type: renshaw-haberman, clip: 3}}
  age-weighted: {model: {type: renshaw-haberman, age-weighted: true, clip: 3}}
  m6: {model: {type: m6, clip: 3}}
  m8: {model: {type: m8, clip: 3}}
  plat: {model: {type: plat, clip: 3}}
  plat-reduced: {model: {type: plat, reduced: true, clip: 3}}
  gapc-fading:                   # apc with the cohort effect of m8
    model:
      type: gapc
      clip: 3
      terms: [{effect: age}, {effect: period}, {effect: cohort, loading: linear, centre: 110}]
