# Figure 3 of the paper that the study astm follows, with that study's settings. The paper does
# not say which of its two algorithms the figure shows; only AOOSTM gives every subproblem a solution.
name: astm-lists
title: Adaptive list lengths on MOP1
runs: 1
list-lengths: [1, 34, 67, 100]

algorithms:
  - {id: moead-aoostm, parameters: {crossover: de, de-cr: 1.0, de-f: 0.5, de-repair: redraw}}

problems:
  - {name: MOP1, population: 100, evaluations: 300000}

as-published:
  - algorithms: moead-aoostm
    set: {padded-weights: true, first-weights-breed: true}
    evidence: See the study astm.

tables:
  - {id: F3, title: IGD value of the run whose list lengths are traced, indicators: igd}
