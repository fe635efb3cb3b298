data: &data
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 60-89
  bands: 5
  years: 1990-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: lee-carter
horizon: 10
cases:
  arima-110: {projector: {type: arima, order: [1, 1, 0]}}
  arima-011: {projector: {type: arima, order: [0, 1, 1]}}
  arima-chosen: {projector: {type: arima, max-order: 1}}
  vecm: {projector: {type: vecm, rank: 1, lags: 1}}
  vecm-trend: {projector: {type: vecm, rank: 2, lags: 1, trend: true}}
  one-break:
    data:
      <<: *data
      file: ../../examples/data/simulated-pandemic.csv
      ages: 60-84
      years: 1992-2020
      causes: {infectious: infectious, other: rest}
    projector: {type: break-point, min-segment: 3}
  several-breaks:
    data:
      <<: *data
      ages: 50-69
      causes: {cancer: cancer}
      drop: [rest]
      bridge: {2000: &twice {cancer: 2}, 2001: *twice, 2002: *twice, 2003: *twice, 2004: *twice, 2005: *twice}
    projector: break-point
