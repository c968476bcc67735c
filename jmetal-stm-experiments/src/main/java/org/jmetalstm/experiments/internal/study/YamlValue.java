package org.jmetalstm.experiments.internal.study;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jmetalstm.experiments.internal.support.Names;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A value in a YAML file that knows its key and line. The file is only parsed to nodes, so no tag
 * can name a class to instantiate, and {@code 1.10} or {@code no} stay the text that was typed.
 */
final class YamlValue {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_ALIASES = 1_000;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");

  private static final Pattern FENCE = Pattern.compile("^```[a-z]* *$", Pattern.MULTILINE);

  /** In much of Europe 300.000 is three hundred thousand; to YAML it is three hundred. */
  private static final Pattern DOTTED_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.000");

  private final String file;
  private final String key;
  private final Node node;

  private YamlValue(String file, String key, Node node) {
    this.file = file;
    this.key = key;
    this.node = node;
    if (!node.getTag().startsWith(Tag.PREFIX)) {
      throw error("tags are not allowed; quote a text that starts with '!'");
    }
  }

  static YamlValue parse(String file, String text) {
    return parse(file, "the study", text);
  }

  /** The subject is how messages name the whole. */
  static YamlValue parse(String file, String subject, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setMaxAliasesForCollections(MAX_ALIASES);
    Node root;
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(unpasted(text)), options);
      root = new Composer(parser, new Resolver(), options).getSingleNode();
    } catch (MarkedYAMLException e) {
      String context = e.getContext() == null ? "" : e.getContext() + ", ";
      throw new IllegalArgumentException(
          place(file, e.getProblemMark()) + ": " + context + e.getProblem(), e);
    } catch (YAMLException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
    if (root == null) {
      throw new IllegalArgumentException(file + ": " + subject + " file is empty");
    }
    return new YamlValue(file, subject, root);
  }

  /** Undoes what copying from a web page adds: no-break spaces and a Markdown fence. Lines stay. */
  private static String unpasted(String text) {
    return FENCE.matcher(text.replace('\u00A0', ' ')).replaceAll("");
  }

  /** The file and line, for messages. */
  String place() {
    return place(file, node.getStartMark());
  }

  private static String place(String file, Mark mark) {
    return file + ", line " + (mark.getLine() + 1);
  }

  boolean sharesFileWith(YamlValue other) {
    return file.equals(other.file);
  }

  IllegalArgumentException error(String message) {
    return new IllegalArgumentException(place() + ": " + message);
  }

  /** Runs a check that knows nothing of the file, and adds the line to its complaint. */
  <T> T checked(Supplier<T> check) {
    try {
      return check.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place() + ": " + e.getMessage(), e);
    }
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  /** A setting is one value, or a mapping from the number of objectives to a value. */
  YamlValue forObjectives(@Nullable Integer objectives) {
    if (!isMapping()) {
      return this;
    }
    if (objectives == null) {
      throw error("a size by number of objectives needs the key 'objectives'");
    }
    return entries().entrySet().stream()
        .filter(entry -> entry.getKey().positive() == objectives)
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(() -> error("no value is given for " + objectives + " objectives"));
  }

  /** The entries in file order. Each key is a value too, so that it can be blamed. */
  Map<YamlValue, YamlValue> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw error(key + " must be a mapping of 'key: value' pairs");
    }
    Map<YamlValue, YamlValue> entries = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (NodeTuple tuple : mapping.getValue()) {
      YamlValue name = new YamlValue(file, "a key", tuple.getKeyNode());
      if (!seen.add(name.text())) {
        throw name.error("'" + name.text() + "' is given twice");
      }
      entries.put(name, new YamlValue(file, "'" + name.text() + "'", tuple.getValueNode()));
    }
    return entries;
  }

  /** The entries of a mapping that may hold only the given keys. */
  YamlFields fields(String... keys) {
    List<String> known = List.of(keys);
    Map<String, YamlValue> fields = new HashMap<>();
    entries()
        .forEach(
            (name, value) -> {
              if (!known.contains(name.text())) {
                throw name.error(Names.unknown("key", name.text(), known));
              }
              fields.put(name.text(), value);
            });
    return new YamlFields(this, fields);
  }

  /** The items of a list that is not empty; a single value stands for a list of one. */
  List<YamlValue> items() {
    if (!(node instanceof SequenceNode sequence)) {
      return List.of(this);
    }
    if (sequence.getValue().isEmpty()) {
      throw error(key + " is an empty list");
    }
    return sequence.getValue().stream().map(item -> new YamlValue(file, key, item)).toList();
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error(key + " must be a single value, not a list or mapping");
    }
    if (scalar.getValue().isBlank()) {
      throw error(key + " has no value");
    }
    return scalar.getValue().strip();
  }

  /** With the spaces that its quotes hold, and possibly empty. */
  String verbatim() {
    return isQuoted() ? ((ScalarNode) node).getValue() : text();
  }

  boolean isQuoted() {
    return node instanceof ScalarNode scalar && !scalar.isPlain();
  }

  /** A text that will be part of a path. */
  String safeName() {
    if (!Names.isSafe(text())) {
      throw error(key + " names a file, so '" + text() + "' must be " + Names.SAFE_RULE);
    }
    return text();
  }

  long whole(long minimum, long maximum) {
    if (DOTTED_THOUSANDS.matcher(text()).matches()) {
      throw error(
          key + " is " + text() + ", which can be read in two ways; write it without the '.'");
    }
    String digits = text().replace("_", "");
    if (digits.length() <= 40 && DECIMAL.matcher(digits).matches()) {
      BigDecimal value = new BigDecimal(digits);
      if (value.stripTrailingZeros().scale() <= 0
          && value.compareTo(BigDecimal.valueOf(minimum)) >= 0
          && value.compareTo(BigDecimal.valueOf(maximum)) <= 0) {
        return value.longValue();
      }
    }
    throw error(
        key + " must be a whole number from " + minimum + " to " + maximum + ", not " + text());
  }

  int positive() {
    return (int) whole(1, Integer.MAX_VALUE);
  }

  double number() {
    if (!DECIMAL.matcher(text()).matches() || Double.isInfinite(Double.parseDouble(text()))) {
      throw error(key + " must be a finite number with '.' as its decimal mark, not " + text());
    }
    return Double.parseDouble(text());
  }

  boolean flag() {
    if (!is("true") && !is("false")) {
      throw error(key + " must be true or false, not " + text());
    }
    return is("true");
  }

  /** Whether the value is this keyword, whatever its case. */
  boolean is(String keyword) {
    return text().equalsIgnoreCase(keyword);
  }

  /** As {@link #is}, also for a list of one, and never a complaint about the value's shape. */
  boolean isOnly(String keyword) {
    Node only =
        node instanceof SequenceNode list && list.getValue().size() == 1
            ? list.getValue().get(0)
            : node;
    return only instanceof ScalarNode scalar && scalar.getValue().strip().equalsIgnoreCase(keyword);
  }

  <E extends Enum<E>> E constant(Class<E> type, String kind) {
    return parsed(name -> Names.constant(type, kind, name));
  }

  <T> T parsed(Function<String, T> parser) {
    String value = text();
    return checked(() -> parser.apply(value));
  }
}
