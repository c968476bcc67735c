name: astm
title: Matching-based selection with incomplete lists
runs: 51

published:
  figures: astm
  runs: 51
  citation: >-
    M. Wu, K. Li, S. Kwong, Y. Zhou and Q. Zhang, Matching-Based Selection With Incomplete Lists
    for Decomposition Multiobjective Optimization, IEEE Trans. Evolutionary Computation
    21(4):554-568, 2017, and its supplement.
  not-comparable:
    - problems: [WFG2, WFG4, WFG5, WFG9]
      objectives: 2
      reason: >-
        the paper seems to scale by truncated front files: several of its two-objective HVs exceed
        what the true front allows
    - problems: WFG3
      objectives: 2
      reason: the published IGD has one floor for all algorithms, so the reference front differs

algorithms:
  - {id: moead-dra, label: DRA}
  - {id: moead-stm, label: STM}
  # As in the code of this paper's authors, which differs from MOEA/D-IR's own.
  - {id: moead-ir, label: IR, parameters: {distance: perpendicular, variant: first-related}}
  # Mating as in gMOEA/D-AGR's own paper.
  - {id: moead-agr, label: AGR, parameters: {neighborhood-size: 0.1N, neighborhood-probability: 0.8}}
  - {id: moead-m2m, label: M2M}
  - {id: moea-dd, label: MOEA/DD}
  - {id: picea-g, label: PICEA-g}
  - {id: nsga-iii, label: NSGA-III}
  # The paper gives HypE no reference point; it gets the one that scores it.
  - {id: hype, label: HypE, parameters: {reference-point: 1.2}}
  - {id: moead-aoostm, label: AOOSTM}
  - {id: moead-amostm, label: AMOSTM}
  - {id: moead-aoostm-v, label: MOEA/D-AOOSTM-v}
  - {id: moead-amostm-v, label: MOEA/D-AMOSTM-v}

problems:
  - name: [MOP1, MOP2, MOP3, MOP4, MOP5, MOP6, MOP7]
    group: MOP
    population: {2: 100, 3: 300}
    evaluations: 300000
    reference-point: 1.2
  - name: [UF1, UF2, UF3, UF4, UF5, UF6, UF7, UF8, UF9, UF10]
    group: UF
    population: {2: 600, 3: 1000}
    evaluations: 300000
    reference-point: 1.2
  - name: [WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]
    group: WFG
    objectives: [2, 3, 5, 8, 10]
    position-variables: {2: 2, 3: 4, 5: 8, 8: 14, 10: 18}
    variables: {2: 6, 3: 24, 5: 28, 8: 34, 10: 38}
    # Table I prints 250 for two objectives, but the published results fit only 100.
    population: {2: 100, 3: 91, 5: 210, 8: 156, 10: 275}
    generations: {2: 250, 3: 400, 5: 750, 8: 1500, 10: 2000}
    scaling:
      description: "[0, 2i] in objective i"
      ideal: 0
      nadir:
        2: [2, 4]
        3: [2, 4, 6]
        5: [2, 4, 6, 8, 10]
        8: [2, 4, 6, 8, 10, 12, 14, 16]
        10: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20]
    reference-point: 1.2

parameters:
  # The MOEA/D variants share their operators; the others keep SBX throughout. MOEA/D-M2M keeps its
  # own, as its column is nearly that of MOEA/D-IR's paper, which ran the authors' code.
  # The paper names no repair for DE; the redraw is that of its first author's code.
  - except: &not-de [moead-m2m, moea-dd, picea-g, nsga-iii, hype]
    problems: [MOP, UF]
    set: {crossover: de, de-cr: 1.0, de-f: 0.5, de-repair: redraw}
  - except: *not-de
    problems: WFG
    objectives: 2
    set: {crossover: de, de-cr: 0.5, de-f: 0.5, de-repair: redraw}
  - problems: WFG
    objectives: [3, 5, 8, 10]
    set: &sbx {crossover: sbx, crossover-probability: 1.0, crossover-index: 30}
  - {algorithms: [moea-dd, picea-g, nsga-iii, hype], set: *sbx}
  # The supplement names PBI without a penalty; 5 is that of the papers that it cites.
  - algorithms: moead-dra
    problems: WFG
    objectives: [3, 5, 8, 10]
    set: {scalarizing: pbi, penalty: 5}
  - {algorithms: [moead-aoostm-v, moead-amostm-v], problems: MOP, set: {list-length: 4}}
  - {algorithms: [moead-aoostm-v, moead-amostm-v], problems: UF, set: {list-length: 8}}

as-published:
  - algorithms: [moead-dra, moead-aoostm, moead-amostm]
    problems: WFG
    objectives: &many [3, 5, 8, 10]
    set: {padded-weights: true}
    evidence: >-
      The first author's weight files (MelonNg/EMOStudy_jMetal). With this and first-weights-breed,
      AOOSTM's HV on five-objective WFG9 rises to the published value.
  - algorithms: &proposed [moead-aoostm, moead-amostm, moead-aoostm-v, moead-amostm-v]
    objectives: 2
    set: {padded-weights: true}
    evidence: >-
      The files for two objectives are padded too. With this and first-weights-breed, AOOSTM's IGD
      on UF7 falls to the published value.
  - algorithms: *proposed
    problems: [MOP, UF]
    objectives: 3
    set: {weight-design: farthest-points}
    evidence: >-
      The paper names the lattice, but the files of 300 and 1,000 weights are farthest points, with
      the axes first.
  - algorithms: [moead-aoostm, moead-aoostm-v]
    set: {first-weights-breed: true}
    evidence: The same code breeds the first m rows of its file, which in a lattice are not the axes.
  # That code has DRA, STM and IR too. On MOP, UF and two-objective WFG its weights bring fewer than
  # half of their cells closer to the paper's, so there they keep the lattice.
  - algorithms: moead-dra
    problems: WFG
    objectives: *many
    set: {first-weights-breed: true}
    evidence: Its DRA does so too.
  - algorithms: hype
    set: {fixed-sample-box: true, reference-point: 2000}
    evidence: >-
      Bader's selector for PISA, with the bound that MOEA Framework gives it; that the paper ran it
      is an inference. It was chosen on MOP1, and on MOP6 gives the printed IGD of 0.575, where the
      sound version has 0.309.
  - algorithms: picea-g
    set: {raw-goal-bounds: true, clipped-sbx: true, goals: 100}
    evidence: >-
      Wang's PICEAgV1.m as it is shipped (siddhartha047/MOEAevaluation-plot); that the paper ran it
      is an inference. Its 100 goals fit better than 100m up to eight objectives. On ten-objective
      WFG5 it then gives 4.6, the sound version 5.7, and 4.74 is printed.
  - algorithms: [moead-m2m, picea-g, hype]
    problems: WFG1
    form: WFG1Double
    evidence: >-
      Their code is in MATLAB or C, where WFG has double precision. M2M's HV then falls from 0.67
      to the printed 0.43.
  - algorithms: moead-m2m
    problems: MOP1
    form: MOP1Liu
    evidence: >-
      The solutions stored with its authors' code (gdutcislab/M2M) have objectives without the
      factor 2 in g. The IGD then falls from 0.025 to the printed 0.016.

# The supplement draws the fronts with the best IGD.
drawn-run: best

control: [moead-aoostm, moead-amostm]
layout: stacked
footer: ranks
formats: {igd: 0.000E0, hv: 0.000, std: 0.000E0}

tables:
  - id: II
    title: IGD results on MOP test instances
    indicators: igd
    problems: MOP
    algorithms: &nine
      [moead-dra, moead-stm, moead-ir, moead-agr, moead-m2m, nsga-iii, hype, moead-aoostm, moead-amostm]
  - {id: III, title: HV results on MOP test instances, indicators: hv, problems: MOP, algorithms: *nine}
  - {id: IV, title: IGD results on UF test instances, indicators: igd, problems: UF, algorithms: *nine}
  - {id: V, title: HV results on UF test instances, indicators: hv, problems: UF, algorithms: *nine}
  - id: VI
    title: Final ranks of the means on MOP, UF and two-objective WFG test instances
    layout: total-ranks
    indicators: [igd, hv]
    problems: &few-objectives
      [MOP, UF, WFG1-m2, WFG2-m2, WFG3-m2, WFG4-m2, WFG5-m2, WFG6-m2, WFG7-m2, WFG8-m2, WFG9-m2]
    algorithms: *nine
  - id: VII
    title: Final ranks of the means on WFG test instances with 3, 5, 8 and 10 objectives
    layout: total-ranks
    indicators: hv
    problems: WFG
    objectives: [3, 5, 8, 10]
    algorithms: &seven [moead-dra, moea-dd, picea-g, nsga-iii, hype, moead-aoostm, moead-amostm]
  - id: VIII
    title: Average performance scores on MOP, UF and two-objective WFG test instances
    layout: performance-scores
    test: kolmogorov-smirnov
    by: group
    indicators: [igd, hv]
    problems: *few-objectives
    algorithms: *nine
  - id: IX
    title: Average performance scores on WFG test instances with 3, 5, 8 and 10 objectives
    layout: performance-scores
    test: kolmogorov-smirnov
    by: objectives
    indicators: hv
    problems: WFG
    objectives: [3, 5, 8, 10]
    algorithms: *seven
  - id: S-I
    title: IGD results on WFG test instances with 2 objectives
    indicators: igd
    problems: WFG
    objectives: 2
    algorithms: *nine
  - id: S-II
    title: HV results on WFG test instances with 2 objectives
    indicators: hv
    problems: WFG
    objectives: 2
    algorithms: *nine
  - id: S-III
    title: HV results on WFG test instances with 3 objectives
    indicators: hv
    problems: WFG
    objectives: 3
    algorithms: *seven
  - id: S-IV
    title: HV results on WFG test instances with 5 objectives
    indicators: hv
    problems: WFG
    objectives: 5
    algorithms: *seven
  - id: S-V
    title: HV results on WFG test instances with 8 objectives
    indicators: hv
    problems: WFG
    objectives: 8
    algorithms: *seven
  - id: S-VI
    title: HV results on WFG test instances with 10 objectives
    indicators: hv
    problems: WFG
    objectives: 10
    algorithms: *seven
  - id: S-VII
    title: IGD results with fixed and with adaptive list lengths on MOP and UF test instances
    layout: split
    footer: none
    indicators: igd
    problems: [MOP, UF]
    algorithms: [moead-aoostm-v, moead-aoostm, moead-amostm-v, moead-amostm]
    labels: {moead-aoostm: MOEA/D-AOOSTM, moead-amostm: MOEA/D-AMOSTM}
    control:
      - {algorithm: moead-aoostm, against: moead-aoostm-v}
      - {algorithm: moead-amostm, against: moead-amostm-v}
