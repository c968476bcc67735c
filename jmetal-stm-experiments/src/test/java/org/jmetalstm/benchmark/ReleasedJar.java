package org.jmetalstm.benchmark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** The latest release, in a class loader, and so with a JIT profile, of its own. */
final class ReleasedJar {
  private ReleasedJar() {}

  static Path folder() {
    return Path.of(Fork.output(List.of(".ci/release/build")).strip());
  }

  static URLClassLoader open() throws IOException {
    URL jar = folder().resolve("jmetal-stm-experiments/target/stm.jar").toUri().toURL();
    return new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
  }
}
