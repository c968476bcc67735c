package org.jmetalstm.experiments.internal.user;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jmetalstm.experiments.internal.support.JmetalVersion;

/** The jars and class folders that a user adds to a command. */
public final class ClassPath extends URLClassLoader {
  private final List<Path> entries;

  private ClassPath(List<Path> entries, URL[] urls) {
    super(urls, UserClasses.loader());
    this.entries = entries;
  }

  /** Refuses an entry that is missing or is no jar, which the JVM would pass over in silence. */
  public static ClassPath open(List<Path> entries) throws IOException {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      Path entry = entries.get(i);
      if (!Files.exists(entry)) {
        throw new IllegalArgumentException("--classpath: " + entry + " does not exist");
      }
      if (!Files.isDirectory(entry)) {
        try {
          new ZipFile(entry.toFile()).close();
        } catch (IOException e) {
          throw new IllegalArgumentException(
              "--classpath: " + entry + " is neither a jar nor a folder of classes", e);
        }
      }
      urls[i] = entry.toUri().toURL();
    }
    return new ClassPath(List.copyOf(entries), urls);
  }

  /** A warning if the entries hold another jMetal, whose classes the running one hides. */
  public Optional<String> hiddenJmetal() {
    return Optional.ofNullable(findResource(JmetalVersion.MARKER))
        .map(JmetalVersion::of)
        .filter(version -> !version.equals(JmetalVersion.running()))
        .map(
            version ->
                "--classpath holds a jMetal of version "
                    + version
                    + ", but "
                    + JmetalVersion.running()
                    + " runs in its place; to use yours, start stm as: java -cp JMETAL_JARS"
                    + File.pathSeparator
                    + "stm.jar org.jmetalstm.experiments.internal.cli.Main");
  }

  List<Path> entries() {
    return entries;
  }
}
