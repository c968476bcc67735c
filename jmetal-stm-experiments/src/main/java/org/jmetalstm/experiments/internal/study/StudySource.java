package org.jmetalstm.experiments.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Resources;
import org.jmetalstm.experiments.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The text of a study, and the means to find what it refers to.
 *
 * @param origin how messages name the file
 * @param files finds a file from its path as the study spells it
 * @param copies the folder in which results keep the study's inputs, if it is read from there
 * @param resumed that folder for the results which the study is to add to, if any
 */
public record StudySource(
    String origin,
    String text,
    Function<String, Path> files,
    @Nullable Path copies,
    @Nullable Path resumed) {
  private static final int MAX_BYTES = 1 << 20;

  public StudySource(String origin, String text, Function<String, Path> files) {
    this(origin, text, files, null, null);
  }

  /** The study whose {@link StudySpec#copies()} were written to this folder. */
  public static StudySource stored(Path copies) {
    StudySource copy = file(copies.resolve(Inputs.STUDY_COPY));
    return new StudySource(copy.origin(), copy.text(), copy.files(), copies, null);
  }

  /** This study for a folder, which keeps to the text of a bundled study that it was begun with. */
  public StudySource resuming(Path inputs) {
    return new StudySource(origin, text, files, copies, inputs);
  }

  /** Whether the resumed folder was begun with another text of some bundled study. */
  public boolean findsEarlierText() {
    return bundledNames().stream().anyMatch(name -> earlier(name).isPresent());
  }

  /** The resumed folder's copy of this study, if it is a bundled one and had another text then. */
  Optional<StudySource> earlier() {
    return bundledNames().stream()
        .filter(name -> origin.equals(name + ".yaml"))
        .findFirst()
        .flatMap(this::earlier);
  }

  /** The same for the bundled study with this name. */
  Optional<StudySource> earlier(String name) {
    String nameLine = "name: " + Names.lowerCase(name);
    return Stream.ofNullable(resumed)
        .flatMap(folder -> Stream.of(Inputs.STUDY_COPY, Inputs.BASE_COPY).map(folder::resolve))
        .filter(Files::isRegularFile)
        .map(StudySource::file)
        .filter(copy -> copy.text.lines().anyMatch(nameLine::equals))
        .filter(copy -> copy.text.lines().noneMatch(line -> line.startsWith("extends:")))
        .findFirst()
        .filter(copy -> !copy.text.equals(bundled(name).text()));
  }

  /** The names of the studies in the jar. */
  public static List<String> bundledNames() {
    return Resources.text("studies/index.txt").orElseThrow().lines().toList();
  }

  public static StudySource bundled(String name) {
    String file = Names.lowerCase(name) + ".yaml";
    if (!bundledNames().contains(Names.lowerCase(name))) {
      throw new IllegalArgumentException(Names.unknown("study", name, bundledNames()));
    }
    return new StudySource(file, Resources.text("studies/" + file).orElseThrow(), Path::of);
  }

  /** A user's file. The paths in it start from its own folder. */
  public static StudySource file(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return new StudySource(
        absolute.toString(), TextFile.read(absolute, MAX_BYTES), absolute::resolveSibling);
  }
}
