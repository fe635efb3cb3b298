# Liu and Zhou's description of the pandemic's deaths, on the simulated population. Their model, its scenarios and
# the hedge are in ../pandemic.yaml.
version: 1
data:
  file: ../data/simulated-pandemic.csv
  select: {sex: male}
  ages: 35-84
  bands: 5
  years: 2000-2020
  causes: {infectious: {any-of: [infectious, covid]}, cancer: cancer, circulatory: circulatory, respiratory: respiratory, external: external, other: rest}
model: observed
horizon: 1
valuations:
  life-expectancy: {type: life-expectancy, age: 35, term: 50, year: [2000-2020]}
  standardised: {type: standardised-rate, standard: us-2000, ages: [35-64, 65-84], years: 2000-2020}
  excess: {type: excess-deaths, years: 2020, against: 2019}
