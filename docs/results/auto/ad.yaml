# MOEA/D-Auto as an extra column of the MOEA/AD paper's tables.
extends: ad
runs: 5
tables: [2, 3, 4, 5]
algorithms: moead-auto
