# A class in a paper's study. Its runs of 0.1.0 do not record what that study prescribes.
extends: astm
tables: II
algorithms: {class: OwnColumn, name: own, version: one}
