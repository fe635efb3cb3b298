# Piveteau, chapter 5: close the data, cluster its series, and give each cluster a state. The bundled population is simulated.
#   ./graunt run examples/papers/piveteau-close-first.yaml
data:
  file: ../data/simulated.csv
  select: {sex: female}
  ages: 51-90
  years: 2000-2019
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
closure: {type: top-down, max-age: 110}
close-first: true
model:
  type: state-space
  groups: {type: k-lee-carter, clusters: 6, blocks: 5}
horizon: 10
valuations:
  expectancy: {type: life-expectancy, age: [65, 90], year: [2019, 2029]}
