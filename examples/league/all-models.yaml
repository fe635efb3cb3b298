# The standard backtest of docs/league.md, for every model that takes age bands as well as single ages.
#   ./graunt backtest examples/league/all-models.yaml --data FILE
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
  lee-carter-svd: {model: {type: lee-carter, method: svd}}
  lee-carter-svd-deaths: {model: {type: lee-carter, method: svd, adjust: deaths}}
  lee-carter-svd-expectancy: {model: {type: lee-carter, method: svd, adjust: life-expectancy}}
  lee-carter-two-factors: {model: {type: lee-carter, factors: 2}}
  cbd-logit: {model: {type: cbd, link: logit}}
  observed-jump-off: {projector: {jump-off: observed}}
  break-point: {projector: break-point}
  arima: {projector: arima}
  vecm: {projector: vecm}
  no-change: {model: observed}
  li-lee: {model: li-lee}
  three-way: {model: three-way}
  cbd: {model: cbd}
  jump: {model: jump}
  multinomial-logit: {model: {type: multinomial-logit, terms: [age, age*t]}}
  coda: {model: coda}
  k-lee-carter: {model: {type: k-lee-carter, clusters: auto}}
  state-space: {model: state-space}
  local-trend: {model: local-trend}
  auto: {model: auto}
  smooth: {model: smooth}
  ensemble-fixed:
    model:
      type: ensemble
      members: [{model: lee-carter, projector: {type: random-walk, jump-off: observed}}, observed, local-trend]
  ensemble-learnt:
    model:
      type: ensemble
      members: [{model: lee-carter, projector: {type: random-walk, jump-off: observed}}, observed, local-trend]
      weights: learnt
  top-down-lee-carter: {model: {type: reconciled, causes: lee-carter}}
  mint-lee-carter: {model: {type: reconciled, causes: lee-carter, method: mint}}
  top-down-auto: {model: {type: reconciled, causes: auto}}
  mint-auto: {model: {type: reconciled, causes: auto, method: mint}}
