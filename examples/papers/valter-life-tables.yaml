# Valter's regression, and Chiang's life tables on its rates and on the observed ones (sections 1.1, 1.2 and 3.1 to 3.3),
# on the simulated population. That starts at age 30. On data from birth, keep age 0 as a band of its own.
version: 1
data:
  file: ../data/simulated.csv
  select: {sex: male}
  ages: 30+
  bands: 5
  years: 2003-2017
  causes: {circulatory: circulatory, cancer: cancer, respiratory: respiratory, external: external, nervous: {any-of: [dementia, nervous]}, other: rest}
model: {type: multinomial-logit, method: least-squares, terms: [], shared: [log(t), age]}
horizon: 5
cases:
  fitted: {}
  observed: {model: observed}
  interaction:                   # his first formula, tested against the one without the interaction
    model: {type: multinomial-logit, method: least-squares, terms: [], shared: [t, age, age*t], test: [age*t]}
valuations:
  life-expectancy: {type: life-expectancy, age: [30, 65], year: [2003-2017], fractions: 0.5, infant-fraction: andreev-kingkade}
  table: {type: life-table, year: 2017, fractions: 0.5, infant-fraction: andreev-kingkade, by-cause: true}
  probabilities: {type: multiple-decrement, age: 65, year: 2017, term: 5, eliminate: [cancer]}
  deaths: {type: excess-deaths, years: 2017, against: 2003, age-width: 5}
