# MOEA/D-Auto as an extra column of the stable-matching paper's tables.
extends: astm
runs: 5
tables: [II, III, IV, V, S-I, S-II, S-III]
algorithms: moead-auto
