package dev.gateway.service.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar as a process of its own, started in a folder that holds nothing else. */
public final class GatewayProcess implements AutoCloseable {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern READY =
      Pattern.compile("Netty started on port (\\d+)[\\s\\S]*Started Gateway");

  private final Process process;
  private final Path log;

  public GatewayProcess(Path folder, List<String> command) throws IOException {
    log = Files.createTempFile(folder, "output", ".log");
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx128m");
    process = builder.start();
  }

  public static GatewayProcess start(Path folder, String... flags) throws IOException {
    return new GatewayProcess(folder, command(folder, flags));
  }

  public static List<String> command(Path folder, String... flags) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-Dio.netty.leakDetection.level=paranoid",
                // SQLite unpacks its library there, and a killed process leaves it behind.
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                ROOT.resolve("gateway-service/target/gateway.jar").toString()));
    command.addAll(Gateway.flags(folder, flags));
    return command;
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Waits until it serves requests. */
  public Api api() throws IOException {
    await()
        .atMost(Duration.ofSeconds(Math.max(90, Long.getLong("wait.seconds", 0))))
        .until(() -> READY.matcher(output()).find() || !process.isAlive());
    Matcher ready = READY.matcher(output());
    assertThat(ready.find()).as(output()).isTrue();
    return new Api("http://127.0.0.1:" + ready.group(1), Gateway.ADMIN_TOKEN);
  }

  public long pid() {
    return process.pid();
  }

  public int awaitExit() {
    return process.onExit().orTimeout(90, TimeUnit.SECONDS).join().exitValue();
  }

  /** SIGKILL. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** SIGTERM. */
  public void stop() {
    process.toHandle().destroy();
    awaitExit();
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    kill();
    assertThat(output()).doesNotContain("LEAK:");
  }
}
