package dev.gateway.service.faults;

import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.SocketClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The date of one process, moved by libfaketime. Its monotonic clock stays as it is. */
final class WrongClock {
  private final Path file;
  private final Path library;
  private int years;

  WrongClock(Path folder) throws IOException {
    file = folder.resolve("faketime");
    try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
      library =
          folders
              .map(each -> each.resolve("faketime/libfaketimeMT.so.1"))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow(() -> new AssertionError("Install the package libfaketime"));
    }
    set(0);
  }

  /** What to put before a command so that it goes by this clock. */
  List<String> enter() {
    return List.of(
        "env",
        "LD_PRELOAD=" + library,
        "FAKETIME_TIMESTAMP_FILE=" + file,
        "FAKETIME_CACHE_DURATION=1",
        "FAKETIME_DONT_FAKE_MONOTONIC=1",
        // With it on, every timed wait of a JVM ends at once.
        "FAKETIME_FORCE_MONOTONIC_FIX=0",
        "NO_FAKE_STAT=1");
  }

  /** How far it is from the true date. */
  int years() {
    return years;
  }

  void set(int yearsOff) throws IOException {
    years = yearsOff;
    Path next =
        Files.writeString(file.resolveSibling("faketime.next"), "%+dd%n".formatted(365 * years));
    Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
  }

  void awaitSeenBy(Api api) {
    try (var socket = new SocketClient(api)) {
      await("the gateway's date to be " + years + " years off")
          .until(
              () ->
                  Instant.parse(
                      socket.call("describe", "{'device':'car'}").at("/result/time").asString()),
              time -> Math.round(Duration.between(Instant.now(), time).toDays() / 365.0) == years);
    }
  }
}
