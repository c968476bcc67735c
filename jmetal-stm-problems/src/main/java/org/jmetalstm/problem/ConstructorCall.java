package org.jmetalstm.problem;

import java.io.File;
import java.lang.reflect.Constructor;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.BooleanUtils;
import org.apache.commons.lang3.ClassUtils;

/**
 * A public constructor, with arguments that were read from text.
 *
 * @param ranks of each parameter's type in {@link #CONVERSIONS}
 */
@SuppressWarnings("ArrayRecordComponent")
record ConstructorCall(Constructor<?> constructor, List<Object> values, int[] ranks) {
  private record Conversion(Class<?> type, Function<String, Object> read) {}

  /** Of several constructors that fit, the one whose types come first here is taken. */
  private static final List<Conversion> CONVERSIONS =
      List.of(
          new Conversion(Integer.class, Integer::valueOf),
          new Conversion(Long.class, Long::valueOf),
          new Conversion(Double.class, text -> new BigDecimal(text).doubleValue()),
          new Conversion(Boolean.class, text -> BooleanUtils.toBoolean(text, "true", "false")),
          new Conversion(Path.class, Path::of),
          new Conversion(File.class, File::new),
          new Conversion(String.class, text -> text));

  /**
   * The constructor that fits the arguments.
   *
   * @throws IllegalArgumentException if there is none
   */
  static ConstructorCall of(Class<?> type, List<String> arguments) {
    return Stream.of(type.getConstructors())
        .flatMap(constructor -> fitting(constructor, arguments).stream())
        .min(Comparator.comparing(ConstructorCall::ranks, Arrays::compare))
        .orElseThrow(() -> noneFits(type, arguments));
  }

  Object call() throws ReflectiveOperationException {
    return constructor.newInstance(values.toArray());
  }

  private static Optional<ConstructorCall> fitting(
      Constructor<?> constructor, List<String> arguments) {
    Class<?>[] parameters = ClassUtils.primitivesToWrappers(constructor.getParameterTypes());
    List<Class<?>> known = CONVERSIONS.stream().<Class<?>>map(Conversion::type).toList();
    int[] ranks = Stream.of(parameters).mapToInt(known::indexOf).toArray();
    if (ranks.length != arguments.size() || Arrays.stream(ranks).anyMatch(rank -> rank < 0)) {
      return Optional.empty();
    }
    List<Object> values = new ArrayList<>();
    try {
      for (int i = 0; i < ranks.length; i++) {
        values.add(CONVERSIONS.get(ranks[i]).read().apply(arguments.get(i)));
      }
    } catch (IllegalArgumentException ofAnotherType) {
      return Optional.empty();
    }
    return Optional.of(new ConstructorCall(constructor, values, ranks));
  }

  private static IllegalArgumentException noneFits(Class<?> type, List<String> arguments) {
    List<String> signatures =
        Stream.of(type.getConstructors())
            .map(
                constructor ->
                    Stream.of(constructor.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")")))
            .sorted()
            .toList();
    return new IllegalArgumentException(
        type.getName()
            + " has no public constructor "
            + (arguments.isEmpty() ? "without arguments" : "for the arguments " + arguments)
            + (signatures.isEmpty()
                ? ""
                : "; give arguments for "
                    + String.join(" or ", signatures)
                    + ", or write a subclass that supplies them"));
  }
}
