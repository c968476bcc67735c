# Other readings of the `ir` study, on the cells that are worse than published. See ../../results.md.
extends: ir
name: ir-readings
runs: 5
seed: 7

algorithms:
  - {id: moead-dra, name: dra-T20-nr2, like: moead-dra, parameters: {neighborhood-size: 20, max-replacements: 2}}
  - {id: moead-frrmab, name: frrmab-cr1, like: moead-frrmab, parameters: {de-cr: 1.0}}
  - {id: moead-stm, name: stm-lattice, like: moead-stm, parameters: {weight-design: lattice}}
  - {id: moead-ir, name: ir-farthest, like: moead-ir, parameters: {weight-design: farthest-points}}
  - {id: moead-ir, name: ir-perpendicular, like: moead-ir, parameters: {distance: perpendicular}}
  - {id: nsga-ii, name: nsga-ii-sbx, parameters: {crossover: sbx, crossover-index: 20}}
  - {id: moead-m2m, name: m2m-K3, parameters: {subpopulations: 3}}
  - {id: moead-m2m, name: m2m-K25, parameters: {subpopulations: 25}}
  - {id: moead-m2m, name: m2m-de, parameters: {crossover: de}}
  - {id: hype, name: hype-de, like: hype, parameters: {crossover: de}}

indicators: igd
control: none
tables:
  - {id: dra, algorithms: dra-T20-nr2, problems: [UF6, UF7, WFG1]}
  - {id: frrmab-cr, algorithms: frrmab-cr1, problems: WFG1}
  - {id: stm-weights, algorithms: stm-lattice, problems: [UF8, UF9], indicators: [igd, hv]}
  - {id: ir-weights, algorithms: ir-farthest, problems: MOP7}
  - {id: ir-distance, algorithms: ir-perpendicular, problems: WFG3}
  - {id: nsga-ii, algorithms: nsga-ii-sbx, problems: [WFG4, WFG5, WFG8]}
  - {id: m2m, algorithms: [m2m-K3, m2m-K25, m2m-de], problems: [MOP1, WFG1, WFG6, WFG7]}
  - {id: hype, algorithms: hype-de, problems: [MOP2, WFG2]}
