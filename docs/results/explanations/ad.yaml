# Other budgets and settings for the `ad` study's cells that are worse than published.
# See ../../results.md.
name: ad-readings
runs: 5
seed: 7

algorithms:
  - {id: moea-ad, name: ad}
  - {id: moea-ad, name: ad-T10, parameters: {neighborhood-size: 10}}
  - two-arch2
  - {id: knea, name: knea-T0.2, parameters: {knee-share: 0.2}}
  - {id: theta-dea, name: theta-unscaled, parameters: {normalization: none}}
  - theta-dea
  - nsga-iii

problems:
  - name: DTLZ2Minus
    objectives: 8
    group: inverted
    population: 157
    generations: 500
    scaling: {ideal: -3.5, nadir: 0}
    reference-point: 2
  - name: DTLZ2Minus
    objectives: 8
    variant: half
    group: budgets
    population: 157
    generations: 250
    scaling: {ideal: -3.5, nadir: 0}
    reference-point: 2
  - name: DTLZ2Minus
    objectives: 8
    variant: double
    group: budgets
    population: 157
    generations: 1000
    scaling: {ideal: -3.5, nadir: 0}
    reference-point: 2
  - name: DTLZ2Minus
    objectives: 8
    variant: no-centre
    group: no-centre
    population: 156
    generations: 500
    scaling: {ideal: -3.5, nadir: 0}
    reference-point: 2
  - name: [WFG1, WFG9]
    objectives: 3
    variant: double
    group: wfg
    population: 91
    generations: 800
    scaling: {ideal: 0, nadir: [2, 4, 6]}
    reference-point: 2
  - {name: DTLZ3, objectives: 5, population: 210, generations: 1000, reference-point: 2}

indicators: hv
tables:
  - {id: budgets, algorithms: ad, problems: budgets}
  - {id: neighborhood, algorithms: ad-T10, problems: inverted}
  - {id: two-arch2, algorithms: two-arch2, problems: wfg}
  - {id: knea, algorithms: knea-T0.2, problems: DTLZ3}
  - {id: theta-dea, algorithms: theta-unscaled, problems: inverted}
  - {id: centre, algorithms: [theta-dea, nsga-iii], problems: no-centre}
