package dev.gateway.mount;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * The result of the WebSocket method {@code describe}.
 *
 * @param device as in {@code GET /devices/{id}}
 * @param description as in {@code GET /devices/{id}/description}
 * @param driver the one that speaks to the device itself, at the end of any mounts
 * @param mounts opaque names of the mounts on the way to it, by which a circle is noticed
 * @param journal an opaque name of the journal that event ids belong to
 * @param after every change up to this event shows in the device
 * @param time on the gateway's clock
 */
public record Described(
    JsonNode device,
    JsonNode description,
    String driver,
    List<String> mounts,
    String journal,
    long after,
    Instant time,
    long maxMessageBytes) {
  /** About 35,000 years from 1970. */
  private static final long MAX_SECONDS = 1L << 40;

  public Described {
    requireNonNull(device);
    requireNonNull(description);
    requireNonNull(driver);
    requireNonNull(journal);
    requireCalendarTime(time);
    mounts = List.copyOf(mounts);
  }

  /** Refuses a far time that no clock shows, since the sum of two would not fit the journal. */
  public static Instant requireCalendarTime(Instant time) {
    if (Math.abs(time.getEpochSecond()) > MAX_SECONDS) {
      throw new DateTimeException(time + " is no time on a clock");
    }
    return time;
  }
}
