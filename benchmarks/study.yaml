# The README's study. It takes United States deaths by cause, in the tidy layout, with --data.
data:
  select: {sex: male}
  ages: 55-89
  years: 2000-2019
  causes:
    cancer: cancer
    circulatory: circulatory
    dementia: [mental, nervous]
    external: external
    metabolic: metabolic
    respiratory: respiratory
    other: rest
model: auto
horizon: 60
dependence: {type: clayton, theta: 1}
closure: top-down
simulation: {paths: 10000}
scenarios:
  dementia-slowed: {steps: [{type: shock, causes: [dementia], factor: 0.34, reached: 2035}]}
valuations:
  e65: {type: life-expectancy, age: 65, year: 2040}
  pension: {type: annuity, age: 65, interest: 1.5%}
