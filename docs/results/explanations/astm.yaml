# jMetal's repair in place of the redraw of the `astm` study. See ../../reproducing.md.
extends: astm
name: astm-readings
runs: 11
seed: 7

algorithms:
  - {id: moead-aoostm, name: aoostm-bound, like: moead-aoostm, parameters: {de-repair: bound}}

control: none
layout: inline
footer: none
tables:
  - {id: wfg, indicators: igd, algorithms: aoostm-bound, problems: WFG8-m2}
