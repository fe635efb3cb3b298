data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 60-89
  bands: 10
  causes: {circulatory: circulatory, other: rest}
model: state-space
horizon: 10
cases:
  laplace: {simulation: {paths: 4000, quantiles: [0.05, 0.95]}}
  particle: {model: {type: state-space, method: particle, particles: 200}}
