package org.jmetalstm.experiments.internal.user;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The files that a problem may read although {@link CodeVersions} does not cover them: those that
 * its arguments, or the string constants of its class, name as a path or as a resource in a folder.
 */
public final class DataFiles {
  private static final int HEADER_BYTES = 8;

  private DataFiles() {}

  /** The checksum of each, by the text that names it. */
  public static SortedMap<String, String> of(Class<?> problem, List<String> arguments) {
    List<String> names = new ArrayList<>(arguments);
    for (Class<?> type = problem;
        type != null && UserClasses.isUsers(type) && type != Object.class;
        type = type.getSuperclass()) {
      names.addAll(constants(type));
    }
    SortedMap<String, String> checksums = new TreeMap<>();
    for (String name : names) {
      file(problem, name).flatMap(DataFiles::checksum).ifPresent(sum -> checksums.put(name, sum));
    }
    return checksums;
  }

  private static Optional<Path> file(Class<?> type, String name) {
    try {
      URL beside = type.getResource(name);
      URL resource = beside == null ? type.getResource("/" + name) : beside;
      File file =
          resource != null && resource.getProtocol().equals("file")
              ? new File(resource.toURI())
              : new File(name);
      return file.isFile() ? Optional.of(file.toPath()) : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  private static Optional<String> checksum(Path file) {
    try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return Optional.of(size + "-" + Long.toHexString(in.getChecksum().getValue()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Reads the constant pool, as section 4.4 of the JVM specification lays it out. */
  private static List<String> constants(Class<?> type) {
    InputStream bytes = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class");
    if (bytes == null) {
      return List.of();
    }
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(bytes))) {
      in.skipNBytes(HEADER_BYTES);
      Map<Integer, String> texts = new HashMap<>();
      List<Integer> strings = new ArrayList<>();
      int count = in.readUnsignedShort();
      int index = 1;
      while (index < count) {
        int tag = in.readUnsignedByte();
        switch (tag) {
          case 1 -> texts.put(index, in.readUTF());
          case 8 -> strings.add(in.readUnsignedShort());
          case 7, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 5, 6 -> in.skipNBytes(8);
          default -> in.skipNBytes(4);
        }
        // A long or a double takes two places.
        index += tag == 5 || tag == 6 ? 2 : 1;
      }
      return strings.stream().map(texts::get).filter(Objects::nonNull).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
