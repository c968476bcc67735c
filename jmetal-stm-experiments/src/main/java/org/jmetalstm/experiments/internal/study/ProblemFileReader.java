package org.jmetalstm.experiments.internal.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jmetalstm.design.DesignProblem;
import org.jmetalstm.experiments.internal.outside.Command;
import org.jmetalstm.experiments.internal.outside.CommandProblem;
import org.jmetalstm.experiments.internal.outside.Protocol;
import org.jmetalstm.experiments.internal.outside.TimeSpan;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.jmetalstm.experiments.internal.support.Names;
import org.jspecify.annotations.Nullable;

/** Reads and checks the text of a {@link ProblemFile}. */
final class ProblemFileReader {
  private static final int IDENTITY_DIGITS = 16;
  private static final Pattern JSON_LITERAL =
      Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Set<String> SHELL_WORDS =
      Set.of("|", "||", "&&", "<", ">", ">>", "2>", "2>&1");

  private enum Scale {
    LINEAR,
    LOG
  }

  private enum Type {
    REAL,
    INTEGER
  }

  private final Consumer<String> warnings;
  private final String name;
  private final List<String> words;
  private final @Nullable Duration timeout;
  private final DesignProblem.Builder builder;
  private final Map<String, Set<String>> literals = new HashMap<>();
  private final Set<String> results = new LinkedHashSet<>();

  /** What the builder has been told. Journals and result folders hold its checksum. */
  private final List<List<Object>> description = new ArrayList<>();

  ProblemFileReader(String file, String text, Consumer<String> warnings) {
    this.warnings = warnings;
    YamlFields fields =
        YamlValue.parse(file, "the problem", text)
            .fields("name", "command", "timeout", "variables", "objectives", "constraints");
    name = fields.required("name").text();
    words = words(fields.required("command"));
    timeout =
        fields
            .optional("timeout")
            .map(value -> value.parsed(time -> TimeSpan.parse("'timeout'", time)))
            .orElse(null);
    builder = DesignProblem.builder(name);
    describe(name);
    fields.required("variables").entries().forEach(this::variable);
    fields.required("objectives").entries().forEach(this::objective);
    fields.optional("constraints").ifPresent(value -> value.entries().forEach(this::constraint));
    fields.owner().checked(() -> problem(null));
  }

  String name() {
    return name;
  }

  String identity() {
    return Checksums.of(description.toString()).substring(0, IDENTITY_DIGITS);
  }

  /** Without a folder, it has no command. */
  CommandProblem problem(@Nullable Path folder) {
    return CommandProblem.of(
        builder,
        folder == null ? null : new Command(words, folder, timeout),
        new Protocol(literals, List.copyOf(results)),
        identity());
  }

  private List<String> words(YamlValue command) {
    if (!command.isList() && command.text().contains(" ")) {
      throw command.error(
          "'command' is a list of words, which no shell reads; write it as [python3, simulate.py]");
    }
    for (YamlValue word : command.items()) {
      if (SHELL_WORDS.contains(word.verbatim())) {
        warnings.accept(
            word.place() + ": no shell reads the command, so " + word.text() + " is an argument");
      }
    }
    command.items().get(0).text();
    return command.items().stream().map(YamlValue::verbatim).toList();
  }

  private void variable(YamlValue key, YamlValue value) {
    String variable = key.text();
    if (value.isList()) {
      category(variable, value);
      return;
    }
    if (!value.isMapping()) {
      throw value.error(
          "a variable is a range such as {from: 0, to: 1} or a list such as [steel, copper], not "
              + value.text());
    }
    YamlFields range = value.fields("from", "to", "scale", "type");
    Scale scale =
        range.optional("scale").map(it -> it.constant(Scale.class, "scale")).orElse(Scale.LINEAR);
    Type type = range.optional("type").map(it -> it.constant(Type.class, "type")).orElse(Type.REAL);
    if (type == Type.INTEGER) {
      if (scale == Scale.LOG) {
        throw value.error("an integer has no logarithmic scale; round a real one in your program");
      }
      int from = (int) range.required("from").whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
      int to = (int) range.required("to").whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
      value.checked(() -> builder.integer(variable, from, to));
      describe(variable, "integer", from, to);
      return;
    }
    double from = range.required("from").number();
    double to = range.required("to").number();
    value.checked(
        () ->
            scale == Scale.LOG
                ? builder.logarithmic(variable, from, to)
                : builder.real(variable, from, to));
    describe(variable, Names.of(scale), from, to);
  }

  private void category(String variable, YamlValue list) {
    String[] choices = list.items().stream().map(YamlValue::text).toArray(String[]::new);
    list.checked(() -> builder.category(variable, choices));
    Set<String> unquoted =
        list.items().stream()
            .filter(item -> !item.isQuoted())
            .map(YamlValue::text)
            .filter(JSON_LITERAL.asMatchPredicate())
            .collect(Collectors.toSet());
    literals.put(variable, unquoted);
    if (choices.length == 2 && unquoted.size() == 2 && !unquoted.contains("true")) {
      warnings.accept(
          "%s: %s takes just these two values; for all between them, write {from: %s, to: %s}"
              .formatted(list.place(), variable, choices[0], choices[1]));
    }
    describe(variable, "category", List.of(choices));
  }

  private void objective(YamlValue key, YamlValue direction) {
    String objective = key.text();
    boolean maximised = direction.is("maximise") || direction.is("maximize");
    if (!maximised && !direction.is("minimise") && !direction.is("minimize")) {
      throw direction.error("an objective is 'minimise' or 'maximise', not " + direction.text());
    }
    key.checked(() -> maximised ? builder.maximize(objective) : builder.minimize(objective));
    results.add(objective);
    describe(objective, maximised ? "maximise" : "minimise");
  }

  private void constraint(YamlValue key, YamlValue value) {
    String result = key.text();
    if (!value.isMapping() || value.entries().isEmpty()) {
      throw value.error(
          "a constraint is {at-most: 1}, {at-least: 1} or {equal: 1, tolerance: 0.01}");
    }
    YamlFields limits = value.fields("at-most", "at-least", "equal", "tolerance");
    results.add(result);
    if (limits.has("equal")) {
      limits.forbid("cannot stand beside 'equal'", "at-most", "at-least");
      double target = limits.required("equal").number();
      double tolerance = limits.required("tolerance").number();
      value.checked(() -> builder.equal(result, target, tolerance));
      describe(result, "equal", target, tolerance);
      return;
    }
    limits.forbid("goes with 'equal'", "tolerance");
    if (limits.has("at-least")) {
      double limit = limits.required("at-least").number();
      value.checked(() -> builder.atLeast(result, limit));
      describe(result, "at-least", limit);
    }
    if (limits.has("at-most")) {
      double limit = limits.required("at-most").number();
      value.checked(() -> builder.atMost(result, limit));
      describe(result, "at-most", limit);
    }
  }

  /** A double's decimal text is not the same in every version of Java. */
  private void describe(Object... parts) {
    description.add(
        List.of(parts).stream()
            .map(part -> part instanceof Double real ? Double.toHexString(real) : part)
            .toList());
  }
}
