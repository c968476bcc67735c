package org.jmetalstm.experiments.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Tells which jMetal a class belongs to, from the Maven properties in its jar. */
public final class JmetalVersion {
  /** A class that every version of jmetal-problem has. */
  public static final String MARKER = "org/uma/jmetal/problem/multiobjective/uf/UF1.class";

  private static final String PROPERTIES =
      "META-INF/maven/org.uma.jmetal/jmetal-problem/pom.properties";
  private static final String UNKNOWN = "unknown";
  private static final String RUNNING = of(JmetalVersion.class.getResource("/" + MARKER));

  private JmetalVersion() {}

  /** That of the jMetal whose problems run, which need not be the one that was built against. */
  public static String running() {
    return RUNNING;
  }

  /** That of the jar or folder in which the marker was found. */
  public static String of(@Nullable URL marker) {
    if (marker == null) {
      return UNKNOWN;
    }
    try {
      URLConnection connection =
          URI.create(marker.toString().replace(MARKER, PROPERTIES)).toURL().openConnection();
      // A cached connection would keep a user's jar open.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        Properties properties = new Properties();
        properties.load(in);
        return properties.getProperty("version", UNKNOWN);
      }
    } catch (IOException | IllegalArgumentException e) {
      return UNKNOWN;
    }
  }
}
