package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import java.util.function.BiConsumer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.experiments.internal.support.Names;
import org.uma.jmetal.problem.Problem;

/** One or more parameters, and how they reach a builder of type B. */
record Option<B>(List<Parameter> parameters, Setter<B> setter) {
  /** Called only if one of the parameters has a value. */
  @FunctionalInterface
  interface Setter<B> {
    void set(B builder, Values values, Problem<?> problem);
  }

  static <B> Option<B> integer(String name, String meaning, BiConsumer<B, Integer> setter) {
    return single(
        name, meaning, (builder, values, problem) -> setter.accept(builder, values.integer(name)));
  }

  static <B> Option<B> number(String name, String meaning, BiConsumer<B, Double> setter) {
    return single(
        name, meaning, (builder, values, problem) -> setter.accept(builder, values.number(name)));
  }

  static <B> Option<B> flag(String name, String meaning, BiConsumer<B, Boolean> setter) {
    return single(
        name,
        meaning + ": true | false",
        (builder, values, problem) -> setter.accept(builder, values.isTrue(name)));
  }

  static <B extends OptimizerBuilder<?, ?, B>> Option<B> quirk(Quirk quirk, String meaning) {
    return flag(
        Names.of(quirk),
        "quirk: " + meaning,
        (builder, on) -> {
          if (on) {
            builder.addQuirk(quirk);
          }
        });
  }

  static <B, E extends Enum<E>> Option<B> choice(
      String name, String meaning, Class<E> type, BiConsumer<B, E> setter) {
    return single(
        name,
        meaning + ": " + String.join(" | ", Values.words(type)),
        (builder, values, problem) -> setter.accept(builder, values.constant(name, type)));
  }

  /** The same, with a parameter that {@link Parameter#choosesPart()}. */
  Option<B> asPart() {
    return new Option<>(
        parameters.stream().map(it -> new Parameter(it.name(), it.meaning(), true)).toList(),
        setter);
  }

  void apply(B builder, Values values, Problem<?> problem) {
    if (values.hasAny(parameters)) {
      setter.set(builder, values, problem);
    }
  }

  private static <B> Option<B> single(String name, String meaning, Setter<B> setter) {
    return new Option<>(List.of(new Parameter(name, meaning)), setter);
  }
}
