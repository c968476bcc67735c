"""A toy model of a bundle of tubes that heats water. It reads one design, and prints its values.

Like a real simulator, it is slow and not to be trusted: its time varies tenfold, 3% of the designs
crash it, and 1% make it hang. An argument gives its longest time in seconds.
"""

import json
import math
import sys
import time
import zlib

# Density in kg/m3, conductivity in W/(m K), allowed stress in MPa, and price per kg.
MATERIALS = {"steel": (7900, 16, 140, 4), "copper": (8900, 390, 45, 9), "titanium": (4500, 22, 250, 25)}
FLOW, WATER_HEAT, TEMPERATURE_GAP, PRESSURE = 20, 4180, 60, 8  # kg/s, J/(kg K), K, MPa


def simulate(diameter: float, length: float, wall: float, tubes: int, material: str) -> dict[str, float]:
    density, conductivity, strength, price = MATERIALS[material]
    speed = FLOW / 1000 / (tubes * math.pi * diameter**2 / 4)
    reynolds = speed * diameter / 1e-6
    film = 0.023 * reynolds**0.8 * 7**0.4 * 0.6 / diameter
    area = tubes * math.pi * diameter * length
    conductance = area / (1 / film + wall / conductivity + 1 / 8000)
    mass = density * tubes * math.pi * (diameter + wall) * wall * length
    drop = 0.316 * reynolds**-0.25 * length / diameter * 1000 * speed**2 / 2
    return {
        "cost": price * mass + 5 * tubes,
        "heat": FLOW * WATER_HEAT * TEMPERATURE_GAP * (1 - math.exp(-conductance / FLOW / WATER_HEAT)) / 1000,  # kW
        "stress": PRESSURE * diameter / (2 * wall) / strength,  # share of what is allowed
        "pumping": drop * FLOW / 1e6,  # kW
        "mass": mass,
    }


def misbehave(design: dict[str, object], longest: float) -> None:
    luck = zlib.crc32(repr(design).encode())
    time.sleep(longest * 10 ** -(luck // 100 % 1000 / 999))
    if luck % 100 < 3:
        raise ArithmeticError("the solver did not converge")
    if luck % 100 == 3:
        time.sleep(3600)


if __name__ == "__main__":
    given = json.load(sys.stdin)
    misbehave(given, float(sys.argv[1]) if len(sys.argv) > 1 else 1)
    print(json.dumps(simulate(**given)))
