# jMetal's repair in place of the redraw of the `astm` study. See ../../results.md.
extends: astm
name: astm-readings
runs: 11
seed: 7

algorithms:
  - {id: moead-aoostm, name: aoostm-bound, like: moead-aoostm, parameters: {de-repair: bound}}
  - {id: moead-amostm, name: amostm-bound, like: moead-amostm, parameters: {de-repair: bound}}

control: none
layout: inline
footer: none
tables:
  - {id: wfg, indicators: igd, algorithms: aoostm-bound, problems: WFG8-m2}
  - {id: mop, indicators: [igd, hv], algorithms: amostm-bound, problems: [MOP6, MOP7]}
