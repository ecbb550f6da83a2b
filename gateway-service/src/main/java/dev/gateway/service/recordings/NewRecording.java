package dev.gateway.service.recordings;

import dev.gateway.clips.Recording.Origin;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a file before it enters the archive.
 *
 * @param name its extension decides the content type
 * @param made decides the order of clean-up: a clip's time, unless the device's clock is wrong.
 *     Null for the moment of arrival.
 */
public record NewRecording(
    String device,
    Origin origin,
    String name,
    @Nullable String type,
    boolean event,
    @Nullable String direction,
    Instant time,
    @Nullable Instant endTime,
    @Nullable Instant made) {

  public static NewRecording live(String device, String name, Instant time, Instant endTime) {
    return new NewRecording(device, Origin.LIVE, name, null, false, null, time, endTime, null);
  }

  static NewRecording upload(String device, String name, Instant time) {
    return new NewRecording(device, Origin.UPLOAD, name, null, false, null, time, null, null);
  }
}
