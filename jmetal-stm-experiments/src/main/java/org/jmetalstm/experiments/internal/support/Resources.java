package org.jmetalstm.experiments.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Text that is bundled in the jar. */
public final class Resources {
  private Resources() {}

  /** A name that starts with a slash is absolute; any other is among this module's resources. */
  public static Optional<String> text(String name) {
    try (InputStream in =
        Resources.class.getResourceAsStream(
            name.startsWith("/") ? name : "/org/jmetalstm/experiments/" + name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The versions of this product, of the jMetal that runs, and of Java. */
  public static SortedMap<String, String> versions() {
    SortedMap<String, String> versions = new TreeMap<>();
    for (String line : text("versions.txt").orElse("").lines().toList()) {
      int space = line.indexOf(' ');
      versions.put(line.substring(0, space), line.substring(space + 1));
    }
    versions.put("jmetal", JmetalVersion.running());
    versions.put("java", Runtime.version().toString());
    return versions;
  }
}
