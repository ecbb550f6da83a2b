package dev.gateway.service.websocket;

import dev.gateway.async.Allowance;
import dev.gateway.service.web.ApiError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;

/** One connection's part of {@code gateway.limits.subscriptions}. On its event loop only. */
final class Holdings {
  private static final int BYTES_PER_NAME = 56;

  private final Allowance total;

  /** By a subscription's number, or a watched device's id. */
  private final Map<Object, Long> weights = new HashMap<>();

  Holdings(Allowance total) {
    this.total = total;
  }

  /** A subscription counts once more for each kilobyte that its filter takes. */
  static long weightOf(List<String> devices, List<String> types) {
    Stream<String> names = Stream.concat(devices.stream(), types.stream());
    return 1 + names.mapToLong(name -> name.length() + BYTES_PER_NAME).sum() / 1024;
  }

  static void take(Allowance total, long weight) {
    if (!total.take(weight)) {
      throw new ApiError(
          HttpStatus.TOO_MANY_REQUESTS,
          "too-many-subscriptions",
          "All " + total.capacity() + " of gateway.limits.subscriptions are in use");
    }
  }

  void add(Object key, long weight) {
    take(total, weight);
    weights.put(key, weight);
  }

  void remove(Object key) {
    Long weight = weights.remove(key);
    if (weight != null) {
      total.giveBack(weight);
    }
  }
}
