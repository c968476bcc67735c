package org.jmetalstm.experiments.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.AlgorithmEntry;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jmetalstm.experiments.internal.user.UserClasses;

/** Reads the {@code algorithms} of a study: one column for each, or for each point of its grid. */
final class ColumnReader {
  static final int MAX_COLUMNS = 1_000;
  private static final int MAX_GRID_PARAMETERS = 20;

  private final Inputs inputs;

  /** By lower-case name, because some file systems ignore case. */
  private final Map<String, Column> columns = new LinkedHashMap<>();

  ColumnReader(Inputs inputs) {
    this.inputs = inputs;
  }

  /** The columns of these entries. Their names must differ from those of earlier calls too. */
  List<Column> read(List<YamlValue> entries) {
    List<Column> added = new ArrayList<>();
    for (YamlValue entry : entries) {
      for (Column column : expand(entry)) {
        if (columns.put(Names.lowerCase(column.name()), column) != null) {
          throw entry.error(
              "two algorithms are named '" + column.name() + "'; give each its own 'name'");
        }
        added.add(column);
      }
    }
    return List.copyOf(added);
  }

  private List<Column> expand(YamlValue entry) {
    YamlFields fields =
        entry.isMapping()
            ? entry.fields(
                "id",
                "class",
                "fronts",
                "header",
                "sets",
                "columns",
                "maximise",
                "name",
                "label",
                "parameters",
                "grid",
                "like",
                "version",
                "optional")
            : new YamlFields(entry, Map.of("id", entry));
    Column.Origin origin = origin(fields);
    Optional<String> name = fields.optional("name").map(YamlValue::safeName);
    String family = name.orElseGet(() -> defaultName(origin, entry));
    String label =
        fields
            .optional("label")
            .map(YamlValue::text)
            .or(() -> name)
            .orElseGet(() -> defaultLabel(origin, family));
    Map<String, String> parameters =
        fields.optional("parameters").map(ColumnReader::parameters).orElse(Map.of());
    Column like =
        fields
            .optional("like")
            .map(new Scope(List.copyOf(columns.values()), List.of())::column)
            .orElse(null);
    boolean optional = fields.optional("optional").map(YamlValue::flag).orElse(false);
    return grid(fields, parameters).stream()
        .map(
            point ->
                new Column(
                    gridName(family, point, entry),
                    family,
                    origin,
                    gridLabel(label, point),
                    parameters,
                    point,
                    like,
                    optional,
                    entry.place()))
        .toList();
  }

  private Column.Origin origin(YamlFields fields) {
    if (Stream.of("id", "class", "fronts").filter(fields::has).count() != 1) {
      throw fields.owner().error("an algorithm needs exactly one of 'id', 'class' and 'fronts'");
    }
    if (!fields.has("fronts")) {
      fields.forbid("is only for 'fronts'", "header", "sets", "columns", "maximise");
    }
    if (fields.has("class")) {
      YamlValue value = fields.required("class");
      String name = value.text();
      String version = fields.optional("version").map(YamlValue::text).orElse(null);
      return new Column.UserClass(name, value.checked(() -> inputs.factoryVersion(name, version)));
    }
    fields.forbid("is only for a 'class'", "version");
    if (fields.has("fronts")) {
      fields.forbid(
          "has no effect on fronts that are read from files", "parameters", "grid", "like");
      YamlValue value = fields.required("fronts");
      String path = value.text();
      PointFormat format =
          new PointFormat(
              fields.optional("header").map(YamlValue::flag).orElse(null),
              fields
                  .optional("sets")
                  .map(sets -> sets.constant(PointFormat.Sets.class, "meaning of sets"))
                  .orElse(null),
              fields.items("columns").stream().map(YamlValue::text).toList(),
              Maximised.NONE,
              PointFormat.Spelling.KEYS);
      return new Column.Imported(
          value.checked(() -> inputs.path(path).toString()),
          format,
          fields.optional("maximise").map(ColumnReader::maximised).orElse(null));
    }
    YamlValue id = fields.required("id");
    if (id.text().matches("([a-z]\\w*\\.)+[A-Z][\\w$]*")) {
      throw id.error("name a class of your own as {class: " + id.text() + "}");
    }
    String typed = id.safeName();
    return new Column.BuiltIn(
        AlgorithmCatalog.find(typed).map(AlgorithmEntry::id).orElse(Names.lowerCase(typed)));
  }

  private static String defaultName(Column.Origin origin, YamlValue entry) {
    if (origin instanceof Column.BuiltIn builtIn) {
      return builtIn.id();
    }
    if (origin instanceof Column.UserClass user
        && Names.isSafe(UserClasses.simpleName(user.className()))) {
      return UserClasses.simpleName(user.className());
    }
    throw entry.error("the key 'name' is missing");
  }

  private static String defaultLabel(Column.Origin origin, String name) {
    return origin instanceof Column.BuiltIn builtIn
        ? AlgorithmCatalog.find(builtIn.id()).map(AlgorithmEntry::label).orElse(name)
        : name;
  }

  /** Takes true, false or the numbers of objectives. */
  static Maximised maximised(YamlValue value) {
    return value.isList() || value.text().matches("\\d+")
        ? new Maximised(false, value.items().stream().map(YamlValue::positive).toList())
        : new Maximised(value.flag(), List.of());
  }

  static Map<String, String> parameters(YamlValue mapping) {
    Map<String, String> parameters = new TreeMap<>();
    mapping.entries().forEach((name, value) -> parameters.put(name.text(), value.text()));
    return Collections.unmodifiableMap(parameters);
  }

  /** Every combination, with the last parameter changing fastest; one empty one without a grid. */
  private List<Map<String, String>> grid(YamlFields fields, Map<String, String> fixed) {
    List<Map<String, String>> points = List.of(Map.of());
    requireRoom(1, fields.owner());
    var axes = fields.optional("grid").map(YamlValue::entries).orElse(Map.of());
    if (axes.size() > MAX_GRID_PARAMETERS) {
      throw fields
          .required("grid")
          .error("a grid has at most " + MAX_GRID_PARAMETERS + " parameters");
    }
    for (var axis : axes.entrySet()) {
      String parameter = axis.getKey().text();
      if (fixed.containsKey(parameter)) {
        throw axis.getKey().error("'" + parameter + "' is under both 'parameters' and 'grid'");
      }
      List<YamlValue> values = axis.getValue().items();
      requireRoom((long) points.size() * values.size(), axis.getKey());
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> point : points) {
        for (YamlValue value : values) {
          Map<String, String> next = new LinkedHashMap<>(point);
          next.put(parameter, value.text());
          longer.add(Collections.unmodifiableMap(next));
        }
      }
      points = longer;
    }
    return points;
  }

  private void requireRoom(long more, YamlValue blamed) {
    if (columns.size() + more > MAX_COLUMNS) {
      throw blamed.error("a study has at most " + MAX_COLUMNS + " algorithms, grids included");
    }
  }

  private static String gridName(String family, Map<String, String> point, YamlValue blamed) {
    String name =
        family
            + point.values().stream()
                .map(value -> "_" + Names.sanitize(value))
                .collect(Collectors.joining());
    if (!Names.isSafe(name)) {
      throw blamed.error(
          "the grid gives the folder name '" + name + "', which must be " + Names.SAFE_RULE);
    }
    return name;
  }

  /** A parameter's name in braces stands for its value. The other values follow in brackets. */
  private static String gridLabel(String template, Map<String, String> point) {
    String label = template;
    List<String> rest = new ArrayList<>();
    for (var value : point.entrySet()) {
      String placeholder = "{" + value.getKey() + "}";
      if (template.contains(placeholder)) {
        label = label.replace(placeholder, value.getValue());
      } else {
        rest.add(value.getKey() + " " + value.getValue());
      }
    }
    return rest.isEmpty() ? label : label + " (" + String.join(", ", rest) + ")";
  }
}
