name: auto
title: MOEA/D-Auto beside its rivals, on problems that it was not designed on
runs: 11

algorithms:
  - {id: moead-stm, label: STM}
  - {id: moead-aoostm, label: AOOSTM}
  - {id: moead-amostm, label: AMOSTM}
  - {id: moead-ir, label: IR}
  - {id: moead-ira, label: IRA}
  - {id: moea-ad, label: AD}
  - {id: nsga-ii}
  - {id: nsga-iii}
  - {id: hype}
  - {id: two-arch2}
  - {class: org.jmetalstm.experiments.JmetalSmpso, name: smpso, label: SMPSO, version: 1}
  - {id: moead-auto, label: Auto}
  # The two best rivals that can take its archive, and the algorithm that it grew from.
  - {id: moea-ad, name: moea-ad-archive, label: AD+, parameters: {result: archive}}
  - {id: hype, name: hype-archive, label: HypE+, parameters: {result: archive}}
  - {id: moead-aoostm, name: moead-aoostm-archive, label: AOOSTM+, parameters: {result: archive}}
  # MOEA/D-Auto with one part switched off.
  - {id: moead-auto, name: no-archive, label: archive, parameters: {result: population}}
  - {id: moead-auto, name: no-mix, label: operators, parameters: {adaptive-operators: false, axis-scan: true}}
  - {id: moead-auto, name: no-growth, label: growth, parameters: {growing-population: false}}
  - {id: moead-auto, name: no-aim, label: weights, parameters: {adaptive-weights: false}}
  - {id: moead-auto, name: no-short-lists, label: short lists, parameters: {list-length: 1N}}
  - {id: moead-auto, name: no-normalization, label: normalisation, parameters: {normalization: none}}
  - {id: moead-auto, name: no-allocation, label: allocation, parameters: {allocation: all}}
  - {id: moead-auto, name: no-scan, label: axis scan, parameters: {axis-scan: false}}
  - {id: moead-auto, name: no-push, label: push and pull, parameters: {constraints: feasibility-first}}

# Each problem has two budgets, and is scaled by the range of its front. For RE that is the range of
# the reference fronts of R. Tanabe and H. Ishibuchi, "An Easy-to-use Real-world Multi-objective
# Optimization Problem Suite", Applied Soft Computing 89, 2020. The three marked as seen had been
# tried before the design began. RE91 is random, and jMetal's own RE41 rounds its variables.
problems:
  - {name: RE21, label: RE21 (seen), group: [RE, short], variant: short, evaluations: 2000,
     population: &sizes {2: 100, 3: 91, 4: 120, 5: 210, 6: 132, 10: 275}, reference-point: 1.1,
     scaling: &re21 {ideal: [1237.84, 0.00276142], nadir: [2886.37, 0.04]}}
  - {name: RE21, label: RE21 (seen), group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re21}
  - {name: RE22, label: RE22 (seen), group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re22 {ideal: [5.88, 0], nadir: [361.263, 180.015]}}
  - {name: RE22, label: RE22 (seen), group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re22}
  - {name: RE23, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re23 {ideal: [15.9018, 0], nadir: [5852.06, 1.28867e+06]}}
  - {name: RE23, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re23}
  - {name: RE24, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re24 {ideal: [60.5, 0], nadir: [481.608, 44.2819]}}
  - {name: RE24, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re24}
  - {name: RE25, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re25 {ideal: [0.0375913, 0], nadir: [0.40397, 2.22467e+06]}}
  - {name: RE25, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re25}
  - {name: RE31, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re31 {ideal: [5.53732e-05, 0.333333, 0], nadir: [500.003, 8.24621e+06, 1.93599e+07]}}
  - {name: RE31, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re31}
  - {name: RE32, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re32 {ideal: [0.0102055, 0.00043904, 0], nadir: [35.3096, 17561.6, 4.25063e+08]}}
  - {name: RE32, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re32}
  - {name: RE33, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re33 {ideal: [-0.721525, 1.13907, 0], nadir: [5.3067, 9.06681, 4.32347e+09]}}
  - {name: RE33, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re33}
  - {name: RE34, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re34 {ideal: [1661.71, 6.1428, 0.0394], nadir: [1695.2, 10.7454, 0.264]}}
  - {name: RE34, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re34}
  - {name: RE35, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re35 {ideal: [2352.35, 694.234, 0], nadir: [7098.55, 1695.96, 397.359]}}
  - {name: RE35, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re35}
  - {name: RE36, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re36 {ideal: [7.89474e-05, 12, 0], nadir: [5.931, 49, 0.355721]}}
  - {name: RE36, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re36}
  - {name: RE37, label: RE37 (seen), group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re37 {ideal: [0.00889341, 0.00488, -0.4315], nadir: [1.002, 1.09752, 1.09381]}}
  - {name: RE37, label: RE37 (seen), group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re37}
  - {name: RE42, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re42 {ideal: [-2756.26, 3962.56, 1947.88, 0], nadir: [-663.416, 15811.2, 5195.44, 13.0265]}}
  - {name: RE42, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re42}
  - {name: RE61, group: [RE, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &re61 {ideal: [63840.3, 30, 285347, 183750, 7.22222, 0], nadir: [76347.4, 1350, 2.85347e+06, 1.57258e+07, 346735, 93789.3]}}
  - {name: RE61, group: [RE, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *re61}
  - {name: MaF01, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf01 {ideal: 0, nadir: 1}}
  - {name: MaF01, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf01}
  - {name: MaF02, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf02 {ideal: {5: [0.0214466, 0.0214466, 0.0560427, 0.146447, 0.382683], 10: [0.000176018, 0.000176018, 0.000459957, 0.00120193, 0.00314078, 0.00820726, 0.0214466, 0.0560427, 0.146447, 0.382683]}, nadir: {5: [0.728553, 0.728553, 0.788581, 0.853553, 0.92388], 10: [0.490386, 0.490386, 0.53079, 0.574523, 0.621859, 0.673096, 0.728553, 0.788581, 0.853553, 0.92388]}}}
  - {name: MaF02, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf02}
  - {name: MaF03, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf03 {ideal: 0, nadir: 1}}
  - {name: MaF03, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf03}
  - {name: MaF04, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf04 {ideal: 0, nadir: {5: [2, 4, 8, 16, 32], 10: [2, 4, 8, 16, 32, 64, 128, 256, 512, 1024]}}}
  - {name: MaF04, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf04}
  - {name: MaF05, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf05 {ideal: 0, nadir: {5: [32, 16, 8, 4, 2], 10: [1024, 512, 256, 128, 64, 32, 16, 8, 4, 2]}}}
  - {name: MaF05, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf05}
  - {name: MaF06, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf06 {ideal: 0, nadir: {5: [0.353553, 0.353553, 0.5, 0.707107, 1], 10: [0.0625, 0.0625, 0.0883883, 0.125, 0.176777, 0.25, 0.353553, 0.5, 0.707107, 1]}}}
  - {name: MaF06, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf06}
  - {name: MaF07, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf07 {ideal: {5: [0, 0, 0, 0, 3.22802], 10: [0, 0, 0, 0, 0, 0, 0, 0, 0, 4.76304]}, nadir: {5: [0.859401, 0.859401, 0.859401, 0.859401, 10], 10: [0.859401, 0.859401, 0.859401, 0.859401, 0.859401, 0.859401, 0.859401, 0.859401, 0.859401, 20]}}}
  - {name: MaF07, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf07}
  - {name: MaF08, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf08 {ideal: 0, nadir: {5: 1.90211, 10: 2}}}
  - {name: MaF08, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf08}
  - {name: MaF09, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf09 {ideal: 0, nadir: {5: 1.80902, 10: 1.90211}}}
  - {name: MaF09, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf09}
  - {name: [MaF10, MaF11, MaF12], objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf10 {ideal: 0, nadir: {5: [2, 4, 6, 8, 10], 10: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20]}}}
  - {name: [MaF10, MaF11, MaF12], objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf10}
  - {name: MaF13, objectives: [5, 10], group: [MaF, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &maf13 {ideal: 0, nadir: 1}}
  - {name: MaF13, objectives: [5, 10], group: [MaF, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *maf13}
  - {name: C1_DTLZ1, objectives: [3, 5], group: [C-DTLZ, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &c1_dtlz1 {ideal: 0, nadir: 0.5}}
  - {name: C1_DTLZ1, objectives: [3, 5], group: [C-DTLZ, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *c1_dtlz1}
  - {name: [C1_DTLZ3, C2_DTLZ2, ConvexC2_DTLZ2, C3_DTLZ1], objectives: [3, 5], group: [C-DTLZ, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &c1_dtlz3 {ideal: 0, nadir: 1}}
  - {name: [C1_DTLZ3, C2_DTLZ2, ConvexC2_DTLZ2, C3_DTLZ1], objectives: [3, 5], group: [C-DTLZ, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *c1_dtlz3}
  - {name: C3_DTLZ4, objectives: [3, 5], group: [C-DTLZ, short], variant: short, evaluations: 2000,
     population: *sizes, reference-point: 1.1,
     scaling: &c3_dtlz4 {ideal: 0, nadir: 2}}
  - {name: C3_DTLZ4, objectives: [3, 5], group: [C-DTLZ, long], variant: long, evaluations: 25000,
     population: *sizes, reference-point: 1.1, scaling: *c3_dtlz4}

indicators: hv
control: moead-auto
footer: [ranks, counts]

tables:
  - id: short
    title: HV after 2,000 evaluations
    problems: short
    algorithms: &rivals
      [moead-stm, moead-aoostm, moead-amostm, moead-ir, moead-ira, moea-ad, nsga-ii, nsga-iii, hype,
       two-arch2, smpso, moead-auto]
  - {id: long, title: "HV after 25,000 evaluations", problems: long, algorithms: *rivals}
  - id: parts
    title: HV of MOEA/D-Auto without one of its parts
    objectives: &fewer [2, 3, 4, 5, 6]
    algorithms:
      [no-archive, no-mix, no-growth, no-aim, no-short-lists, no-normalization, no-allocation, no-scan,
       moead-auto]
  - id: archive
    title: HV of rivals without and with the archive of MOEA/D-Auto
    objectives: *fewer
    algorithms:
      [moea-ad, moea-ad-archive, hype, hype-archive, moead-aoostm, moead-aoostm-archive, moead-auto]
  - id: constraints
    title: HV of MOEA/D-Auto with feasibility first
    problems: C-DTLZ
    algorithms: [no-push, moead-auto]
