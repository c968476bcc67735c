package org.jmetalstm.experiments.internal.catalog;

/**
 * A parameter of an algorithm, as {@code stm list} shows it. Its default is the built algorithm's.
 *
 * @param choosesPart whether another value makes it another algorithm, which captions must say
 */
public record Parameter(String name, String meaning, boolean choosesPart) {
  Parameter(String name, String meaning) {
    this(name, meaning, false);
  }
}
