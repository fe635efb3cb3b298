data:
  file: ../../examples/data/simulated.csv
  select: {sex: male}
  ages: 70-89
  years: 2010-2019
  causes: {cancer: cancer, circulatory: circulatory, other: rest}
model: lee-carter
horizon: 5
cases:
  kannisto: {closure: {type: top-down, fit-ages: 70-89, law: kannisto, lambda: 100}}
  gompertz-makeham: {closure: {type: top-down, fit-ages: 70-89, law: gompertz-makeham, lambda: 100, link: clr}}
  coale-kisker: {closure: {type: top-down, fit-ages: 70-89, law: coale-kisker, lambda: 100, link: ilr}}
  denuit-goderniaux: {closure: {type: top-down, fit-ages: 70-89, law: denuit-goderniaux, lambda: 100}}
  average:
    closure:
      type: average
      members:
        - {type: top-down, fit-ages: 70-89, law: kannisto, lambda: 100}
        - {type: top-down, fit-ages: 70-89, law: coale-kisker, lambda: 100, link: ilr}
  held-out:
    model: observed
    closure:
      type: average
      join: 85
      weights: [3, 1]
      members: [{type: top-down, fit-ages: 70-84}, {type: top-down, fit-ages: 70-84, law: coale-kisker}]
  lambda-by-aic: {closure: {type: top-down, fit-ages: 70-89}}
