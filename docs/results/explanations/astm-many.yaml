# Other scales and allocations for MOEA/D-AOOSTM with many objectives. See ../../results.md.
extends: astm
name: astm-many-readings
runs: 3
seed: 7

algorithms:
  - {id: moead-aoostm, name: population-range, like: moead-aoostm, parameters: {normalization: population}}
  - {id: moead-aoostm, name: worst-seen, like: moead-aoostm, parameters: {normalization: worst-seen}}
  - {id: moead-aoostm, name: all-breed, like: moead-aoostm, parameters: {allocation: all}}

control: none
layout: inline
footer: none
tables:
  - {id: wfg, indicators: hv, algorithms: [population-range, worst-seen, all-breed], problems: WFG4-m8}
