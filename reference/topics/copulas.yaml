data: &data
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 80-89
  years: 2018-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: observed
horizon: 1
scenarios:
  halved: {steps: [{type: shock, causes: [circulatory], factor: 0.5, from: 2018}]}
  cured: {steps: [{type: shock, causes: [circulatory], factor: 0, from: 2018}]}
valuations:
  alone: {type: multiple-decrement, age: 80, year: 2019, term: 10}
cases:
  independent: {}
  clayton: {dependence: {type: clayton, theta: 4, along: period}}
  frank: {dependence: {type: frank, tau: 0.4, along: period}}
  gumbel: {dependence: {type: gumbel, theta: 2, along: period}}
  nested:
    dependence: {type: nested, theta: 0.5, groups: [{causes: [cancer, circulatory], theta: 3}], along: period}
  gaussian: {dependence: {type: gaussian, rho: 0.4, along: period}}
  gaussian-matrix:
    dependence:
      type: gaussian
      causes: [cancer, circulatory, other]
      matrix: [[1, 0.5, -0.2], [0.5, 1, 0.1], [-0.2, 0.1, 1]]
      along: period
  fitted-on-net:
    data: {<<: *data, years: 2000-2019}
    model: lee-carter
    horizon: 10
    dependence: {type: clayton, theta: 4, along: cohort}
    scenarios: {}
    valuations: {}
