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
  m6: {model: {type: m6, clip: 3}}
  m8: {model: {type: m8, clip: 3}}
  plat: {model: {type: plat, clip: 3}}
  gapc:
    model:
      type: gapc
      link: logit
      clip: 3
      terms:
        - {effect: age}
        - {effect: period}
        - {effect: period, loading: linear}
        - {effect: period, loading: above, centre: 80}
        - {effect: cohort}
  two-factors: {model: {type: lee-carter, factors: 2}}
  to-deaths: {model: {type: lee-carter, method: svd, adjust: deaths}}
  to-life-expectancy: {model: {type: lee-carter, method: svd, adjust: life-expectancy}}
