data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 40+
  bands: 5
  years: 2000-2019
  causes: {cancer: cancer, external: external, other: rest}
model: lee-carter
horizon: 65
scenarios:
  cancer-halved: {steps: [{type: shock, causes: [cancer], factor: 0.5}]}
valuations:
  term: {type: term-insurance, age: 52, term: 20, amount: 1000, interest: 0.03, lapse: 0.04}
  cancer-cover: {type: term-insurance, age: 52, term: 20, interest: 0.03, causes: [cancer], indexation: 0.02}
  whole: {type: whole-life, age: 52, interest: 0.03, premium-term: 15}
  endowment: {type: endowment, age: 52, term: 20, interest: &curve ../../examples/data/yield-curve.csv, lapse: 0.02}
  couple:
    {type: annuity, age: 67, interest: 0.03, guarantee: 5, spouse: {age: 62, sex: male, share: 0.6, married: 0.8}}
  swap: {type: swap, term: 20, margin: 0.03, book: {type: annuity, age: 67, interest: 0.03}}
  due: {type: annuity, age: 67, interest: 0.03}
  pension: {type: annuity, age: 52, deferral: 13, frequency: 12, timing: immediate, indexation: 0.02, interest: *curve}
  book: &book {type: portfolio, model-points: ../../examples/data/model-points.csv, interest: *curve, unmatched: skip}
  scr: {<<: *book, type: capital}
