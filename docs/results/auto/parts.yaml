# The two parts of MOEA/D-Auto that gain least in the study auto, on the problems they were made for.
extends: astm
runs: 2
tables: [III, V]
control: moead-auto
algorithms:
  - moead-auto
  - {id: moead-auto, name: no-allocation, label: allocation, parameters: {allocation: all}}
  - {id: moead-auto, name: no-short-lists, label: short lists, parameters: {list-length: 1N}}
