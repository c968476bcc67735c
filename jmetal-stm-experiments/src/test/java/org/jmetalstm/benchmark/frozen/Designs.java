package org.jmetalstm.benchmark.frozen;

import static org.jmetalstm.benchmark.frozen.Instance.square;

import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jmetalstm.design.Design;
import org.jmetalstm.design.DesignProblem;

/** Mixed variables and constraints. The models have the form of real ones, and invented data. */
final class Designs {
  private Designs() {}

  /** A water main. Its friction goes with the fifth power of the diameter. */
  static DesignProblem pipeline() {
    Instance data = new Instance(7101);
    double[] price = data.reals(4, 1, 3);
    double[] strength = data.reals(4, 60, 200);
    double[] friction = data.reals(4, 0.012, 0.03);
    return DesignProblem.builder(Encoded.NAME)
        .real("diameter", 0.1, 2)
        .real("wall", 0.001, 0.04)
        .integer("stations", 1, 16)
        .category("material", choices(4))
        .minimize("capital")
        .minimize("power")
        .atMost("stress", 1)
        .atLeast("speed", 0.9)
        .atMost("power", 9_000)
        .build(
            design -> {
              int material = choice(design, "material");
              double diameter = design.number("diameter");
              double wall = design.number("wall");
              int stations = design.integer("stations");
              double speed = 0.4 / (Math.PI / 4 * square(diameter));
              double drop = 2.5 + friction[material] * 60_000 / diameter * square(speed) / 2_000;
              double pressure = drop / stations + 0.35 * speed;
              return Map.of(
                  "capital",
                  900 * price[material] * diameter * wall + 14 * diameter + 0.9 * stations,
                  "power",
                  400 * drop / 0.8 + 25 * stations,
                  "stress",
                  pressure * diameter / (2 * wall * strength[material]),
                  "speed",
                  speed);
            });
  }

  /** A step-down power converter, whose ripple and loss span many powers of ten. */
  static DesignProblem converter() {
    Instance data = new Instance(7102);
    double[] resistance = data.reals(5, 0.01, 0.05);
    double[] charge = data.reals(5, 1e-6, 5e-6);
    return DesignProblem.builder(Encoded.NAME)
        .logarithmic("frequency", 1e4, 1e7)
        .logarithmic("inductance", 1e-7, 2e-3)
        .logarithmic("capacitance", 1e-7, 1e-2)
        .real("area", 0.2, 12)
        .integer("phases", 1, 8)
        .category("switch", choices(5))
        .minimize("loss")
        .minimize("volume")
        .atMost("ripple", 0.02)
        .atMost("heating", 70)
        .atMost("volume", 150)
        .build(
            design -> {
              int type = choice(design, "switch");
              double frequency = design.number("frequency");
              double inductance = design.number("inductance");
              double capacitance = design.number("capacitance");
              double area = design.number("area");
              int phases = design.integer("phases");
              double current = 30.0 / phases;
              double swing = 9 / (inductance * frequency);
              double heat = square(current) + square(swing) / 12;
              double switching = heat * resistance[type] / area + charge[type] * area * frequency;
              double coil = heat * 1.5 * Math.sqrt(inductance) + 0.01 * square(swing);
              double stored = inductance * square(current + swing / 2);
              double loss = phases * (switching + coil + 0.3);
              return Map.of(
                  "loss",
                  loss,
                  "volume",
                  phases * (1 + 1_500 * Math.pow(stored, 0.75)) + 4e4 * capacitance + 0.3 * loss,
                  "ripple",
                  swing / (8 * square(phases) * frequency * capacitance),
                  "heating",
                  18 * switching / Math.sqrt(area));
            });
  }

  /** Two tuned masses on a swaying floor. The worst response has kinks and sharp resonances. */
  static DesignProblem absorber() {
    double[] reach = new Instance(7103).reals(4, 0.4, 1);
    return DesignProblem.builder(Encoded.NAME)
        .real("mass0", 0.001, 0.15)
        .real("mass1", 0.001, 0.15)
        .real("tuning0", 0.6, 1.8)
        .real("tuning1", 0.6, 1.8)
        .logarithmic("damping0", 0.005, 0.9)
        .logarithmic("damping1", 0.005, 0.9)
        .category("mount", choices(4))
        .minimize("peak")
        .minimize("mass")
        .atMost("stroke", 32)
        .atMost("mass", 0.12)
        .atMost("peak", 12)
        .build(
            design -> {
              double coupling = reach[choice(design, "mount")];
              double peak = 0;
              double stroke = 0;
              for (int step = 0; step <= 40; step++) {
                double rate = 0.7 + 0.015 * step;
                Complex stiffness = new Complex(1 - square(rate), 0.02 * rate);
                double travel = 0;
                for (int i = 0; i < 2; i++) {
                  double tuning = design.number("tuning" + i);
                  Complex spring =
                      new Complex(square(tuning), 2 * design.number("damping" + i) * tuning * rate);
                  Complex free = spring.subtract(square(rate));
                  double inertia = coupling * design.number("mass" + i) * square(rate);
                  stiffness = stiffness.subtract(spring.divide(free).multiply(inertia));
                  travel = Math.max(travel, square(rate) / free.abs());
                }
                peak = Math.max(peak, 1 / stiffness.abs());
                stroke = Math.max(stroke, travel / stiffness.abs());
              }
              double mass = design.number("mass0") + design.number("mass1");
              return Map.of("peak", peak, "mass", mass, "stroke", stroke);
            });
  }

  /** An island's power supply over four days, whose rules of dispatch give kinks and plateaus. */
  static DesignProblem microgrid() {
    Instance data = new Instance(7104);
    double[] clearness = data.reals(4, 0.35, 1);
    double[] wind = data.reals(16, 0, 1);
    double[] load = data.reals(96, 25, 60);
    double[] price = data.reals(3, 0.15, 0.4);
    double[] efficiency = data.reals(3, 0.7, 0.95);
    return DesignProblem.builder(Encoded.NAME)
        .integer("panels", 0, 600)
        .integer("turbines", 0, 12)
        .real("battery", 0, 1_500)
        .real("generator", 0, 120)
        .real("tilt", 0, 90)
        .real("reserve", 0, 1)
        .category("chemistry", choices(3))
        .minimize("capital")
        .minimize("fuel")
        .minimize("unmet")
        .atMost("unmet", 0.05)
        .atMost("capital", 420)
        .atMost("spilled", 0.2)
        .build(
            design -> {
              int chemistry = choice(design, "chemistry");
              double battery = design.number("battery");
              double generator = design.number("generator");
              double solar =
                  0.7 * design.number("panels") * Math.cos((design.number("tilt") - 31) / 45);
              double charge = 0.3 * battery;
              double demand = 0;
              double fuel = 0;
              double unmet = 0;
              double spilled = 0;
              for (int hour = 0; hour < load.length; hour++) {
                double sun = Math.max(0, Math.sin((hour % 24 - 6) * Math.PI / 12));
                double surplus =
                    solar * sun * clearness[hour / 24]
                        + 18 * design.number("turbines") * square(wind[hour / 6])
                        - load[hour];
                double lacking = design.number("reserve") * battery - charge - surplus;
                if (lacking > 0) {
                  surplus += Math.min(generator, lacking);
                  fuel += 0.08 * generator + 0.25 * Math.min(generator, lacking);
                }
                charge += surplus > 0 ? efficiency[chemistry] * surplus : surplus;
                unmet += Math.max(0, -charge);
                spilled += Math.max(0, charge - battery);
                charge = Math.max(0, Math.min(battery, charge));
                demand += load[hour];
              }
              double capital =
                  0.7 * design.number("panels")
                      + 28 * design.number("turbines")
                      + price[chemistry] * battery
                      + 1.2 * generator;
              return Map.of(
                  "capital",
                  capital,
                  "fuel",
                  fuel,
                  "unmet",
                  unmet / demand,
                  "spilled",
                  spilled / demand);
            });
  }

  /** Training a network. The best rate depends on the rest, and too high a one diverges. */
  static DesignProblem training() {
    Instance data = new Instance(7105);
    double[] bestRate = data.reals(4, -8.5, -4.5);
    double[] pace = data.reals(4, 0.5, 1.5);
    double[] handicap = data.reals(3, 0, 0.04);
    return DesignProblem.builder(Encoded.NAME)
        .logarithmic("rate", 1e-6, 1)
        .logarithmic("decay", 1e-8, 0.1)
        .real("dropout", 0, 0.8)
        .real("warmup", 0, 0.5)
        .integer("layers", 1, 24)
        .integer("width", 16, 1_024)
        .integer("batch", 8, 512)
        .integer("epochs", 2, 200)
        .category("optimiser", choices(4))
        .category("activation", choices(3))
        .minimize("error")
        .minimize("hours")
        .atMost("error", 0.4)
        .atMost("hours", 30)
        .atMost("memory", 6)
        .build(
            design -> {
              int optimiser = choice(design, "optimiser");
              double layers = design.number("layers");
              double width = design.number("width");
              double batch = design.number("batch");
              double epochs = design.number("epochs");
              double size = layers * square(width) / 1e6;
              double excess =
                  Math.log(design.number("rate") * Math.sqrt(64 / batch) * Math.pow(layers, 0.3))
                      - bestRate[optimiser];
              double progress = pace[optimiser] * epochs / (1 + square(excess)) / (1 + batch / 300);
              double error =
                  0.04
                      + handicap[choice(design, "activation")]
                      + 0.05 * Math.pow(size, -0.3)
                      + 0.015 * square(Math.log(width / layers / 45))
                      + 0.5 / Math.sqrt(1 + progress)
                      + 0.003 * square(Math.log(design.number("decay") / 3e-4))
                      + 0.25 * Math.abs(design.number("dropout") - 0.1 - 0.15 * size / (1 + size))
                      + 0.3 * square(design.number("warmup") - 0.08);
              boolean diverged = excess > 1.5 + 4 * design.number("warmup");
              return Map.of(
                  "error",
                  diverged ? 0.9 : Math.min(0.9, error),
                  "hours",
                  epochs * (0.02 + 0.1 * size) * (1 + 40 / batch),
                  "memory",
                  0.4 * size + layers * width * batch / 2e5);
            });
  }

  /** A coating's recipe, with smooth responses that interact and a viscosity to be met. */
  static DesignProblem coating() {
    Instance data = new Instance(7106);
    int doses = 9;
    double[][] best = data.reals(3, doses, 0.12, 0.88);
    double[][][] axes = {data.axes(doses, 20), data.axes(doses, 20), data.axes(doses, 20)};
    double[][] shift = data.reals(4, doses, -0.1, 0.1);
    double[][] handicap = data.reals(3, 3, 0, 0.12);
    double[] thickening = data.reals(doses, -0.6, 1);
    DesignProblem.Builder recipe = DesignProblem.builder(Encoded.NAME);
    IntStream.range(0, doses).forEach(i -> recipe.real("dose" + i, 0, 1));
    return recipe
        .integer("coats", 1, 9)
        .category("binder", choices(4))
        .category("curing", choices(3))
        .maximize("hardness")
        .maximize("gloss")
        .minimize("drying")
        .equal("viscosity", 2.2, 0.4)
        .build(
            design -> {
              double[] offset = shift[choice(design, "binder")];
              double[] lost = handicap[choice(design, "curing")];
              double[] mix =
                  IntStream.range(0, doses)
                      .mapToDouble(i -> design.number("dose" + i) + offset[i])
                      .toArray();
              double coats = design.number("coats");
              double[] off =
                  IntStream.range(0, 3)
                      .mapToDouble(k -> Instance.misfit(axes[k], mix, best[k]) + lost[k])
                      .toArray();
              return Map.of(
                  "hardness",
                  90 * Math.exp(-2 * off[0]) * coats / (coats + 0.7),
                  "gloss",
                  100 / (1 + 3 * off[1] + 0.04 * square(coats - 3)),
                  "drying",
                  (2 + 9 * off[2]) * (1 + 0.12 * coats),
                  "viscosity",
                  Math.exp(Instance.dot(thickening, mix)));
            });
  }

  private static String[] choices(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toArray(String[]::new);
  }

  private static int choice(Design design, String name) {
    return Integer.parseInt(design.category(name));
  }
}
