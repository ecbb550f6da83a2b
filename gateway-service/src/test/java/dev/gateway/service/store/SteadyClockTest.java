package dev.gateway.service.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ChaosIT sets the date of a real process. */
class SteadyClockTest {
  private static final long HOUR = Duration.ofHours(1).toMillis();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a night's pause counts, 12, 0, 12",
    "a date years ahead does not, 87600, 0, 0",
    "nor does one years behind, -87600, 0, 0",
    "it resumes from an event that is newer than its save, -87600, 5, 5"
  })
  void acrossARestart(String what, long pause, long lastEvent, long expected) throws Exception {
    try (var data = new DataFolder(folder);
        var database = new Database(data)) {
      database
          .write(
              transaction -> {
                transaction
                    .sql("UPDATE steady_clock SET steady = 0, wall = wall - ?")
                    .param(pause * HOUR)
                    .update();
                transaction
                    .sql(
                        "INSERT INTO event (time, written, type, data) VALUES (0, ?, 'tick', '{}')")
                    .param(lastEvent * HOUR)
                    .update();
              })
          .join();

      assertThat(new SteadyClock(database.blocking()).millis())
          .as(what)
          .isBetween(expected * HOUR, expected * HOUR + HOUR / 6);
    }
  }
}
