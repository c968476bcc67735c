# Two_Arch2 with twice the evaluations of the `ad` study, as the paper gave it. See ../../results.md.
name: ad-readings
runs: 5
seed: 7

algorithms: two-arch2

problems:
  - name: WFG1
    objectives: 3
    variant: double
    population: 91
    generations: 800
    scaling: {ideal: 0, nadir: [2, 4, 6]}
    reference-point: 2

indicators: hv
