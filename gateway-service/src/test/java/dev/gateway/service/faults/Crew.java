package dev.gateway.service.faults;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Clients that each do one thing over and over, on threads of their own. */
final class Crew implements AutoCloseable {
  /** One turn of a client. It says whether it got its work done. */
  interface Turn {
    boolean take(int number) throws Exception;
  }

  private final Map<String, AtomicInteger> done = new LinkedHashMap<>();
  private final List<Thread> threads = new ArrayList<>();
  private final ReadWriteLock turns = new ReentrantReadWriteLock(true);
  private volatile Throwable failure;
  private volatile boolean closed;

  void add(String name, int pauseMillis, Turn turn) {
    AtomicInteger count = new AtomicInteger();
    done.put(name, count);
    Thread thread =
        new Thread(
            () -> {
              try {
                for (int number = 0; !closed; number++) {
                  count.addAndGet(attempt(turn, number) ? 1 : 0);
                  Thread.sleep(pauseMillis);
                }
              } catch (Exception | AssertionError e) {
                failure = new AssertionError("The client '" + name + "' failed: " + e, e);
              }
            },
            name);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private boolean attempt(Turn turn, int number) throws Exception {
    turns.readLock().lock();
    try {
      return turn.take(number);
    } catch (IOException | CompletionException gatewayAway) {
      return false;
    } finally {
      turns.readLock().unlock();
    }
  }

  /** How many turns of each client got their work done. */
  Map<String, Integer> progress() {
    if (failure != null) {
      throw new AssertionError(failure.getMessage(), failure);
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    done.forEach((name, count) -> counts.put(name, count.get()));
    return counts;
  }

  /** Waits until every client but those named has got more done than it had. */
  void awaitProgress(Map<String, Integer> before, String... except) {
    await("progress beyond " + before)
        .until(
            this::progress,
            now ->
                now.keySet().stream()
                    .allMatch(
                        name ->
                            List.of(except).contains(name) || now.get(name) > before.get(name)));
  }

  /** Looks at something while no client is in the middle of a turn. */
  <T> T between(Callable<T> look) throws Exception {
    turns.writeLock().lock();
    try {
      return look.call();
    } finally {
      turns.writeLock().unlock();
    }
  }

  @Override
  public void close() throws InterruptedException {
    closed = true;
    for (Thread thread : threads) {
      thread.join();
    }
    progress();
  }
}
