# How long will people of 65 live in 2050 on the US Social Security's assumptions, and how long by Graunt's own forecast?
# The bundled population is simulated; run it on real deaths with --data FILE.
data:
  file: data/simulated.csv
  ages: 50+
  years: 2000-2019
  causes:
    circulatory: [circulatory]
    cancer: [cancer]
    external: [external]
    respiratory: [respiratory]
    dementia: {any-of: [dementia, mental, nervous]}
    other: rest
model: auto
horizon: 31
simulation: {paths: 500}

cases:
  auto: {}
  # The long-term rates are those that the Social Security Administration's actuaries assumed for the 2025 Trustees Report.
  # The method is like theirs, but the weights of the years and the groups of causes are not, so this is not their forecast.
  social-security:
    model: observed
    projector:
      type: converge
      shape: geometric
      jump-off: trend
      long-term-rate:
        circulatory: {50-64: 1.5%, 65-84: 1.9%, 85+: 1.5%}
        cancer: {50-64: 1.5%, 65-84: 0.9%, 85+: 0.5%}
        external: {50-84: 0.5%, 85+: 0.3%}
        respiratory: {50-64: 0.7%, 65-84: 0.3%, 85+: 0.2%}
        dementia: {50+: 0.1%}
        other: {50-64: 0.6%, 65+: 0.3%}

valuations:
  life-expectancy: {type: life-expectancy, age: 65, year: [2019, 2050]}
