data: &data
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 55-89
  years: 2000-2019
  causes: {all: rest}
model: lee-carter
horizon: 10
cases:
  lee-carter: {}
  three-way: {model: three-way}
  cbd: {model: cbd}
  apc: {model: {type: apc, clip: 3}}
  m7: {model: {type: m7, clip: 3}}
  renshaw-haberman: {model: {type: renshaw-haberman, clip: 3}}
  renshaw-haberman-free:
    data: {<<: *data, causes: {all: respiratory}, drop: [rest]}
    model: {type: renshaw-haberman, clip: 3}
