# Valter's stresses (section 3.4): those of Solvency II, climate change and drug resistance, on the
# life expectancy of a cohort aged 40 and on a small insurer's book. The shock sizes illustrate; they
# are not calibrated. The bundled population is simulated and the book invented; run it on real deaths
# with --data FILE.
# It keeps to five-year bands, as the thesis does; the check age-bands shows what that costs.
data:
  file: data/simulated.csv
  ages: 40-89
  bands: 5
  years: 2000-2019
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
model: lee-carter
horizon: 71
closure: {type: top-down, law: kannisto, max-age: 110}
# simulation: {paths: 2000}   # adds intervals, and the value at risk beside the capital

scenarios:
  mortality:
    steps: [{type: solvency-2, risk: mortality}]
  longevity:
    steps: [{type: solvency-2, risk: longevity}]
  pandemic:
    steps: [{type: solvency-2, risk: catastrophe, causes: [circulatory]}]
  explosion:
    steps: [{type: solvency-2, risk: catastrophe, causes: [external, cancer]}]
  climate-change:
    steps:
      - {type: shock, scale: odds, causes: [circulatory], factor: 1.6}
      - {type: shock, scale: odds, causes: [respiratory], factor: 1.75}
  drug-resistance:       # for 30 years; digestive diseases, which Valter raises by 40%, are in `other` here
    steps:
      - {type: shock, scale: odds, causes: [respiratory, other], factor: 1.8, until: 2049}
      - {type: shock, scale: odds, causes: [circulatory, dementia], factor: 1.5, until: 2049}

valuations:
  e40: {type: life-expectancy, age: 40, basis: cohort}
  book:
    type: portfolio
    model-points: data/model-points.csv
    interest: data/yield-curve.csv
  capital:
    type: capital
    model-points: data/model-points.csv
    interest: data/yield-curve.csv
