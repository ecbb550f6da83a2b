package dev.gateway.service.faults;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The real process under a seeded schedule of faults. See docs/faults.md. */
@Tag("full")
class ChaosIT {
  private static final long SEED = Long.getLong("chaos.seed", 1);
  private static final int KILLS = Integer.getInteger("chaos.kills", 2);

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  private final List<Step> schedule = Step.schedule(SEED, KILLS);
  private int reached;

  /** Each wait in it has a limit of its own. */
  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void nothingIsLostRepeatedOrLeftOn() throws Exception {
    try (var rig = new Rig(folder);
        var box = new Box(folder, 48 + 4 * KILLS, rig.busFlag())) {
      try {
        run(rig, box);
      } catch (Exception | AssertionError e) {
        throw new AssertionError(report(e), e);
      }
    }
  }

  private void run(Rig rig, Box box) throws Exception {
    long start = System.nanoTime();
    box.start();
    rig.define(box.api());
    var streams = new StreamAudit(box);
    List<Audit> audits =
        List.of(
            streams,
            new MeasurementAudit(box),
            new ClipAudit(box, rig),
            new CommandAudit(box, rig));
    try (var crew = new Crew()) {
      audits.forEach(audit -> audit.start(crew));
      var dates = new DateAudit(box, rig);
      var injector = new Injector(box, rig, crew, streams);
      for (Step step : schedule) {
        System.out.printf(
            "%4d s: %s%n", TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start), step);
        dates.beforeFault();
        injector.strike(step);
        dates.afterFault(step);
        audits.forEach(Audit::look);
        reached++;
      }
      // On a busy machine a fault may meet only probes. Lost replies and cuts then strike again.
      for (Audit audit : audits) {
        for (int again = 0; again < 10 && audit.lacksEvidence(); again++) {
          injector.strike(first(again % 2 == 0 ? Step.Kind.LOST_REPLY : Step.Kind.CUT));
          audit.look();
        }
      }
    }
    for (Audit audit : audits) {
      audit.settle();
    }
    List<JsonNode> journal = box.api().all("/events?limit=1000");
    var softly = new SoftAssertions();
    for (Audit audit : audits) {
      softly.check(() -> System.out.println(audit.check(journal)));
    }
    box.kill();
    softly.assertThat(box.errors()).as("errors in the log").isEmpty();
    softly.assertAll();
    System.out.printf(
        "Seed %d, %d s: %s%n",
        SEED,
        TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
        schedule.stream()
            .collect(Collectors.groupingBy(Step::kind, TreeMap::new, Collectors.counting())));
  }

  private Step first(Step.Kind kind) {
    return schedule.stream().filter(step -> step.kind() == kind).findFirst().orElseThrow();
  }

  private String report(Throwable failure) {
    var text = new StringBuilder(failure + "\n");
    text.append(
        "Repeat with -Dchaos.seed=%d -Dchaos.kills=%d. The gateway's logs are in %s.%n"
            .formatted(SEED, KILLS, folder));
    for (int i = 0; i < schedule.size(); i++) {
      text.append(i == reached ? "-> " : "   ").append(schedule.get(i)).append('\n');
    }
    return text.append(reached == schedule.size() ? "-> the final checks" : "").toString();
  }
}
