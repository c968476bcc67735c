# The study behind folder/, which the second release wrote. Neither may ever be changed or made again.
# It has what that release added to a folder: revisions, journals, arguments and quirks.
name: second-release
runs: 1
indicators: [igd+, hv]
algorithms:
  - hype
  - {id: moead-stm, parameters: {neighborhood-size: 0.5N, padded-weights: true}}
problems:
  - {name: ZDT1, variables: 3, population: 8, evaluations: 24}
  - {name: NMMin, arguments: [4, 2, 7, 0, 9], journal: true, population: 8, evaluations: 24}
