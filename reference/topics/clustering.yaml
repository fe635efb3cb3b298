data: &data
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 60-79
  bands: 5
  years: 2000-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: {type: k-lee-carter, clusters: 2}
horizon: 10
cases:
  free: {}
  penalty: {model: {type: k-lee-carter, clusters: 2, penalty: 0.1, prior-blocks: 15}}
  cannot-link:
    model:
      type: k-lee-carter
      clusters: 2
      cannot-link: [[{causes: [circulatory], ages: 60-64}, {causes: [circulatory], ages: 75-79}]]
  pooled:
    data: {<<: *data, select: {}, pool: [sex], ages: 30-89, bands: 10, causes: {all: rest}}
