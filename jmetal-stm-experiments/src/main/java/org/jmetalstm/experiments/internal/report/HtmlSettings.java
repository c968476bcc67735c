package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlText.element;
import static org.jmetalstm.experiments.internal.report.HtmlText.link;
import static org.jmetalstm.experiments.internal.report.HtmlText.table;
import static org.jmetalstm.experiments.internal.report.HtmlText.wrap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.EffortCaption;
import org.jmetalstm.experiments.internal.table.RowPhrases;

/** The settings of the runs in a report. */
record HtmlSettings(Results results, List<Instance> instances) {
  String html() {
    StudySpec study = results.plan().study();
    Map<String, Sample> byCell = new LinkedHashMap<>();
    results
        .samples()
        .forEach(s -> byCell.merge(s.cell().key(), s, (a, b) -> a.runs() < b.runs() ? b : a));
    List<List<Sample>> columns =
        study.columns().stream()
            .map(c -> samples(byCell, instances.stream().map(i -> Cell.key(c, i))))
            .filter(own -> !own.isEmpty())
            .toList();
    Publication paper = study.publication();
    String summary =
        "<h2>Settings</h2>"
            + element(
                "p",
                Names.count(byCell.values().stream().mapToInt(Sample::runs).sum(), "run")
                    + " of "
                    + Names.count(columns.size(), "algorithm")
                    + " on "
                    + Names.count(instances.size(), "problem instance")
                    + (study.columns().stream().allMatch(Column::isImported)
                        ? ""
                        : ", with the study seed " + results.plan().seed())
                    + ". The caption of each table says how they were scored."
                    + (paper == null ? "" : " The settings and layout follow " + paper.citation()));
    // A file of scores tells no more.
    if (study.scores() != null) {
      return summary;
    }
    return summary
        + table(
            "prose",
            Stream.of("Algorithm", "Source", "Parameters that the study sets"),
            columns.stream().map(HtmlSettings::algorithm))
        + table(
            "",
            Stream.of("Problem", "Objectives", "Variables", "Population", "Evaluations", "Runs"),
            instances.stream()
                .map(
                    i ->
                        problem(
                            i,
                            samples(byCell, study.columns().stream().map(c -> Cell.key(c, i))))));
  }

  private static List<Sample> samples(Map<String, Sample> byCell, Stream<String> keys) {
    return keys.flatMap(key -> Stream.ofNullable(byCell.get(key))).toList();
  }

  private static String algorithm(List<Sample> own) {
    Cell first = own.get(0).cell();
    Map<String, String> byTag =
        own.stream()
            .map(Sample::cell)
            .collect(Collectors.toMap(c -> c.instance().tag(), HtmlSettings::parameters));
    RowPhrases rows = new RowPhrases(own.stream().map(sample -> sample.cell().instance()).toList());
    boolean imported = first.column().isImported();
    return element("th", first.column().label())
        + element("td", imported ? "Files from another tool" : first.settings().algorithm())
        + element(
            "td", imported ? "–" : rows.join(row -> Objects.requireNonNull(byTag.get(row.tag()))));
  }

  private static String parameters(Cell cell) {
    Map<String, String> parameters = new TreeMap<>(cell.settings().parameters());
    return parameters.isEmpty()
        ? "none"
        : parameters.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private String problem(Instance instance, List<Sample> row) {
    return wrap("th", "", link(instance))
        + Stream.of(
                instance.objectivesText(),
                instance.problem().external() ? "–" : Integer.toString(instance.variables()),
                values(row, sample -> results.effort(sample.cell()).population()),
                values(row, sample -> results.effort(sample.cell()).evaluations()),
                values(row, Sample::runs))
            .map(text -> element("td", text))
            .collect(Collectors.joining());
  }

  private static String values(List<Sample> row, ToLongFunction<Sample> quantity) {
    Map<String, Long> known = new LinkedHashMap<>();
    row.forEach(sample -> known.put(sample.cell().column().label(), quantity.applyAsLong(sample)));
    known.values().removeIf(value -> value == 0);
    return known.isEmpty() ? "–" : EffortCaption.ofRow(known);
  }
}
