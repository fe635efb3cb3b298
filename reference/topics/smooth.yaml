data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 65-79
  years: 2008-2019
  causes: {cancer: cancer, other: rest}
model: smooth
horizon: 30
cases:
  cubic:
    model: {type: smooth, smoothing: {age: 1000, year: 100000}}
    projector: {long-term-rate: {rest: {65: 2%, 100: 0.25%}}, improvement-of: q}
  reml: {}
  apci:
    model: {type: smooth, form: apci, smoothing: {age: 10000, slope: 1000000, year: 100000, cohort: 50000}}
    projector: {shape: geometric, long-term-rate: {rest: {65+: 1%}}, step-back: 2}
