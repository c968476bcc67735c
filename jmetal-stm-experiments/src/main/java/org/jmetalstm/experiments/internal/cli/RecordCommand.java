package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.execution.RecordCheck;
import org.jmetalstm.experiments.internal.scoring.Recording;
import org.jmetalstm.experiments.internal.store.ScoreRecord;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "record",
    description = "Add to the record of the bundled studies' scores, or check it.",
    subcommands = {RecordCommand.Add.class, RecordCommand.Check.class})
final class RecordCommand {

  @Command(name = "add", description = "Add the runs of result folders to the record's files.")
  @SuppressWarnings("NullAway.Init") // picocli sets the fields.
  static final class Add extends BaseCommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "Result folders.")
    List<Path> folders;

    @Option(
        names = "--to",
        required = true,
        paramLabel = "DIR",
        description = "The record's folder.")
    Path target;

    @Override
    public Integer call() throws IOException {
      for (Path folder : folders) {
        int added = Recording.add(new StudyFolder(folder), target, warnings);
        out().println(folder + ": " + Names.count(added, "new run"));
      }
      return Main.DONE;
    }
  }

  @Command(
      name = "check",
      description = "Do a random sample of the recorded runs again, and compare.")
  static final class Check extends BaseCommand {
    @Option(names = "--sample", paramLabel = "R", description = "How many runs. Default: 10.")
    int sample = 10;

    @Option(
        names = "--seed",
        paramLabel = "S",
        description = "Picks the sample. Default: a new one.")
    long seed = System.nanoTime();

    @Override
    public Integer call() {
      if (sample < 1) {
        throw new IllegalArgumentException("--sample must be at least 1, not " + sample);
      }
      List<StudySpec> studies =
          StudySource.bundledNames().stream()
              .map(StudySource::bundled)
              .flatMap(
                  source -> Stream.of(StudyReader.read(source), StudyReader.read(source, true)))
              .toList();
      RecordCheck check = new RecordCheck(ScoreRecord.bundled(), studies);
      log("Drawing from " + Names.count(check.size(), "recorded run") + " with --seed " + seed);
      int differing = check.redo(sample, seed, out()::println);
      if (differing > 0) {
        log("stm: the record differs in " + Names.count(differing, "score"));
      }
      return differing == 0 ? Main.DONE : Main.FAILED;
    }
  }
}
