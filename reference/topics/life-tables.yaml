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
  period: {type: life-expectancy, age: [40, 67], year: 2019}
  cohort: {type: life-expectancy, age: 67, basis: cohort}
  curtate: {type: life-expectancy, age: 67, curtate: true, term: 20}
  life: {type: life-table, age: 60, year: 2019}
  chiang: {type: multiple-decrement, age: 65, year: 2019, term: 15, eliminate: [cancer]}
  ever: {type: multiple-decrement, age: 65, basis: cohort, lifetime: true}
  gain: {type: decomposition, age: 65, year: 2019, since: 2000}
  gradual: {type: decomposition, age: 65, year: 2019, since: 2000, method: vaupel-canudas-romo}
  abridged: {type: life-table, age: 60, year: 2019, term: 30, fractions: 0.52}
  ages: {type: life-table, age: 65, basis: cohort, by-cause: true}
  european: {type: standardised-rate, standard: european-2013, years: 2019-2025}
  own: {type: standardised-rate, standard: 2005, ages: 50-69, years: 2019}
  excess: {type: excess-deaths, years: 2019-2020, against: 2010-2014}
