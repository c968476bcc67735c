package org.jmetalstm.internal.journal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.binarySet.BinarySet;

/**
 * What a solution's variables were at one moment.
 *
 * @param values numbers and bit strings, whose text reads back exactly. A composite solution's
 *     parts follow one another
 * @param partEnds where in the values each part ends
 */
public record VariableValues(List<Object> values, List<Integer> partEnds) {
  /** Keeps spreadsheets from reading a bit string as a number. */
  private static final char BITS = 'b';

  /**
   * Copies the variables.
   *
   * @throws IllegalArgumentException if one is of a type that could not be restored
   */
  public static VariableValues of(Solution<?> solution) {
    VariableValues copy = new VariableValues(new ArrayList<>(), new ArrayList<>());
    copy.add(solution);
    return copy;
  }

  private void add(Solution<?> solution) {
    for (Object variable : solution.variables()) {
      if (variable instanceof Solution<?> part) {
        add(part);
        partEnds.add(values.size());
      } else {
        values.add(value(variable));
      }
    }
  }

  /** A hash that is the same in every version of Java, which the text of a double is not. */
  long fingerprint() {
    long hash = 0;
    for (Object value : values) {
      if (value instanceof Double real) {
        hash = mix(hash, Double.doubleToLongBits(real));
      } else {
        hash = value.toString().chars().asLongStream().reduce(mix(hash, ','), VariableValues::mix);
      }
    }
    return hash;
  }

  private static long mix(long hash, long word) {
    long product = (hash ^ word) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }

  /** Sets each variable to the next value, which may be given as its text. */
  @SuppressWarnings("unchecked") // A variable is replaced by one of its own class.
  static void restore(Solution<?> solution, Iterator<?> values) {
    ListIterator<Object> variables = ((List<Object>) solution.variables()).listIterator();
    while (variables.hasNext()) {
      Object variable = variables.next();
      if (variable instanceof Solution<?> part) {
        restore(part, values);
      } else {
        variables.set(parse(values.next().toString(), variable));
      }
    }
  }

  private static Object value(Object variable) {
    if (variable instanceof Double || variable instanceof Integer) {
      return variable;
    }
    if (variable instanceof Character letter) {
      return (int) letter;
    }
    if (variable instanceof BinarySet bits) {
      StringBuilder text = new StringBuilder().append(BITS);
      for (int i = 0; i < Math.max(bits.getBinarySetLength(), bits.length()); i++) {
        text.append(bits.get(i) ? '1' : '0');
      }
      return text.toString();
    }
    throw new IllegalArgumentException(
        "A journal or a cache needs variables of the types Double, Integer, Character or BinarySet,"
            + " but one is a "
            + variable.getClass().getName());
  }

  private static Object parse(String text, Object sameType) {
    if (sameType instanceof Double) {
      return Double.valueOf(text);
    }
    if (sameType instanceof Integer) {
      return Integer.valueOf(text);
    }
    if (sameType instanceof Character) {
      return (char) Integer.parseInt(text);
    }
    BitSet bits = (BitSet) ((BitSet) sameType).clone();
    bits.clear();
    for (int i = 1; i < text.length(); i++) {
      bits.set(i - 1, text.charAt(i) == '1');
    }
    return bits;
  }
}
