# Life expectancy and an annuity up to 20 years ahead, from many origins, beside Lee-Miller (docs/league.md).
#   ./graunt backtest examples/league/long-term.yaml --data FILE
# Read the tables of life expectancy and the annuity: deviances cannot compare one cause with seven.
data:
  ages: 50-84
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    respiratory: [respiratory]
    external: [external]
    metabolic: [metabolic]
    dementia: [mental, nervous]
    other: rest
backtest:
  step: 2                        # every second year, from the data's 15th
  horizon: 20                    # or as far as the data goes
  exclude-years: [2020-2022]     # not scored, and not origins
simulation: {paths: 500, seed: 1}
model: auto
cases:
  auto: {}
  auto-all-causes: {data: {ages: 50-84, causes: {all: rest}}}
  smooth: {model: smooth}
  lee-carter: {model: lee-carter}
  state-space: {model: state-space}
