# Valter's least-squares regression of the log-odds and the plots of its residuals, on the simulated population.
version: 1
data:
  file: ../data/simulated.csv
  select: {sex: male}
  ages: 30-94
  bands: 5
  years: 2003-2017
  causes:
    circulatory: circulatory
    cancer: cancer
    respiratory: respiratory
    external: external
    nervous: {any-of: [dementia, nervous]}
    other: rest
model: {type: multinomial-logit, method: least-squares, terms: [], shared: [log(t), age, age*log(t)]}
horizon: 5
