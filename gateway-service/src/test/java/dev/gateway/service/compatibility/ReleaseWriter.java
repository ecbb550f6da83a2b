package dev.gateway.service.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.Gateway;
import dev.gateway.service.support.Mosquitto;
import dev.gateway.simulators.Simulator;
import dev.gateway.simulators.ble.bluez.SimulatedBluez;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;
import org.sqlite.SQLiteDataSource;
import tools.jackson.databind.JsonNode;

/**
 * Writes a release's folder; see docs/compatibility.md. By its name, it runs only when asked for.
 */
class ReleaseWriter {
  @TempDir Path folder;

  @Test
  void write() throws IOException {
    String version = System.getProperty("compatibility.release", "");
    assertThat(Files.readString(Release.ROOT.resolve("gateway-service/pom.xml")))
        .as("-Dcompatibility.release must be the version in the poms")
        .contains(
            "<artifactId>device-gateway</artifactId>\n    <version>" + version + "</version>");
    Path out = Files.createDirectories(folder.resolve("out"));
    Path data = folder.resolve("data");
    Path copy = folder.resolve("copy");

    try (var gear = new Gear();
        var broker = new Mosquitto(folder.resolve("broker")).start()) {
      Scenario scenario = new Scenario(gear);
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "--gateway.auth.admin-token=",
                  "--gateway.session.probe-interval=1h",
                  "--gateway.dbus.address=" + SimulatedBluez.shared().address(),
                  "--gateway.mqtt.url=mqtt://127.0.0.1:" + broker.port(),
                  "--gateway.mqtt.commands.enabled=true"));
      try (var gateway = Gateway.start(folder, flags.toArray(String[]::new))) {
        scenario.fill(admin(gateway), broker.port());
      }
      // A second start, so that the copy has a short write-ahead log beside a filled database.
      Simulator camera = gear.start("blackvue-exam");
      flags.addAll(Gear.declare(camera));
      try (var gateway = Gateway.start(folder, flags.toArray(String[]::new))) {
        Api api = admin(gateway);
        scenario.beBusy(api, camera, data);
        Files.writeString(
            out.resolve("replies.json"), oneALine(Replies.record(api, scenario.facts)));
        Files.writeString(out.resolve("facts.json"), scenario.facts.toPrettyString() + "\n");
        Files.writeString(out.resolve("drivers.json"), oneALine(Spec.current(api).drivers()));
        Files.write(out.resolve("backup.zip"), api.get("/backup").expect(200).http().body());
        FileSystemUtils.copyRecursively(data, copy);
      }
    }
    zip(copy, out.resolve("data.zip"));
    requireARowInEveryTable(copy.resolve("gateway.db"));

    for (String spec : List.of("openapi.yaml", "asyncapi.yaml")) {
      Files.copy(Release.ROOT.resolve("api-spec").resolve(spec), out.resolve(spec));
    }
    Files.write(out.resolve("settings.txt"), Listings.settings());
    Files.write(out.resolve("migrations.sha256"), Listings.migrations());
    Files.write(out.resolve("driver-api.txt"), DriverApi.current());
    Path target = new Release(version).file("");
    FileSystemUtils.deleteRecursively(target);
    FileSystemUtils.copyRecursively(out, target);
  }

  private Api admin(Gateway gateway) throws IOException {
    return gateway.api().as(Files.readString(folder.resolve("data/admin-token")).strip());
  }

  private static String oneALine(JsonNode list) {
    return list.valueStream().map(JsonNode::toString).collect(joining(",\n", "[\n", "\n]\n"));
  }

  /** As a ZIP, because merely looking into the database would fold its log into it. */
  private void zip(Path data, Path target) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(target));
        Stream<Path> files = Files.walk(data)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, ISO_8859_1);
        assertThat(Stream.of(folder, Release.ROOT).map(Path::toString).filter(text::contains))
            .as("paths of this machine in " + file)
            .isEmpty();
        zip.putNextEntry(new ZipEntry(data.relativize(file).toString().replace('\\', '/')));
        zip.write(bytes);
      }
    }
  }

  private static void requireARowInEveryTable(Path database) {
    SQLiteDataSource source = new SQLiteDataSource();
    source.setUrl("jdbc:sqlite:" + database);
    JdbcClient jdbc = JdbcClient.create(source);
    assertThat(
            jdbc.sql("SELECT name FROM sqlite_schema WHERE type = 'table'")
                .query(String.class)
                .list())
        .filteredOn(
            table -> jdbc.sql("SELECT count(*) FROM " + table).query(Long.class).single() == 0)
        .as("tables that Scenario leaves empty")
        .isEmpty();
  }
}
