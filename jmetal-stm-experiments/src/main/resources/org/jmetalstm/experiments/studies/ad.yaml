name: ad
title: Many-objective optimisation by adversarial decomposition
runs: 31

published:
  figures: ad
  runs: 31
  citation: >-
    M. Wu, K. Li, S. Kwong and Q. Zhang, Evolutionary Many-Objective Optimization Based on
    Adversarial Decomposition, preprint; journal version in IEEE Trans. Cybernetics
    50(2):753-764, 2020.

algorithms:
  - {id: moead-pbi, label: PBI, parameters: {penalty: 5, neighborhood-probability: 0.9}}
  - {id: moead-ipbi, label: IPBI, parameters: {penalty: 0.1, neighborhood-probability: 0.9}}
  - {id: gwasf-ga, label: GWASF}
  - {id: picea-g, label: PICEA-g}
  - {id: vaea, label: VaEA}
  # The paper gives HypE no reference point; it gets the one that scores it.
  - {id: hype, label: HypE, parameters: {reference-point: 2}}
  - {id: knea, label: KnEA}
  - {id: nsga-iii, label: NSGA-III}
  - {id: theta-dea, label: θ-DEA}
  - {id: two-arch2, label: TwoArch2}
  - {id: moea-ad, label: MOEA/AD}
  - {id: moea-ad-v1, label: AD-v1}
  - {id: moea-ad-v2, label: AD-v2}
  - {id: moea-ad-v3, label: AD-v3}

# The paper scales the objectives to [0, 1] but gives no ranges. These are the ranges of the fronts,
# except for DTLZ1Minus and DTLZ3Minus, whose fronts end near -551 and -2204: -560 and -2300 were
# fitted to the published three-objective cells, and then also gave the five-objective ones.
# DTLZ has m + k - 1 variables, where the paper misprints m + k + 1.
problems:
  - name: DTLZ1
    group: DTLZ
    objectives: &objectives [3, 5, 8, 10, 15]
    population: &population {3: 91, 5: 210, 8: 157, 10: 276, 15: 136}
    variables: &k5 {3: 7, 5: 9, 8: 12, 10: 14, 15: 19}
    generations: &dtlz1 {3: 400, 5: 600, 8: 750, 10: 1000, 15: 1500}
    scaling: {ideal: 0, nadir: 0.5, description: "[0, 0.5]"}
    reference-point: 2
  - name: DTLZ2
    group: DTLZ
    objectives: *objectives
    population: *population
    variables: &k10 {3: 12, 5: 14, 8: 17, 10: 19, 15: 24}
    generations: &dtlz2 {3: 250, 5: 350, 8: 500, 10: 750, 15: 1000}
    scaling: {ideal: 0, nadir: 1, description: "[0, 1]"}
    reference-point: 2
  - name: DTLZ3
    group: DTLZ
    objectives: *objectives
    population: *population
    variables: *k10
    generations: &dtlz3 {3: 1000, 5: 1000, 8: 1000, 10: 1500, 15: 2000}
    scaling: {ideal: 0, nadir: 1, description: "[0, 1]"}
    reference-point: 2
  - name: DTLZ4
    group: DTLZ
    objectives: *objectives
    population: *population
    variables: *k10
    generations: &dtlz4 {3: 600, 5: 1000, 8: 1250, 10: 2000, 15: 3000}
    scaling: {ideal: 0, nadir: 1, description: "[0, 1]"}
    reference-point: 2
  - name: DTLZ1Minus
    group: DTLZMinus
    objectives: *objectives
    population: *population
    variables: *k5
    generations: *dtlz1
    scaling: {ideal: -560, nadir: 0, description: "[-560, 0]"}
    reference-point: 2
  - name: DTLZ2Minus
    group: DTLZMinus
    objectives: *objectives
    population: *population
    variables: *k10
    generations: *dtlz2
    scaling: {ideal: -3.5, nadir: 0, description: "[-3.5, 0]"}
    reference-point: 2
  - name: DTLZ3Minus
    group: DTLZMinus
    objectives: *objectives
    population: *population
    variables: *k10
    generations: *dtlz3
    scaling: {ideal: -2300, nadir: 0, description: "[-2300, 0]"}
    reference-point: 2
  - name: DTLZ4Minus
    group: DTLZMinus
    objectives: *objectives
    population: *population
    variables: *k10
    generations: *dtlz4
    scaling: {ideal: -3.5, nadir: 0, description: "[-3.5, 0]"}
    reference-point: 2
  - name: [WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]
    group: WFG
    objectives: *objectives
    population: *population
    position-variables: &position {3: 4, 5: 8, 8: 14, 10: 18, 15: 28}
    variables: &wfg-variables {3: 24, 5: 28, 8: 34, 10: 38, 15: 48}
    generations: &wfg {3: 400, 5: 750, 8: 1500, 10: 2000, 15: 3000}
    scaling:
      description: "[0, 2i] in objective i"
      ideal: 0
      nadir:
        3: [2, 4, 6]
        5: [2, 4, 6, 8, 10]
        8: [2, 4, 6, 8, 10, 12, 14, 16]
        10: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20]
        15: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]
    reference-point: 2
  - name: [WFG1Minus, WFG2Minus, WFG3Minus, WFG4Minus, WFG5Minus, WFG6Minus, WFG7Minus, WFG8Minus, WFG9Minus]
    group: WFGMinus
    objectives: *objectives
    population: *population
    position-variables: *position
    variables: *wfg-variables
    generations: *wfg
    scaling:
      description: "[-(2i + 1), -1] in objective i"
      nadir: -1
      ideal:
        3: [-3, -5, -7]
        5: [-3, -5, -7, -9, -11]
        8: [-3, -5, -7, -9, -11, -13, -15, -17]
        10: [-3, -5, -7, -9, -11, -13, -15, -17, -19, -21]
        15: [-3, -5, -7, -9, -11, -13, -15, -17, -19, -21, -23, -25, -27, -29, -31]
    reference-point: 2

parameters:
  - set: {crossover: sbx, crossover-probability: 1.0, crossover-index: 30}

as-published:
  - algorithms: gwasf-ga
    set: {parent-nadir: true, padded-weights: true, crossover-probability: 0.9, crossover-index: 20}
    evidence: >-
      The first author's code and its settings (MelonNg/EMOStudy_jMetal). On eight-objective
      DTLZ2Minus they give 29.8, as printed, and the sound version 41.5.
  - algorithms: knea
    set: {raw-knee-plane: true, clipped-sbx: true}
    evidence: >-
      PlatEMO's form, by KnEA's own authors; that the paper ran it is an inference. On
      eight-objective WFG4Minus it gives 16, the sound version 40, and 15.4 is printed.
  - algorithms: knea
    problems: [DTLZ1, DTLZ3, DTLZ1Minus, DTLZ3Minus]
    objectives: [8, 10, 15]
    set: {knee-share: 0.1}
    evidence: >-
      The KnEA.m of its authors (a copy is in fitriaramlan/Evolutionary-Algorithms) has 0.1 on DTLZ1
      and DTLZ3 with 8 and 10 objectives, its largest size, and no entry for 3 or 5. On ten-objective
      DTLZ1Minus that gives between 11 and 12, 0.5 gives 19.8, and 11.8 is printed.
  - algorithms: hype
    set: {fixed-sample-box: true, reference-point: 2000}
    evidence: >-
      As in astm, by the same authors. On eight-objective WFG4Minus the sound version gives 47.8,
      and 16.7 is printed.
  - algorithms: picea-g
    set: {raw-goal-bounds: true, clipped-sbx: true, goals: 100}
    evidence: >-
      As in astm, by the same authors. On five-objective DTLZ2Minus the sound version gives 15.6,
      and 10.5 is printed.
  - algorithms: &double [knea, hype, picea-g]
    problems: WFG1
    form: WFG1Double
    evidence: >-
      Their code is in MATLAB or C, where WFG has double precision. With eight objectives KnEA's HV
      then falls from 246 to the printed 172.
  - {algorithms: *double, problems: WFG1Minus, form: WFG1DoubleMinus, evidence: As on WFG1.}
  # It changes nothing where the objectives are positive.
  - algorithms: [nsga-iii, theta-dea]
    problems: [DTLZMinus, WFGMinus]
    set: {nadir-from-zero: true}
    evidence: >-
      The code of θ-DEA's author (yyxhdy/ManyEAs) starts its maximum from the smallest positive
      number; that the paper ran it is an inference. On eight-objective WFG4Minus θ-DEA then gives
      the printed 19.4, and otherwise 10.4.

indicators: hv
control: {algorithm: moea-ad, marks: {better: ‡, worse: †}}
layout: means
formats: {hv: 0.000e0}

tables:
  - id: 2
    title: HV of MOEA/AD and its peers on DTLZ problem instances
    problems: DTLZ
    algorithms: &plain
      [moead-pbi, gwasf-ga, picea-g, vaea, hype, knea, nsga-iii, theta-dea, two-arch2, moea-ad]
  - id: 3
    title: HV of MOEA/AD and its peers on WFG problem instances
    problems: WFG
    algorithms: *plain
  - id: 4
    title: HV of MOEA/AD and its peers on inverted DTLZ problem instances
    problems: DTLZMinus
    algorithms: &inverted
      [moead-ipbi, gwasf-ga, picea-g, vaea, hype, knea, nsga-iii, theta-dea, two-arch2, moea-ad]
  - id: 5
    title: HV of MOEA/AD and its peers on inverted WFG problem instances
    problems: WFGMinus
    algorithms: *inverted
  - id: 6
    title: HV of MOEA/AD and its three variants on DTLZ problem instances
    problems: DTLZ
    algorithms: [moea-ad-v1, moea-ad-v2, moea-ad-v3, moea-ad]
    labels: {moea-ad: AD}
  # The paper draws these two as its Figures 4 and 5.
  - id: F4
    title: Average performance scores on DTLZ and WFG problem instances
    layout: performance-scores
    by: objectives
    problems: [DTLZ, WFG]
    algorithms: *plain
  - id: F5
    title: Average performance scores on inverted DTLZ and WFG problem instances
    layout: performance-scores
    by: objectives
    problems: [DTLZMinus, WFGMinus]
    algorithms: *inverted
