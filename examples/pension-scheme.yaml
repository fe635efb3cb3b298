# A pension scheme on its own table: its liability, and what slowed dementia would add to it.
# The scheme and the table are made up, and the population is simulated; run it on real deaths with --data FILE.
data:
  file: data/simulated.csv
  ages: 40-94
  years: 2000-2019
  causes:
    dementia: {any-of: [dementia, mental, nervous]}
    other: rest
  pool: [sex]            # members and their spouses on one path
model: auto
horizon: 70
closure: {type: top-down, law: kannisto, max-age: 120}
simulation: {paths: 2000}

scenarios:
  dementia-slowed:       # halved by 2035
    steps: [{type: shock, causes: [dementia], factor: 0.5, from: 2025, reached: 2035}]

valuations:
  scheme: &scheme
    type: portfolio
    model-points: data/made-up-scheme.csv
    year: 2020
    interest: 4%
    fractional: woolhouse
    expenses: {per-policy: 60, inflation: 2%}
    mortality: {table: data/made-up-table.csv, base-year: 2012, improvement: data/made-up-scale.csv}
    across: sex
  own-deaths: &own-deaths {<<: *scheme, random-deaths: true}
  swap: {type: swap, book: *own-deaths, margin: 3%}
