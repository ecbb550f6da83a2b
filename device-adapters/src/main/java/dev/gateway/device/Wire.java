package dev.gateway.device;

import dev.gateway.promise.Provided;

/** One link's entry into the wire trace and the byte counters. */
@Provided
public interface Wire {
  void sent(byte[] bytes);

  void received(byte[] bytes);

  /** Counts bulk data, such as video, that would flood the trace. */
  void receivedUntraced(int length);

  /** Masks a secret that is not in the settings, on all links and in earlier entries too. */
  void conceal(String secret);
}
