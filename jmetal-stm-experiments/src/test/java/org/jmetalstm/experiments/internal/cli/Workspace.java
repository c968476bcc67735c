package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Checksums;

/** A user's folder, with spaces in every path. */
record Workspace(Path root) {
  static Workspace in(Path temp) {
    return new Workspace(temp.resolve("my work"));
  }

  Path out() {
    return root.resolve("my results");
  }

  Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Stm study(String yaml, String options, Object... more) throws IOException {
    Stream<Object> paths = Stream.of(write("my study.yaml", yaml), "--out", out());
    return Stm.run(("study " + options).strip(), Stream.concat(paths, Stream.of(more)).toArray());
  }

  String read(String result) throws IOException {
    return Files.readString(out().resolve(result));
  }

  /** The records of a CSV file without quoted fields, by column name. */
  List<Map<String, String>> records(String result) throws IOException {
    List<String[]> lines = read(result).lines().map(line -> line.split(",", -1)).toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            fields ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> header[i], i -> fields[i])))
        .toList();
  }

  /** Checksums of all results but the records of runs, which hold their times. */
  Map<Path, String> checksums() throws IOException {
    Map<Path, String> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.getFileName().toString().startsWith("RUN")) {
          checksums.put(out().relativize(file), Checksums.of(Files.readAllBytes(file)));
        }
      }
    }
    return checksums;
  }

  /** What the page's script gets for one problem. */
  JsonObject figures(String problem) throws IOException {
    Matcher data =
        Pattern.compile("id=\"data/" + problem + "\">([^<]*)</script>")
            .matcher(read("report.html"));
    assertThat(data.find()).isTrue();
    return JsonParser.parseString(data.group(1)).getAsJsonObject();
  }

  /** Compiles classes of the package com.example, by simple name, into a new jar. */
  Path jar(String name, Map<String, String> sources) throws IOException {
    Path classes = Files.createDirectories(root.resolve(name + " classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString()));
    for (var source : sources.entrySet()) {
      arguments.add(
          write(name + " sources/" + source.getKey() + ".java", source.getValue()).toString());
    }
    Path jar = root.resolve(name + ".jar");
    tool("javac", arguments.toArray(String[]::new));
    tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    assertThat(
            java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, arguments))
        .isZero();
  }

  /** Makes a run's record look like that of another release. */
  static void rewriteRecord(Path file, String key, String json) throws IOException {
    JsonObject record = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    record.remove("checksum");
    record.add(key, JsonParser.parseString(json));
    record.addProperty("checksum", Checksums.of(record.toString()));
    Files.writeString(file, record.toString());
  }
}
