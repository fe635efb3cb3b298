# Piveteau, chapter 1: life expectancy by year, rates by cause, and the ages at which each cause kills.
# The bundled population is simulated.
#   ./graunt run examples/papers/piveteau-data.yaml
data:
  file: ../data/simulated.csv
  select: {sex: female}
  ages: 30+
  bands: 10                      # leave this out for single ages
  years: 2000-2019
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
model: observed
horizon: 1
valuations:
  expectancy: {type: life-expectancy, age: 30, year: [2000-2019]}
  table: {type: life-table, age: 30, year: 2017, by-cause: true}
