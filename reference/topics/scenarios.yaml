data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 80-89
  years: 2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: observed
horizon: 10
scenarios:
  phased: {steps: [{type: shock, causes: [cancer], ages: 85+, factor: 0.34, from: 2021, reached: 2024, until: 2027}]}
  added: {steps: [{type: shock, causes: [cancer, other], add: 0.01}]}
  odds: {steps: [{type: shock, causes: [cancer], factor: 2, scale: odds}]}
  probability: {steps: [{type: shock, causes: [cancer], factor: 2, scale: probability}]}
  by-chance: {steps: [{type: shock, causes: [cancer], factor: 0, chance: 0.1}]}
  mortality: {steps: [{type: solvency-2, risk: mortality}]}
  longevity: {steps: [{type: solvency-2, risk: longevity}]}
  catastrophe: {steps: [{type: solvency-2, risk: catastrophe, causes: [other]}]}
