# Kwon and Nguyen's description of the data and their regressions (figures 1 to 5, tables 1 to 3), on the simulated
# population. Give --data a file with several countries to see them in one chart.
version: 1
data: &data
  file: ../data/simulated.csv
  ages: 35-84
  years: 2000-2016
  causes:
    infectious: infectious
    cancer: cancer
    circulatory: circulatory
    respiratory: respiratory
    external: external
    other: rest
model: {type: multinomial-logit, origin: 2000, terms: [t, x, x^2, t*x^2]}
horizon: 1
cases:
  quadratic: {}                    # their formula for Korea
  cubic:                           # that for the United States, less any term that the AIC does not want
    model: {type: multinomial-logit, origin: 2000, terms: [t, x, x^2, x^3, t*x^2, t*x^3], select: aic}
  fifties:                         # ages 50 to 59 as one band
    data: {<<: *data, ages: 50-59, bands: 10}
    model: {type: multinomial-logit, origin: 2000, terms: [t]}
