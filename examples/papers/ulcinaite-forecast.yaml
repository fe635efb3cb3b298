# Ulcinaite's central forecasts under three strengths of dependence (section 3.4), on the simulated population.
# Her scenarios are in ../dementia.yaml.
version: 1
data:
  file: ../data/simulated.csv
  select: {sex: male}
  ages: 55-89
  years: 2001-2019
  causes: {cancer: cancer, circulatory: circulatory, respiratory: respiratory, dementia: {any-of: [dementia, mental, nervous]}, external: external, other: rest}
model: {type: lee-carter, constraints: drift}
projector:                       # the periods of her table 8
  since: {cancer: 2001, circulatory: 2005, dementia: 2010, respiratory: 2010, external: 2010, other: 2008}
horizon: 41
closure: {type: top-down, law: denuit-goderniaux, max-age: 120}
cases:
  theta-0: {}
  theta-1: {dependence: {type: clayton, theta: 1}}
  theta-4: {dependence: {type: clayton, theta: 4}}
  breaks: {projector: break-point}       # lets the data choose the periods
valuations:
  life-expectancy: {type: life-expectancy, age: [55, 75], year: [2001, 2019, 2040, 2060]}
