# Ulcinaite's description of the past (figures 25 and 28 to 35), on the simulated population's observed rates.
version: 1
data:
  file: ../data/simulated.csv
  select: {sex: male}
  ages: 30+
  years: 2001-2019
  causes: {cancer: cancer, circulatory: circulatory, respiratory: respiratory, dementia: {any-of: [dementia, mental, nervous]}, external: external, other: rest}
model: observed
horizon: 1
valuations:
  deaths: {type: life-table, year: 2019, by-cause: true}
  standardised: {type: standardised-rate, standard: 2010, ages: [30-39, 40-59, 60-74, 75-89], years: 2001-2019}
  gain-to-2009: {type: decomposition, method: vaupel-canudas-romo, since: 2001, year: 2009}
  gain-to-2019: {type: decomposition, method: vaupel-canudas-romo, since: 2010, year: 2019}
