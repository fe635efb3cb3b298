data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 60-89
  bands: 5
  years: 2000-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: li-lee
horizon: 10
cases:
  li-lee: {}
  three-way: {model: three-way}
