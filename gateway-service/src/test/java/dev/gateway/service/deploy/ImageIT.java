package dev.gateway.service.deploy;

import static dev.gateway.service.deploy.PodmanService.ENGINE;
import static dev.gateway.service.support.GatewayProcess.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.SocketClient;
import dev.gateway.service.support.StreamClient;
import dev.gateway.service.support.Tools;
import dev.gateway.simulators.bhaptics.Gear;
import dev.gateway.simulators.bhaptics.Product;
import dev.gateway.simulators.ble.bluez.SimulatedBluez;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.containers.BindMode;

/** Builds the Dockerfile on a base made from this machine's files, and runs the result. */
@Tag("full")
class ImageIT {
  private static final int NO_JAVA_25 = 3;
  private static final int ENDED_BY_SIGTERM = 143;
  private static final String VOLUME = "device-gateway-test-" + UUID.randomUUID();
  private static final String IMAGE = "localhost/" + VOLUME + ":test";

  @TempDir Path folder;

  @BeforeAll
  @Timeout(900)
  static void build() throws IOException {
    assertThat(System.getenv())
        .as("Testcontainers would pull images; the pom tells Failsafe to set these")
        .containsKeys("TESTCONTAINERS_RYUK_DISABLED", "TESTCONTAINERS_CHECKS_DISABLE");
    Tools.Result made = Tools.attempt(ROOT, ROOT.resolve("tools/image/base").toString());
    assumeFalse(made.exit() == NO_JAVA_25 && System.getenv("CI") == null, made.output());
    assertThat(made.exit()).as(made.output()).isZero();
    String base = made.output().lines().reduce((first, last) -> last).orElseThrow();

    // With no network, the training run shows that it needs none.
    Tools.run(
        ROOT,
        ENGINE,
        "build",
        "--network=none",
        "--force-rm",
        "--build-arg=BUILD_IMAGE=" + base,
        "--build-arg=RUNTIME_IMAGE=" + base,
        "--build-arg=JAR=ready",
        "--tag=" + IMAGE,
        ".");
  }

  @AfterAll
  static void remove() throws IOException {
    Tools.attempt(ROOT, ENGINE, "volume", "rm", "--force", VOLUME);
    Tools.attempt(ROOT, ENGINE, "rmi", "--force", IMAGE);
  }

  @Test
  void itRunsTheDemoAndThenRealSettingsOnTheSameData() throws Exception {
    String token;
    String command;
    try (var demo = new GatewayContainer(IMAGE, VOLUME, "demo")) {
      // Java then refuses to start if the cache does not fit.
      demo.withEnv(
          "JAVA_OPTS", "-XX:AOTMode=on -Xlog:class+load:file=/tmp/classes:none:filecount=0");
      demo.start();
      demo.awaitHealthy();
      isConfinedAndStartsFromTheCache(demo);
      Api api = demo.api();
      command = drive(demo, api);
      token = api.withToken("{'name':'kept','scopes':['control']}").token();
      sigtermClosesStreams(demo, api);
    }

    try (var bluez = SimulatedBluez.start();
        var gateway = withTlsAndBus(bluez)) {
      Gear vest = new Gear(Product.X40);
      bluez.add("C0:00:00:00:00:01", vest.peripheral());
      gateway.start();
      gateway.awaitHealthy();
      String curl =
          "curl -sS --fail-with-body --noproxy '*' --cacert /config/tls.crt --oauth2-bearer %s %s/api/v1"
              .formatted(token, gateway.base("https"));
      assertThat(gateway.shell(curl + "/commands/" + command)).contains("\"label\":\"A12\"");

      await().until(() -> gateway.shell(curl + "/devices/vest").contains("\"state\":\"online\""));
      gateway.shell(
          curl + "/devices/vest/actions/play -d '{\"pattern\":\"rumble\",\"repeats\":0}'");
      await().until(() -> !vest.running().isEmpty());
      assertThat(gateway.terminate()).isEqualTo(ENDED_BY_SIGTERM);
      // These motors would run on after a mere loss of the link, and BlueZ would keep the link.
      assertThat(vest.running()).isEmpty();
      assertThat(vest.peripheral().isConnected()).isFalse();
    }
  }

  @Test
  void itSaysWhatIsWrongWithATempFolderThatAllowsNoPrograms() throws IOException {
    Tools.Result run =
        Tools.attempt(
            ROOT,
            ENGINE,
            "run",
            "--rm",
            "--pull=never",
            "--network=none",
            "--tmpfs=/tmp:noexec",
            IMAGE);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.output()).contains("/tmp must be writable and allow programs");
  }

  private static void isConfinedAndStartsFromTheCache(GatewayContainer demo) throws Exception {
    assertThat(demo.shell("cat /proc/1/status"))
        .contains("Name:\tjava", "Uid:\t10001\t10001", "CapEff:\t0000000000000000");
    assertThat(demo.shell("cat /proc/1/mounts")).containsPattern("(?m)^\\S+ / \\S+ ro,");
    assertThat(
            demo.shell("cat /tmp/classes")
                .lines()
                .filter(line -> line.contains("GatewayApplication ")))
        .contains("dev.gateway.service.GatewayApplication source: shared objects file");
    assertThat(demo.getLogs()).doesNotContain("WARNING", "[warning]", "[error]");

    assertThat(demo.checkHealth().getStdout()).contains("\"status\":\"UP\"");
    demo.shell("url=$(cat $HEALTH_URL_FILE) && echo ${url%/health}/prometheus >$HEALTH_URL_FILE");
    assertThat(demo.checkHealth().getExitCode()).as("for a reply that is not 200").isNotZero();
  }

  /** Gives the id of a command. */
  private static String drive(GatewayContainer demo, Api api) throws Exception {
    // Between them, they need SQLite, epoll, JNA, the bus and Java's imaging.
    for (String device : new String[] {"car-7", "vest-1", "wheel-1", "colorimeter-2"}) {
      api.awaitState(device, "online");
    }
    byte[] picture = api.get("/devices/car-7/snapshot.jpg").expect(200).http().body();
    assertThat(ImageIO.read(new ByteArrayInputStream(picture)).getWidth()).isEqualTo(704);
    assertThat(
            demo.shell(
                "ffmpeg -v error -f mpjpeg -i '%s' -frames:v 2 -f framecrc -"
                    .formatted(api.uri("/devices/car-7/video.mjpeg?access_token=" + api.token()))))
        .contains("704x480");
    return api.act("car-7", "start-recording", "{'label':'A12'}").expect(200).at("/id");
  }

  private static void sigtermClosesStreams(GatewayContainer demo, Api api) throws IOException {
    try (var events = StreamClient.events(api, "after=0");
        var video = StreamClient.video(api, "car-7", "");
        var socket = new SocketClient(api)) {
      video.awaitMore(1);
      socket.call("subscribe", "{}");

      assertThat(demo.terminate()).isEqualTo(ENDED_BY_SIGTERM);

      assertThat(socket.awaitCloseCode()).isEqualTo(1001);
      await().until(() -> events.hasEnded() && video.hasEnded());
      // It would be "aborted" had a stream stayed open.
      assertThat(demo.getLogs()).contains("Graceful shutdown complete");
    }
  }

  /** The settings are in a file, where the health check cannot see them. */
  private GatewayContainer withTlsAndBus(SimulatedBluez bluez) throws IOException {
    Files.writeString(
        folder.resolve("application.yaml"),
        """
        server.ssl.bundle: server
        spring.ssl.bundle.pem.server.keystore: {certificate: /config/tls.crt, private-key: /config/tls.key}
        logging.structured.format.console: ecs
        gateway.devices.vest: {driver: bhaptics, settings: {address: "C0:00:00:00:00:01", model: x40}}
        """);
    Path socket = Path.of(bluez.address().replaceAll("^unix:path=|,.*", ""));
    Tools.run(
        folder,
        "sh",
        "-ec",
        """
        openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=gateway \
          -addext subjectAltName=IP:127.0.0.1 -keyout tls.key -out tls.crt
        chmod -R a+rX .
        chmod a+rw "$0"
        """,
        socket.toString());
    return new GatewayContainer(IMAGE, VOLUME)
        .withFileSystemBind(folder.toString(), "/config", BindMode.READ_ONLY)
        .withFileSystemBind(socket.toString(), "/run/dbus/system_bus_socket", BindMode.READ_ONLY);
  }
}
