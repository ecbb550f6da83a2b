package dev.gateway.service.compatibility;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.GatewayProcess;
import dev.gateway.service.support.Yamls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The files that {@link ReleaseWriter} has kept of one release. */
record Release(String version) {
  static final Path ROOT = GatewayProcess.ROOT;
  private static final Path FOLDER = ROOT.resolve("compatibility");

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders
          .filter(Files::isDirectory)
          .sorted()
          .map(folder -> new Release(folder.getFileName().toString()))
          .toList();
    }
  }

  Path file(String name) {
    return FOLDER.resolve(version).resolve(name);
  }

  JsonNode tree(String name) {
    return read(file(name));
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(file(name));
  }

  static JsonNode read(Path file) {
    try {
      String text = Files.readString(file);
      return file.toString().endsWith(".yaml") ? Yamls.one(text) : Json.MAPPER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return version;
  }
}
