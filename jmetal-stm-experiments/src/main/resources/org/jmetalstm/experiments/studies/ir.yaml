name: ir
title: Inter-relationship based selection
runs: 20

published:
  figures: ir
  runs: 20
  citation: >-
    K. Li, S. Kwong, Q. Zhang and K. Deb, Inter-Relationship Based Selection for Decomposition
    Multiobjective Optimization, COIN Report 2014021; journal version in IEEE Trans. Cybernetics
    45(10):2076-2088, 2015.

# The paper sets the other algorithms as their own papers do.
algorithms:
  - {id: moead-ir, label: MOEA/D-IR}
  - {id: moead-dra, label: MOEA/D-DRA, parameters: {neighborhood-size: 0.1N, max-replacements: 0.01N}}
  - {id: moead-m2m, label: MOEA/D-M2M}
  - {id: moead-stm, label: MOEA/D-STM}
  - {id: moead-frrmab, label: MOEA/D-FRRMAB}
  # The paper gives HypE no reference point; 2 is the one that scores UF and MOP.
  - {id: hype, label: HypE, parameters: {crossover: sbx, crossover-index: 20, reference-point: 2}}
  - {id: nsga-ii, label: NSGA-II}
  - {id: moead-ir-random, label: Variant-I}
  - {id: moead-ir-greedy, label: Variant-II}

problems:
  - name: [UF1, UF2, UF3, UF4, UF5, UF6, UF7, UF8, UF9, UF10]
    group: UF
    population: {2: 600, 3: 1000}
    evaluations: 300000
    reference-point: 2
  - name: [MOP1, MOP2, MOP3, MOP4, MOP5, MOP6, MOP7]
    group: MOP
    population: {2: 100, 3: 300}
    evaluations: 300000
    reference-point: 2
  - name: [WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]
    group: WFG
    objectives: 2
    position-variables: 2
    variables: 6
    population: 100
    evaluations: 25000
    reference-point: [3, 5]

parameters:
  # MOEA/D-M2M brings its own operators, and MOEA/D-FRRMAB's take CR and F. NSGA-II uses DE here.
  - except: &own-operators [moead-m2m, hype]
    set: {crossover: de, de-cr: 1.0, de-f: 0.5}
  - {except: *own-operators, problems: WFG, set: {de-cr: 0.5}}
  # The paper describes a lattice, but none has 1,000 points. Of the two designs, this one gives its
  # results on these problems.
  - except: [moead-m2m, hype, nsga-ii]
    problems: UF
    objectives: 3
    set: {weight-design: farthest-points}
  # MOEA/D-IR's paper has these values on the MOP problems.
  - {algorithms: moead-ir, problems: MOP, set: {related-subproblems: 4, related-solutions: 30}}

as-published:
  - problems: MOP3
    form: MOP3Li
    evidence: >-
      The first author's MOP3 has 2 for the 10 in g. The columns that stall then have the printed
      IGD of about 0.13, where the standard problem gives 0.45.
  - algorithms: moead-m2m
    problems: MOP1
    form: MOP1Liu
    evidence: As in astm. The paper ran the code of M2M's authors.

control: {algorithm: moead-ir, marks: {better: ‡, worse: †}}
layout: inline
formats: {igd: 0.000E0, hv: 0.0000, std: 0.00E0}

tables:
  - id: 1
    title: IGD values on UF test instances
    indicators: igd
    problems: UF
    algorithms: &seven [moead-ir, moead-dra, moead-m2m, moead-stm, moead-frrmab, hype, nsga-ii]
  - {id: 2, title: HV values on UF test instances, indicators: hv, problems: UF, algorithms: *seven}
  - {id: 3, title: IGD values on MOP test instances, indicators: igd, problems: MOP, algorithms: *seven}
  - {id: 4, title: HV values on MOP test instances, indicators: hv, problems: MOP, algorithms: *seven}
  - id: 5
    title: IGD values on WFG test instances
    indicators: igd
    problems: WFG
    algorithms: &wfg [moead-ir, moead-dra, moead-frrmab, moead-m2m, moead-stm, hype, nsga-ii]
  - {id: 6, title: HV values on WFG test instances, indicators: hv, problems: WFG, algorithms: *wfg}
  - id: 7
    title: MOEA/D-IR and its variants with random and with greedy selection
    indicators: [igd, hv]
    algorithms: [moead-ir, moead-ir-random, moead-ir-greedy]
