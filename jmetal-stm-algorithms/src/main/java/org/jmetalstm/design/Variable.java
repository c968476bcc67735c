package org.jmetalstm.design;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.variation.MixedSolution.Domain;
import org.jmetalstm.internal.variation.MixedSolution.Kind;

/** Turns the user's value of one variable into the number that a solution stores, and back. */
sealed interface Variable extends Serializable {
  String name();

  Domain domain();

  /** Any number gives a value within the range. */
  Object value(double stored);

  /** Refuses a value that the variable cannot take. */
  double stored(Object value);

  record Real(String name, double from, double to) implements Variable {
    public Real {
      Require.that(
          from <= to && Double.isFinite(to - from),
          "the range of " + name,
          from + " to " + to,
          "must be finite, with its lower end first");
    }

    @Override
    public Domain domain() {
      return new Domain(Kind.REAL, from, to);
    }

    @Override
    public Double value(double stored) {
      return Math.max(from, Math.min(to, stored));
    }

    @Override
    public double stored(Object value) {
      double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
      Require.that(
          number >= from && number <= to,
          name,
          value,
          "must be a number from " + from + " to " + to);
      return number;
    }
  }

  record Logarithmic(Real range) implements Variable {
    /** Few enough for a value to come back from its logarithm as it was. */
    private static final MathContext DIGITS = new MathContext(12);

    public Logarithmic {
      Require.that(
          range.from() > 0,
          "the lower end of " + range.name(),
          range.from(),
          "must be above 0 on a logarithmic scale");
    }

    @Override
    public String name() {
      return range.name();
    }

    @Override
    public Domain domain() {
      return new Domain(Kind.REAL, stored(range.from()), stored(range.to()));
    }

    @Override
    public Double value(double stored) {
      double exact = range.value(StrictMath.exp(stored));
      return range.value(new BigDecimal(exact, DIGITS).doubleValue());
    }

    @Override
    public double stored(Object value) {
      return StrictMath.log(range.stored(value));
    }
  }

  record Whole(String name, int from, int to) implements Variable {
    public Whole {
      Require.that(
          from <= to, "the range of " + name, from + " to " + to, "must have its lower end first");
    }

    @Override
    public Domain domain() {
      return new Domain(Kind.INTEGER, from, to);
    }

    @Override
    public Integer value(double stored) {
      return (int) domain().nearest(stored);
    }

    @Override
    public double stored(Object value) {
      double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
      Require.that(
          number == value(number),
          name,
          value,
          "must be a whole number from " + from + " to " + to);
      return number;
    }
  }

  record Category(String name, List<String> choices) implements Variable {
    public Category {
      Require.that(
          !choices.isEmpty() && choices.stream().distinct().count() == choices.size(),
          "the list of " + name,
          choices,
          "must have at least one choice, and none twice");
    }

    @Override
    public Domain domain() {
      return new Domain(Kind.CATEGORY, 0, choices.size() - 1);
    }

    @Override
    public String value(double stored) {
      return choices.get((int) domain().nearest(stored));
    }

    @Override
    public double stored(Object value) {
      int position = value instanceof String choice ? choices.indexOf(choice) : -1;
      Require.that(position >= 0, name, value, "must be one of " + choices);
      return position;
    }
  }
}
