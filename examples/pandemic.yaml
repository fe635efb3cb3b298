# Pandemics as passing jumps, after Liu and Zhou (2022):  ./graunt run examples/pandemic.yaml
# The population is simulated, with a pandemic in 2020.
# The cases with fewer kinds of jump are there for contrast, and fail checks.
data:
  file: data/simulated-pandemic.csv
  select: {sex: male}
  ages: 35-84
  bands: 5
  causes:
    infectious: {any-of: [infectious, covid]}     # a cause seen only in the pandemic has no trend of its own
    cancer: [cancer]
    circulatory: [circulatory]
    respiratory: [respiratory]
    external: [external]
    other: rest
model: jump
horizon: 20
simulation: {paths: 1000, seed: 1, quantiles: [0.005, 0.5, 0.995]}
scenarios:
  no-more-jumps:
    projector: {frequency: 0}
  milder-more-often:
    projector: {frequency: 1.5, severity: 0.5}
  cancer-cure:                   # may come in any year, and then stays
    steps: [{type: shock, causes: [cancer], ages: 65+, factor: 0, chance: 0.02}]
  catastrophe:                   # may come in any year, and lasts for that one
    steps: [{type: shock, causes: [external], ages: 35-64, factor: 3, chance: 0.02, from: 2022, until: 2022}]
valuations:
  hedge:                         # the annuity's weight in the mix that varies least; it depends on the amounts
    type: hedge
    weight: best                 # adds the distribution of the hedged book
    annuity: {type: annuity, age: 65, year: 2022, term: 19, interest: 0.03, timing: immediate, amount: 1000}
    insurance: {type: term-insurance, age: 35, year: 2022, term: 5, interest: 0.03, amount: 100000}
  life-expectancy: {type: life-expectancy, age: 35, term: 50, year: [2025, 2030, 2035, 2040]}
cases:                           # what the size of a jump depends on
  age-cause: {model: {type: jump, jumps: age-cause}}
  age: {model: {type: jump, jumps: age}}
  common: {model: {type: jump, jumps: common}}
  none: {model: {type: jump, jumps: none}}
