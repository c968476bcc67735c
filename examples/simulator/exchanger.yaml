name: exchanger
command: [python3, simulate.py]   # words, never a shell line; it starts in this file's folder
timeout: 5                        # seconds
variables:
  diameter: {from: 0.008, to: 0.05, scale: log}
  length: {from: 0.5, to: 6}
  wall: {from: 0.0005, to: 0.003}
  tubes: {from: 10, to: 300, type: integer}
  material: [steel, copper, titanium]
objectives: {cost: minimise, heat: maximise}
constraints: {stress: {at-most: 0.8}, pumping: {at-most: 2}}
