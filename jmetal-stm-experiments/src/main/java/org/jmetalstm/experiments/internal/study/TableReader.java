package org.jmetalstm.experiments.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.TableSpec.Control;
import org.jmetalstm.experiments.internal.study.TableSpec.Footer;
import org.jmetalstm.experiments.internal.study.TableSpec.Grouping;
import org.jmetalstm.experiments.internal.study.TableSpec.Layout;
import org.jmetalstm.experiments.internal.study.TableSpec.SignificanceTest;
import org.jmetalstm.experiments.internal.support.Names;

/** Reads the {@code tables} of a study. Without them there is one table for each indicator. */
final class TableReader {
  /** The keys that a study may give for all its tables at once. */
  static final List<String> DEFAULTS =
      List.of(
          "indicators",
          "control",
          "layout",
          "test",
          "correction",
          "alpha",
          "average",
          "effect-size",
          "footer",
          "formats");

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "id", "title", "caption", "algorithms", "labels", "problems", "objectives", "by"),
              DEFAULTS.stream())
          .toList();
  private static final List<List<String>> DEFAULT_MARKS =
      List.of(List.of("+", "−", "≈"), List.of("↑", "↓", "∥"));
  private static final NumberStyle DEFAULT_MEAN = NumberStyle.parse("0.0000E0");
  private static final NumberStyle DEFAULT_DEVIATION = NumberStyle.parse("0.00E0");
  private static final double DEFAULT_ALPHA = 0.05;
  private static final int MAX_TABLES = 1_000;
  private static final int MAX_PLACES = 1_000_000;

  private final YamlFields study;
  private final YamlFields base;
  private final Scope scope;
  private final List<Column> added;
  private final IndicatorChoices choices;
  private final IdleKeys keys;
  private long places;

  /**
   * Prepares to read.
   *
   * @param base the study that is extended, or no keys
   * @param added the columns that join each table of the base
   */
  TableReader(
      YamlFields study,
      YamlFields base,
      Scope scope,
      List<Column> added,
      IndicatorChoices choices,
      IdleKeys keys) {
    this.keys = keys;
    this.choices = choices;
    this.study = study;
    this.base = base;
    this.scope = scope;
    this.added = added;
  }

  List<TableSpec> read() {
    List<YamlValue> entries = (study.has("tables") ? study : base).items("tables");
    if (entries.isEmpty()) {
      YamlFields fields = new YamlFields(study.owner(), Map.of()).inheriting(study, DEFAULTS);
      return choices.read(fields).stream()
          .map(indicator -> table(indicator.id(), List.of(indicator), scope.columns(), fields))
          .toList();
    }
    if (entries.size() > MAX_TABLES) {
      throw study.required("tables").error("a study has at most " + MAX_TABLES + " tables");
    }
    Map<String, TableSpec> tables = new LinkedHashMap<>();
    for (YamlValue entry : entries) {
      YamlFields own = study.has("tables") ? fields(entry) : idOnly(fields(entry).required("id"));
      Optional<YamlFields> original = original(own);
      YamlFields fields =
          original
              .map(table -> own.inheriting(table, KEYS))
              .orElse(own)
              .inheriting(study, DEFAULTS);
      Stream<Column> joining =
          original.isPresent() && !own.has("algorithms") ? added.stream() : Stream.empty();
      List<Column> columns =
          Stream.concat(scope.columns(fields).stream(), joining).distinct().toList();
      String id = original.orElse(own).required("id").safeName();
      if (tables.put(Names.lowerCase(id), table(id, choices.read(fields), columns, fields))
          != null) {
        throw entry.error("two tables have the id '" + id + "'");
      }
    }
    return List.copyOf(tables.values());
  }

  private static YamlFields fields(YamlValue entry) {
    return entry.isMapping() ? entry.fields(KEYS.toArray(String[]::new)) : idOnly(entry);
  }

  private static YamlFields idOnly(YamlValue id) {
    return new YamlFields(id, Map.of("id", id));
  }

  /** The table of the base with this id. A bare id must name one, so that a slip adds no table. */
  private Optional<YamlFields> original(YamlFields own) {
    YamlValue id = own.required("id");
    List<YamlFields> tables = base.items("tables").stream().map(TableReader::fields).toList();
    Optional<YamlFields> found =
        tables.stream()
            .filter(table -> table.required("id").text().equalsIgnoreCase(id.text()))
            .findFirst();
    if (found.isEmpty() && !tables.isEmpty() && own.values().size() == 1) {
      throw id.error(
          Names.unknown(
              "table",
              id.text(),
              tables.stream().map(table -> table.required("id").text()).toList()));
    }
    return found;
  }

  private TableSpec table(
      String id, List<Indicator> indicators, List<Column> columns, YamlFields fields) {
    List<Instance> instances = scope.instances(fields);
    places += (long) columns.size() * instances.size();
    if (places > MAX_PLACES) {
      throw fields
          .owner()
          .error("the tables of a study have at most " + MAX_PLACES + " cells in all");
    }
    Map<String, String> labels = new HashMap<>();
    fields
        .optional("labels")
        .map(YamlValue::entries)
        .orElse(Map.of())
        .forEach((name, label) -> labels.put(scope.column(name).name(), label.text()));
    Map<String, NumberStyle> styles = styles(fields);
    Map<Indicator, NumberStyle> meanStyles = new TreeMap<>();
    for (Indicator indicator : indicators) {
      meanStyles.put(indicator, styles.getOrDefault(indicator.keyword(), DEFAULT_MEAN));
    }
    String subject = indicators.stream().map(Indicator::label).collect(Collectors.joining(" and "));
    Layout layout =
        fields
            .optional("layout")
            .map(v -> v.constant(Layout.class, "layout"))
            .orElse(Layout.INLINE);
    TableSpec table =
        new TableSpec(
            id,
            fields.optional("title").map(YamlValue::text).orElse(subject + " results"),
            fields.optional("caption").map(YamlValue::text).orElse(""),
            layout,
            indicators,
            columns,
            labels,
            instances,
            layout.isSummary() ? List.of() : controls(id, fields, columns),
            fields
                .optional("test")
                .map(value -> value.constant(SignificanceTest.class, "test"))
                .orElse(SignificanceTest.RANK_SUM),
            fields
                .optional("correction")
                .map(value -> value.constant(TableSpec.Correction.class, "correction"))
                .orElse(TableSpec.Correction.NONE),
            fields.optional("alpha").map(TableReader::alpha).orElse(DEFAULT_ALPHA),
            fields
                .optional("average")
                .map(value -> value.constant(TableSpec.Average.class, "average"))
                .orElse(TableSpec.Average.MEAN),
            fields.optional("effect-size").map(YamlValue::flag).orElse(false),
            fields.items("footer").stream()
                .filter(value -> !value.is("none"))
                .map(value -> value.constant(Footer.class, "footer"))
                .collect(Collectors.toUnmodifiableSet()),
            fields
                .optional("by")
                .map(v -> v.constant(Grouping.class, "grouping"))
                .orElse(Grouping.GROUP),
            meanStyles,
            styles.getOrDefault("std", DEFAULT_DEVIATION));
    keys.noteTable(fields, study, table);
    return table;
  }

  private static double alpha(YamlValue value) {
    if (!(value.number() > 0 && value.number() < 1)) {
      throw value.error("'alpha' must lie between 0 and 1, such as 0.01 for the 1% level");
    }
    return value.number();
  }

  private Map<String, NumberStyle> styles(YamlFields fields) {
    String[] keys =
        Stream.concat(choices.known().stream().map(Indicator::keyword), Stream.of("std"))
            .toArray(String[]::new);
    Map<String, NumberStyle> styles = new HashMap<>();
    fields
        .optional("formats")
        .map(formats -> formats.fields(keys).values())
        .orElse(Map.of())
        .forEach(
            (key, value) -> {
              String pattern = value.text();
              styles.put(key, value.checked(() -> NumberStyle.parse(pattern)));
            });
    return styles;
  }

  private List<Control> controls(String table, YamlFields fields, List<Column> columns) {
    List<Control> controls = new ArrayList<>();
    // A pair of controls is tested once, so the later of them carries no mark for the earlier.
    List<Column> laterControls = new ArrayList<>();
    List<YamlFields> entries = new ArrayList<>();
    for (YamlValue entry : fields.items("control")) {
      if (entry.isMapping() || !entry.is("none")) {
        YamlFields control =
            entry.isMapping()
                ? entry.fields("algorithm", "against", "marks")
                : new YamlFields(entry, Map.of("algorithm", entry));
        entries.add(control);
        laterControls.add(member(control.required("algorithm"), table, columns));
      }
    }
    for (YamlFields entry : entries) {
      Column control = laterControls.remove(0);
      List<Column> against =
          entry.items("against").stream().map(name -> member(name, table, columns)).toList();
      Set<String> tested =
          (against.isEmpty()
                  ? columns.stream().filter(c -> !laterControls.contains(c))
                  : against.stream())
              .filter(column -> !column.equals(control))
              .map(Column::name)
              .collect(Collectors.toUnmodifiableSet());
      controls.add(new Control(control, tested, marks(entry, controls.size())));
    }
    return List.copyOf(controls);
  }

  private Column member(YamlValue name, String table, List<Column> columns) {
    Column column = scope.column(name);
    if (!columns.contains(column)) {
      throw name.error(
          column.name() + " is not in table " + table + "; give that table its own 'control'");
    }
    return column;
  }

  private static List<String> marks(YamlFields control, int position) {
    if (control.optional("marks").isEmpty()) {
      if (position >= DEFAULT_MARKS.size()) {
        throw control.owner().error("a third or later control needs its own 'marks'");
      }
      return DEFAULT_MARKS.get(position);
    }
    YamlFields marks = control.required("marks").fields("better", "worse", "similar");
    return List.of(
        marks.required("better").text(),
        marks.required("worse").text(),
        marks.optional("similar").map(YamlValue::text).orElse(""));
  }
}
