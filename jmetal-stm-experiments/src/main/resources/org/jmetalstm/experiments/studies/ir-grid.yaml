# Section 7.5 and Figure 5 of the report that the study ir follows, with that study's settings.
name: ir-grid
title: MOEA/D-IR with 24 combinations of Kd and ϑ
runs: 20

algorithms:
  - id: moead-ir
    label: "Kd={related-subproblems} ϑ={related-solutions}"
    grid:
      related-subproblems: [1, 2, 4, 10]
      related-solutions: [1, 2, 4, 8, 20, 30]

problems:
  - name: [UF1, UF2, UF3, UF4, UF5, UF6, UF7, UF8, UF9, UF10]
    group: UF
    population: {2: 600, 3: 1000}
    evaluations: 300000
  - name: [MOP1, MOP2, MOP3, MOP4, MOP5, MOP6, MOP7]
    group: MOP
    population: {2: 100, 3: 300}
    evaluations: 300000
  - name: [WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]
    group: WFG
    objectives: 2
    position-variables: 2
    variables: 6
    population: 100
    evaluations: 25000

parameters:
  - set: {crossover: de, de-cr: 1.0, de-f: 0.5}
  - {problems: WFG, set: {de-cr: 0.5}}
  - {problems: UF, objectives: 3, set: {weight-design: farthest-points}}

as-published:
  - {problems: MOP3, form: MOP3Li, evidence: As in the study ir.}

indicators: igd
average: median
layout: means
formats: {igd: 0.000E0}

tables:
  - {id: F5, title: Median IGD values on the four instances of Figure 5, problems: [UF4, UF8, MOP1, MOP4]}
  - {id: all, title: Median IGD values on all test instances, footer: ranks}
