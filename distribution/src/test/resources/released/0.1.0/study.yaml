# The folders beside this file were written from it by Graunt 0.1.0, and are never rewritten. The data is simulated.
# The run in "corrected" had --set simulation.bootstrap=5. The reports, the workbooks and some large files are left out.
version: 1
data: {file: simulated.csv}
model: lee-carter
horizon: 4
simulation: {paths: 50, seed: 7, quantiles: [0.1, 0.9]}
scenarios:
  halved: {steps: [{type: shock, causes: [cancer], factor: 0.5}]}
valuations:
  e80: {type: life-expectancy, age: 80, term: 6, year: 2022}
  book: {type: portfolio, interest: 2%, model-points: [{product: term-insurance, age: 80, term: 4, amount: 1000}]}
cases:
  dependent: {dependence: {type: clayton, theta: 1}, projector: arima}
backtest: {origins: [2017], horizon: 2}
