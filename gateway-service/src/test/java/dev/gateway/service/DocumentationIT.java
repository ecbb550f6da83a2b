package dev.gateway.service;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.GatewayProcess;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples in the documentation as they are printed. */
class DocumentationIT {
  @TempDir Path folder;

  private static String block(String page, String language) throws IOException {
    Matcher block =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(GatewayProcess.ROOT.resolve(page)));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  private String shell(String script) throws IOException {
    String tools =
        Path.of(System.getProperty("java.home"), "bin")
            + ":"
            + GatewayProcess.ROOT.resolve("tools/node_modules/.bin");
    String setup =
        "PATH='%s':$PATH GATEWAY_JAR='%s'\n"
            .formatted(tools, GatewayProcess.ROOT.resolve("gateway-service/target/gateway.jar"));
    try (var shell = new GatewayProcess(folder, List.of("bash", "-c", setup + script))) {
      assertThat(shell.awaitExit()).as(shell.output()).isZero();
      return shell.output();
    }
  }

  @Test
  @Tag("full")
  void stockClientsDriveTheDemoAsTheDocsShow() throws IOException {
    try (var demo =
        new GatewayProcess(
            folder,
            List.of(
                GatewayProcess.ROOT.resolve("gateway").toString(), "demo", "--server.port=0"))) {
      String base = demo.api().base();
      await().until(() -> demo.output().contains("curl -H"));
      String suggested =
          demo.output().lines().filter(line -> line.contains("curl -H")).findFirst().orElseThrow();

      // The README waits two seconds for each stream, which a busy machine may need more than.
      String output =
          shell(
              block("README.md", "sh")
                  .replace("127.0.0.1:8080", URI.create(base).getAuthority())
                  .replaceAll("(-[mw]) 2", "$1 6"));

      assertThat(shell(suggested)).contains("\"id\":\"car-7\"");
      assertThat(output)
          .contains(
              "\"input\":{\"label\":\"A12\"},\"status\":\"succeeded\"",
              "id: 1\ndata: {\"id\":1,",
              "{\"name\":\"recording\",\"value\":false}");
      assertThat(ImageIO.read(folder.resolve("car.jpg").toFile()).getWidth()).isEqualTo(704);
      assertThat(
              shell(
                  "ffprobe -v error -count_frames -show_entries stream=width,nb_read_frames -of csv car.mp4"))
          .isEqualTo("stream,704,20\n");

      String client =
          "API=%s/api/v1 AUTH=\"Authorization: Bearer $(cat demo-data/admin-token)\"\n"
              .formatted(base);
      assertThat(shell(client + block("docs/force-feedback.md", "sh")))
          .contains("\"state\":\"playing\"", "\"ABS_X\":", "{\"count\":1}");
      assertThat(shell(client + block("docs/discovery.md", "sh"))).contains("\"id\":\"lounge\"");
      new Api(base, Files.readString(folder.resolve("demo-data/admin-token")).strip())
          .awaitState("lounge", "online");
    }
  }

  @Test
  @Tag("full")
  void theLauncherRunsOneSimulator() throws IOException {
    String output =
        shell(
            "echo quit | '%s' simulate blackvue-exam 2>/dev/null"
                .formatted(GatewayProcess.ROOT.resolve("gateway")));

    assertThat(Json.MAPPER.readTree(output).at("/settings/host").asString()).isEqualTo("127.0.0.1");
  }

  @Test
  @Tag("full")
  void theDriverInTheGuideBuildsAndRunsFromTheDriversFolder() throws IOException {
    Files.writeString(folder.resolve("LampDriver.java"), block("docs/writing-a-driver.md", "java"));
    shell("set -e\n" + block("docs/writing-a-driver.md", "sh"));

    try (var lamp = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        var gateway = GatewayProcess.start(folder)) {
      CompletableFuture.runAsync(() -> beALamp(lamp), task -> new Thread(task).start());
      Api api = gateway.api();
      api.define("desk", "lamp", Map.of("host", "127.0.0.1", "port", lamp.getLocalPort()))
          .expect(201);

      api.put("/devices/desk/properties/level", "40").expect(200);
      api.act("desk", "blink", "").expect(200);

      assertThat(api.get("/devices/desk").at("/properties/level")).isEqualTo("40");
      assertThat(api.act("desk", "blink", "{'times':10}").expect(400).at("/field"))
          .isEqualTo("times");
      assertThat(api.put("/devices/desk/properties/level", "700").expect(400).at("/detail"))
          .isEqualTo("level must be from 0 to 100");
      await().until(() -> api.get("/events?type=pressed").items().size() == 1);
      assertThat(gateway.output()).containsPattern("Drivers from .*drivers: lamp");
      assertThat(api.get("//v3/api-docs").text())
          .contains("/actions/blink", "/properties/level", "LampSettings");
    }
  }

  private static void beALamp(ServerSocket port) {
    try (Socket client = port.accept();
        var in = new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII))) {
      String level = "LEVEL 0";
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        level = line.startsWith("LEVEL ") ? line : level;
        String unasked = line.startsWith("BLINK ") ? "PRESSED\n" : "";
        client.getOutputStream().write((unasked + level + "\n").getBytes(US_ASCII));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
