# Piveteau, chapter 2: three laws and three links close the rates of 2017 from age 91, and are tested on ages 91 to 95.
# The bundled population is simulated.
#   ./graunt run examples/papers/piveteau-closure.yaml
data:
  file: ../data/simulated.csv
  select: {sex: female}
  ages: 51-95
  years: 2017
  causes:
    cancer: [cancer]
    circulatory: [circulatory]
    dementia: {any-of: [dementia, mental, nervous]}
    respiratory: [respiratory]
    external: [external]
    other: rest
model: observed
horizon: 1
cases:
  coale-kisker-alr: {closure: &ck-alr {type: top-down, join: 91, fit-ages: 51-90, knot-spacing: 2, law: coale-kisker}}
  coale-kisker-clr: {closure: &ck-clr {<<: *ck-alr, link: clr}}
  coale-kisker-ilr: {closure: &ck-ilr {<<: *ck-alr, link: ilr}}
  gompertz-makeham-alr: {closure: &gm-alr {<<: *ck-alr, law: gompertz-makeham}}
  gompertz-makeham-clr: {closure: &gm-clr {<<: *gm-alr, link: clr}}
  gompertz-makeham-ilr: {closure: &gm-ilr {<<: *gm-alr, link: ilr}}
  kannisto-alr: {closure: &k-alr {<<: *ck-alr, law: kannisto}}
  kannisto-clr: {closure: &k-clr {<<: *k-alr, link: clr}}
  kannisto-ilr: {closure: &k-ilr {<<: *k-alr, link: ilr}}
  average:
    closure:
      type: average
      join: 91
      members: [*ck-alr, *ck-clr, *ck-ilr, *gm-alr, *gm-clr, *gm-ilr, *k-alr, *k-clr, *k-ilr]
valuations:
  expectancy: {type: life-expectancy, age: 90, year: 2017}
  causes-of-death: {type: multiple-decrement, age: [85, 91], year: 2017, lifetime: true}
