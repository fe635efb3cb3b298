data:
  file: ../../examples/data/simulated-pandemic.csv
  ages: 45-84
  bands: 10
  causes: {infectious: infectious, circulatory: circulatory, other: rest}
model: jump
horizon: 10
cases:
  age-cause: {}
  none: {model: {type: jump, jumps: none}}
