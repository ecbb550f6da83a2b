package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.Gateway;
import dev.gateway.service.support.GatewayProcess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Steady churn must leave the gateway no larger. See docs/faults.md. */
@EnabledIfSystemProperty(named = "soak.minutes", matches = "\\d+")
class SoakIT {
  private static final int THIRD = 10;

  @TempDir Path folder;

  @Test
  @Timeout(value = 30, unit = TimeUnit.DAYS)
  void heapDirectMemoryThreadsAndDescriptorsStayFlat() throws Exception {
    Duration interval = Duration.ofMinutes(Long.getLong("soak.minutes")).dividedBy(3 * THIRD);
    List<Footprint> samples = new ArrayList<>();
    try (var rig = new Rig(folder);
        var camera = Gateway.simulate("blackvue-exam", Map.of());
        var gateway = new GatewayProcess(folder, command(rig));
        var crew = new Crew()) {
      Api api = gateway.api();
      rig.define(api);
      new Churn(api, rig, camera).start(crew);
      while (samples.size() < 3 * THIRD) {
        Map<String, Integer> before = crew.progress();
        Thread.sleep(interval.toMillis());
        crew.awaitProgress(before);
        Footprint sample = crew.between(() -> Footprint.of(gateway.pid()));
        samples.add(sample);
        System.out.printf("%4d s: %s%n", interval.multipliedBy(samples.size()).toSeconds(), sample);
      }
      System.out.println("Done: " + crew.progress());
      System.out.println(
          "Gained after the warm-up: " + samples.get(3 * THIRD - 1).gainsOver(samples.get(THIRD)));
      assertThat(gateway.output().lines().filter(line -> line.contains(" ERROR "))).isEmpty();
    }

    var softly = new SoftAssertions();
    softly
        .assertThat(growth(samples, "Heap, KiB", Footprint::heap))
        .as("heap")
        .isLessThanOrEqualTo(512);
    softly
        .assertThat(growth(samples, "Direct, KiB", Footprint::direct))
        .as("direct memory")
        .isLessThanOrEqualTo(1024);
    softly
        .assertThat(growth(samples, "Threads", Footprint::threads))
        .as("threads")
        .isLessThanOrEqualTo(2);
    softly
        .assertThat(growth(samples, "Descriptors", Footprint::files))
        .as("descriptors")
        .isLessThanOrEqualTo(2);
    softly.assertAll();
  }

  /** The limits are low, so that removing old data is part of the churn. */
  private List<String> command(Rig rig) {
    List<String> command =
        GatewayProcess.command(
            folder,
            rig.busFlag(),
            "--gateway.session.probe-interval=1s",
            "--gateway.events.max-count=10000",
            "--gateway.commands.max-count=2000",
            "--gateway.recordings.max-size=5MB");
    // Paranoid leak detection keeps a stack trace for each use of a buffer.
    command.removeIf(option -> option.contains("leakDetection"));
    command.addAll(1, Footprint.JVM_OPTIONS);
    return command;
  }

  /** From the median of the middle third to that of the last; the first is the warm-up. */
  private static long growth(
      List<Footprint> samples, String name, ToLongFunction<Footprint> value) {
    long middle = median(samples.subList(THIRD, 2 * THIRD), value);
    long last = median(samples.subList(2 * THIRD, 3 * THIRD), value);
    System.out.printf("%s: %d, then %d%n", name, middle, last);
    return last - middle;
  }

  private static long median(List<Footprint> samples, ToLongFunction<Footprint> value) {
    return samples.stream().mapToLong(value).sorted().toArray()[samples.size() / 2];
  }
}
