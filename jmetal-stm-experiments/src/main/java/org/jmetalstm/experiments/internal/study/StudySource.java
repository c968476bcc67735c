package org.jmetalstm.experiments.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Checksums;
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
 * @param findings shared by every reading of this study
 */
public record StudySource(
    String origin,
    String text,
    Function<String, Path> files,
    @Nullable Path copies,
    @Nullable Path resumed,
    Findings findings) {
  private static final int MAX_BYTES = 1 << 20;

  public StudySource(String origin, String text, Function<String, Path> files) {
    this(origin, text, files, null, null, new Findings());
  }

  /** The study whose {@link StudySpec#copies()} were written to this folder. */
  public static StudySource stored(Path copies) {
    StudySource copy = file(copies.resolve(Inputs.STUDY_COPY));
    return new StudySource(copy.origin, copy.text, copy.files, copies, null, copy.findings);
  }

  /** This study for a folder, which keeps to the text of a bundled study that it was begun with. */
  public StudySource resuming(Path inputs) {
    return new StudySource(origin, text, files, copies, inputs, findings);
  }

  /** Empty for a user's study, whatever its name. */
  Optional<String> bundledName() {
    return bundledNames().stream().filter(name -> origin.equals(name + ".yaml")).findFirst();
  }

  /** The resumed folder's copy of a bundled study, if that had another text then. */
  Optional<StudySource> earlier(String name) {
    if (resumed == null) {
      return Optional.empty();
    }
    // Releases before 0.2.0 did not note which of a folder's copies are bundled texts.
    String known =
        Resources.text("studies/released.txt").orElseThrow()
            + textOrNothing(resumed.resolve(Inputs.BUNDLED));
    return Stream.of(Inputs.STUDY_COPY, Inputs.BASE_COPY)
        .map(resumed::resolve)
        .filter(copy -> known.contains(fingerprint(name, textOrNothing(copy))))
        .map(StudySource::file)
        .findFirst()
        .filter(copy -> !copy.text.equals(bundled(name).text()));
  }

  /** Tells a bundled text from a user's with that name, and from one that was cut. */
  static String fingerprint(String name, String text) {
    // A copy that has been on Windows may have gained carriage returns.
    return Names.lowerCase(name) + " " + Checksums.of(text.replace("\r", ""));
  }

  private static String textOrNothing(Path file) {
    try {
      return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
