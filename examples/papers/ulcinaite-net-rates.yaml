# Ulcinaite's net rates under Clayton's copula, and what a fall in dementia does to the other causes, on the simulated
# population. Lee-Carter is fitted to the net rates.
version: 1
data:
  file: ../data/simulated.csv
  select: {sex: male}
  ages: 55-89
  years: 2001-2019
  causes:
    cancer: cancer
    circulatory: circulatory
    respiratory: respiratory
    dementia: {any-of: [dementia, mental, nervous]}
    external: external
    other: rest
model: lee-carter
horizon: 41
cases:
  independent: {dependence: independent}
  theta-1: {dependence: {type: clayton, theta: 1}}
  theta-4: {dependence: {type: clayton, theta: 4}}
scenarios:
  dementia-slowed: {steps: [{type: shock, causes: [dementia], factor: 0.34, reached: 2035}]}
output: {net-rates: true}
