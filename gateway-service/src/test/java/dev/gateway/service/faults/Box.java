package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.GatewayProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An edge box: a gateway's process on a small disk and a clock that can be set. */
final class Box implements AutoCloseable {
  private static final int KILLED = 128 + 9;

  final SmallDisk disk;
  final WrongClock clock;

  private final Path folder;
  private final List<String> command = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private GatewayProcess process;
  private volatile Api api;

  Box(Path folder, int diskMebibytes, String busFlag) throws IOException {
    this.folder = folder;
    clock = new WrongClock(folder);
    disk = new SmallDisk(folder, diskMebibytes);
    command.addAll(disk.enter());
    command.addAll(clock.enter());
    command.addAll(
        GatewayProcess.command(
            folder,
            busFlag,
            "--gateway.session.connect-timeout=3s",
            "--gateway.session.reply-timeout=1s",
            "--gateway.session.probe-interval=300ms",
            "--gateway.events.heartbeat=1s",
            // Nothing may be removed, so that whatever is missing has been lost.
            "--gateway.recordings.protect-events=true",
            "--gateway.commands.max-count=10000000",
            "--gateway.events.max-count=10000000"));
  }

  void start() throws IOException {
    process = new GatewayProcess(folder, command);
    api = process.api();
  }

  void kill() throws IOException {
    GatewayProcess killed = process;
    process = null;
    // Its port may go to another program.
    api = null;
    killed.close();
    assertThat(killed.awaitExit()).as(killed.output()).isEqualTo(KILLED);
    killed
        .output()
        .lines()
        .filter(
            line -> line.contains(" ERROR ") && !line.contains("The database cannot be written"))
        .forEach(errors::add);
  }

  /** It throws while the gateway is down. */
  Api api() throws IOException {
    Api now = api;
    if (now == null) {
      throw new IOException("The gateway is down");
    }
    return now;
  }

  /** What the killed processes logged as errors, besides a full disk. */
  List<String> errors() {
    return errors;
  }

  @Override
  public void close() throws IOException {
    try (disk) {
      if (process != null) {
        kill();
      }
    }
  }
}
