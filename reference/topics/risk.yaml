data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 50-79
  bands: 10
  years: 2000-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: lee-carter
horizon: 15
simulation: {paths: 10000}
valuations:
  pension: &pension {type: annuity, age: 65, term: 15, timing: immediate, interest: 0.02}
  mix:
    type: hedge
    annuity: *pension
    insurance: {type: term-insurance, age: 50, term: 5, amount: 100, interest: 0.02}
  scr:
    type: capital
    interest: 0.02
    model-points: [{product: annuity, age: 65, term: 15, timing: immediate, amount: 1}]
