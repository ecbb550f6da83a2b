package dev.gateway.service.events;

import io.netty.channel.EventLoop;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The open feeds, by the event loop that serves them. */
final class Feeds {
  private final Map<EventLoop, Rounds> loops = new ConcurrentHashMap<>();

  Set<Feed> on(EventLoop loop) {
    return loops.computeIfAbsent(loop, Rounds::new).feeds();
  }

  boolean isEmpty() {
    for (Rounds rounds : loops.values()) {
      if (!rounds.feeds().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The journal has grown. */
  void wake() {
    loops.values().forEach(Rounds::wake);
  }

  /** A reading replaces an unsent one of the same device, type and subject. */
  void offer(EventLine reading, String subject) {
    String key = reading.device() + "/" + reading.type() + "/" + subject;
    for (Rounds rounds : loops.values()) {
      boolean taken = false;
      for (Feed feed : rounds.feeds()) {
        taken |= feed.offer(key, reading);
      }
      if (taken) {
        rounds.wake();
      }
    }
  }
}
