name: ira
title: Diversity-enhanced resource allocation
runs: 51

published:
  figures: ira
  runs: 51
  citation: >-
    Q. Lin, G. Jin, Y. Ma, K.-C. Wong, C. A. Coello Coello, J. Li, J. Chen and J. Zhang,
    A Diversity-Enhanced Resource Allocation Strategy for Decomposition-Based Multiobjective
    Evolutionary Algorithm, IEEE Trans. Cybernetics 48(8):2388-2401, 2018, and its supplement.

algorithms:
  - {id: moead-de, label: MOEA/D-DE}
  - {id: moead-ir, label: MOEA/D-IR}
  - {id: moead-dra, label: MOEA/D-DRA, parameters: &dra {neighborhood-size: 0.1N, max-replacements: 0.01N}}
  - {id: moead-gra, label: MOEA/D-GRA}
  - {id: moead-ira, label: MOEA/D-IRA}
  - {id: moead-ira-uniform-mating, label: Variant-I}
  - {id: moead-ira-no-allocation, label: Variant-II}
  - {id: moead-ira-dra, label: DRA-I}
  - {id: moead-ira-gra, label: GRA-I}
  - {id: moead-stm, label: MOEA/D-STM}
  - {id: moead-stm-ira, label: MOEA/D-STM-IRA}
  - {id: moead-de-pbi, label: MOEA/D-DE-PBI}
  - {id: moead-ir-pbi, label: MOEA/D-IR-PBI}
  - {id: moead-dra-pbi, label: MOEA/D-DRA-PBI, parameters: *dra}
  - {id: moead-gra-pbi, label: MOEA/D-GRA-PBI}
  - {id: moead-ira-pbi, label: MOEA/D-IRA-PBI}

problems:
  - name: &uf [UF1, UF2, UF3, UF4, UF5, UF6, UF7, UF8, UF9, UF10]
    group: UF
    population: &population {2: 300, 3: 600}
    evaluations: 300000
    reference-point: 2
  - name: &f [LZ09F1, LZ09F2, LZ09F3, LZ09F4, LZ09F5, LZ09F6, LZ09F7, LZ09F8, LZ09F9]
    group: F
    population: *population
    evaluations: {2: 150000, 3: 300000}
    reference-point: 2
  - name: [MOP1, MOP2, MOP3, MOP4, MOP5, MOP6, MOP7]
    group: MOP
    population: {2: 100, 3: 300}
    evaluations: 300000
    reference-point: 2
  # Tables S-I and S-II allow a fifth of the evaluations.
  - {name: *uf, variant: short, group: short, population: *population, evaluations: 60000, reference-point: 2}
  - name: *f
    variant: short
    group: short
    population: *population
    evaluations: {2: 30000, 3: 60000}
    reference-point: 2
  # Table S-III gives every problem 300,000. It states no population sizes; its IGDs fit those above.
  - {name: *f, variant: long, group: long, population: *population, evaluations: 300000, reference-point: 2}

parameters:
  - set: {crossover: de, de-cr: 1.0, de-f: 0.5}
  # The paper downloaded its 600 weights, and no lattice has that many. Of the two designs, this one
  # gives its three-objective results.
  - {problems: [UF, F, short, long], objectives: 3, set: {weight-design: farthest-points}}
  # MOEA/D-IR's paper has these values on the MOP problems.
  - {algorithms: moead-ir-pbi, problems: MOP, set: {related-subproblems: 4, related-solutions: 30}}

as-published:
  - problems: MOP3
    form: MOP3Li
    evidence: >-
      It is the form in the code of MOEA/D-IR's first author. It gives this paper's values too: the
      PBI variants reach the front, which on the standard problem most of them do not.

control: moead-ira
layout: inline
footer: counts
formats: {igd: 0.00E00, hv: 0.0000, std: 0.00E00}

tables:
  - id: I
    title: IGD values of MOEA/D variants on UF and F test instances
    indicators: igd
    problems: [UF, F]
    algorithms: &five [moead-de, moead-ir, moead-dra, moead-gra, moead-ira]
  - id: II
    title: HV values of MOEA/D variants on UF and F test instances
    indicators: hv
    problems: [UF, F]
    algorithms: *five
  - id: III
    title: MOEA/D-IRA and its variants with uniform mating and without resource allocation
    indicators: [igd, hv]
    problems: [UF, F]
    algorithms: [moead-ira-uniform-mating, moead-ira-no-allocation, moead-ira]
  - id: IV
    title: Resource allocation strategies within MOEA/D-IRA
    indicators: [igd, hv]
    problems: [UF, F]
    algorithms: [moead-ira-dra, moead-ira-gra, moead-ira]
  - id: S-I
    title: IGD values of MOEA/D variants with a fifth of the evaluations
    indicators: igd
    problems: short
    algorithms: *five
  - id: S-II
    title: HV values of MOEA/D variants with a fifth of the evaluations
    indicators: hv
    problems: short
    algorithms: *five
  - id: S-III
    title: MOEA/D-STM and MOEA/D-STM-IRA with 300,000 evaluations
    indicators: [igd, hv]
    problems: [UF, long, MOP]
    algorithms: [moead-stm, moead-stm-ira]
    control: moead-stm-ira
  - id: S-IV
    title: IGD values of MOEA/D variants with PBI on MOP test instances
    indicators: igd
    problems: MOP
    algorithms: &pbi [moead-de-pbi, moead-ir-pbi, moead-dra-pbi, moead-gra-pbi, moead-ira-pbi]
    control: moead-ira-pbi
  - id: S-V
    title: HV values of MOEA/D variants with PBI on MOP test instances
    indicators: hv
    problems: MOP
    algorithms: *pbi
    control: moead-ira-pbi
