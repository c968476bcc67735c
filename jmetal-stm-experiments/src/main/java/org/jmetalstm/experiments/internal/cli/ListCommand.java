package org.jmetalstm.experiments.internal.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.AlgorithmEntry;
import org.jmetalstm.experiments.internal.catalog.Parameter;
import org.jmetalstm.experiments.internal.catalog.Part;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.problem.TrueFronts;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description =
        "List the algorithms with their parameters, the problems, and the studies with their"
            + " tables.")
final class ListCommand extends BaseCommand {
  private static final int LINE_WIDTH = 100;
  private static final int OBJECTIVES = 3;
  private static final int VARIABLES = 10;

  @Override
  public Integer call() {
    printAlgorithms();
    out().println();
    out()
        .println(
            "Problems with a true front (also jMetal's others by simple name, and any class name)");
    printWrapped("  ", TrueFronts.names());
    for (String name : StudySource.bundledNames()) {
      printStudy(StudyReader.read(StudySource.bundled(name)));
    }
    return Main.DONE;
  }

  private void printAlgorithms() {
    out()
        .println(
            "Algorithms, with the defaults for %s objectives and %s real variables"
                .formatted(OBJECTIVES, VARIABLES));
    Map<String, Set<String>> meanings = new TreeMap<>();
    for (AlgorithmEntry entry : AlgorithmCatalog.all()) {
      out().println("  " + entry.id() + ": " + entry.label() + ". " + entry.description());
      Map<String, String> usual = entry.effects(Map.of(), OBJECTIVES, VARIABLES, null).values();
      printWrapped(
          "      ",
          entry.parameters().stream()
              .map(Parameter::name)
              .map(name -> usual.containsKey(name) ? name + "=" + usual.get(name) : name)
              .toList());
      entry
          .parameters()
          .forEach(
              p ->
                  meanings
                      .computeIfAbsent(p.name(), name -> new LinkedHashSet<>())
                      .add(p.meaning()));
    }
    out().println();
    out().println("Parameters");
    TextTable table = new TextTable();
    meanings.forEach(
        (name, texts) -> texts.forEach(text -> table.add("", name, text + implication(name))));
    table.print(out());
  }

  private static String implication(String parameter) {
    return Stream.of(Part.values())
        .filter(part -> part.choiceByParameter().containsKey(parameter))
        .map(
            part ->
                "; implies "
                    + part.parameter()
                    + "="
                    + part.choiceByParameter().get(parameter)
                    + " unless "
                    + part.parameter()
                    + " is set")
        .collect(Collectors.joining());
  }

  private void printStudy(StudySpec study) {
    out().println();
    out()
        .println(
            "Study "
                + study.name()
                + ": "
                + study.title()
                + " ("
                + Names.count(study.runs(), "run")
                + ")");
    printWrapped(
        "  algorithms: ",
        study.columns().stream()
            .filter(column -> !column.isUnknown())
            .map(Column::family)
            .distinct()
            .toList());
    printWrapped(
        "  groups: ",
        study.instances().stream().flatMap(i -> i.groups().stream()).distinct().toList());
    TextTable table = new TextTable();
    study.tables().forEach(spec -> table.add("", spec.id(), spec.title()));
    table.print(out());
  }

  private void printWrapped(String prefix, List<String> words) {
    StringBuilder line = new StringBuilder(prefix);
    for (String word : words) {
      if (line.length() + word.length() > LINE_WIDTH) {
        out().println(line.toString().stripTrailing());
        line = new StringBuilder(" ".repeat(prefix.length()));
      }
      line.append(word).append(' ');
    }
    out().println(line.toString().stripTrailing());
  }
}
