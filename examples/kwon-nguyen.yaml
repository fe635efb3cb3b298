# Kwon and Nguyen's tables 4 to 6 and reserve curves, from their coefficients for Korea. It needs no data.
#
# The coefficients are table 2 of H.-S. Kwon and V. H. Nguyen (2019), Communications for Statistical Applications
# and Methods. Two female coefficients of t are corrected, since the paper's own tables need it: circulatory
# -1.207e-1 (printed -1.207e-2) and external -5.060e-3 (printed -5.060e-2).
#
# Table 4 is `lifetime` in values.csv. Tables 5 and 6 are `to-reference` in ratios.csv, for `insurance` and `annuity`.
# The paper's reduction α = 15% is the factor 0.85. Figures 6 and 7 are the measure `reserve` of `insurance` at the
# factor 1.15. With 306 sets of rates, rates.csv takes 56 MB.
version: 1
model:
  type: multinomial-logit
  coefficients: data/kwon-nguyen-coefficients.csv
  origin: 2000
  fitted-ages: 35-84
  ages: 50-69
  years: 2016
horizon: 19
cases:
  s1: {projector: {type: trend, freeze-after: 2016}}   # no further change
  s2: {projector: {type: trend, freeze-after: 2025}}   # ten years of the trend
  s3: {projector: trend}                               # the trend goes on
valuations:
  lifetime: {type: life-expectancy, age: 50, year: 2016, term: 20, curtate: true, basis: cohort}
  insurance: {type: term-insurance, age: 50, year: 2016, term: 20, interest: 0.03, priced-on: scenario}
  annuity: {type: annuity, age: 50, year: 2016, term: 20, interest: 0.03, timing: due}
output: {ratios-to: s1}
scenarios:
  infectious:
    steps: [{type: shock, scale: probability, from: 2016, causes: infectious}]
    sweep: &factors {option: factor, values: [0.75, 0.8, 0.85, 0.9, 0.95, 1.05, 1.1, 1.15, 1.2, 1.25]}
  cancer:
    steps: [{type: shock, scale: probability, from: 2016, causes: cancer}]
    sweep: *factors
  circulatory:
    steps: [{type: shock, scale: probability, from: 2016, causes: circulatory}]
    sweep: *factors
  respiratory:
    steps: [{type: shock, scale: probability, from: 2016, causes: respiratory}]
    sweep: *factors
  external:
    steps: [{type: shock, scale: probability, from: 2016, causes: external}]
    sweep: *factors
