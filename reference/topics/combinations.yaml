data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 60-89
  bands: 5
  years: 2000-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: lee-carter
horizon: 10
cases:
  fixed: {model: {type: ensemble, members: [{model: lee-carter, weight: 3}, {model: observed, weight: 1}]}}
  learnt: {model: {type: ensemble, weights: learnt, members: [lee-carter, observed]}}
  top-down: {model: {type: reconciled, causes: lee-carter}}
  mint: {model: {type: reconciled, causes: lee-carter, method: mint}}
