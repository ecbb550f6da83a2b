package dev.gateway.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gateway.device.Wire;
import dev.gateway.device.shape.Doc;
import dev.gateway.promise.Internal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** A device's recent bytes. Bounded: the oldest entries make room, and long ones are cut. */
@Internal
public final class WireTrace {
  private static final int MAX_ENTRIES = 256;
  private static final int MAX_CONCEALED = 256;
  private static final int MAX_BYTES = 64 << 10;
  private static final int MAX_ENTRY_BYTES = 2 << 10;

  /** Seen from the gateway. */
  public enum Direction {
    OUT,
    IN
  }

  /** One read or write. */
  public record TraceEntry(
      long id,
      Instant time,
      String link,
      Direction direction,
      @Doc("Bytes on the wire; hex holds the first 2048.") int length,
      String hex,
      @Doc("The same bytes with a dot for each that is not printable.") String text) {}

  /** Two objects, since a thousand devices hold a quarter of a million of these. */
  @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
  private record Chunk(long millis, String link, Direction direction, int length, byte[] bytes) {
    String stream() {
      return link + direction;
    }
  }

  private final Deque<Chunk> chunks = new ArrayDeque<>();
  private final LongAdder sent = new LongAdder();
  private final LongAdder received = new LongAdder();
  private final Set<String> concealed = new LinkedHashSet<>();
  private Set<String> secrets = Set.of();
  private int heldBytes;
  private boolean overflowed;
  private long lastId;

  /** Starts afresh with other secrets, since the old entries may hold the old ones. */
  public synchronized void reset(Set<String> secrets) {
    this.secrets = Set.copyOf(secrets);
    concealed.clear();
    chunks.clear();
    heldBytes = 0;
    overflowed = false;
  }

  public Wire wire(String link) {
    return new Wire() {
      @Override
      public void sent(byte[] bytes) {
        sent.add(bytes.length);
        add(link, Direction.OUT, bytes);
      }

      @Override
      public void received(byte[] bytes) {
        received.add(bytes.length);
        add(link, Direction.IN, bytes);
      }

      @Override
      public void receivedUntraced(int length) {
        received.add(length);
      }

      @Override
      public void conceal(String secret) {
        addSecret(secret);
      }
    };
  }

  /** The one that has gone unnamed the longest makes room. */
  private synchronized void addSecret(String secret) {
    concealed.remove(secret);
    concealed.add(secret);
    if (concealed.size() > MAX_CONCEALED) {
      concealed.remove(concealed.iterator().next());
    }
  }

  public long bytes(Direction direction) {
    return (direction == Direction.OUT ? sent : received).sum();
  }

  private synchronized void add(String link, Direction direction, byte[] bytes) {
    byte[] kept = Arrays.copyOf(bytes, Math.min(bytes.length, MAX_ENTRY_BYTES));
    chunks.add(new Chunk(System.currentTimeMillis(), link, direction, bytes.length, kept));
    lastId++;
    heldBytes += kept.length;
    while (chunks.size() > MAX_ENTRIES || heldBytes > MAX_BYTES) {
      heldBytes -= chunks.remove().bytes().length;
      overflowed = true;
    }
  }

  /** Oldest first. Secrets are masked in the joined stream, as one may span several reads. */
  public synchronized List<TraceEntry> entries() {
    Map<String, StringBuilder> streams = new HashMap<>();
    for (Chunk chunk : chunks) {
      streams
          .computeIfAbsent(chunk.stream(), key -> new StringBuilder())
          .append(new String(chunk.bytes(), ISO_8859_1));
    }
    streams.forEach((name, stream) -> mask(stream, gapsIn(name)));
    List<TraceEntry> entries = new ArrayList<>();
    for (Chunk chunk : chunks) {
      StringBuilder stream = requireNonNull(streams.get(chunk.stream()));
      String bytes = stream.substring(0, chunk.bytes().length);
      stream.delete(0, bytes.length());
      entries.add(
          new TraceEntry(
              lastId - chunks.size() + entries.size() + 1,
              Instant.ofEpochMilli(chunk.millis()),
              chunk.link(),
              chunk.direction(),
              chunk.length(),
              HexFormat.of().formatHex(bytes.getBytes(ISO_8859_1)),
              bytes.replaceAll("[^ -~\r\n]", ".")));
    }
    return entries;
  }

  /** The offsets in a joined stream at which bytes are missing. */
  private List<Integer> gapsIn(String stream) {
    List<Integer> gaps = new ArrayList<>(overflowed ? List.of(0) : List.of());
    int end = 0;
    for (Chunk chunk : chunks) {
      if (chunk.stream().equals(stream)) {
        end += chunk.bytes().length;
        if (chunk.bytes().length < chunk.length()) {
          gaps.add(end);
        }
      }
    }
    return gaps;
  }

  private void mask(StringBuilder stream, List<Integer> gaps) {
    String plain = stream.toString();
    for (String secret : Stream.concat(secrets.stream(), concealed.stream()).toList()) {
      String bytes = new String(secret.getBytes(UTF_8), ISO_8859_1);
      int at = bytes.isEmpty() ? -1 : plain.indexOf(bytes);
      for (; at >= 0; at = plain.indexOf(bytes, at + 1)) {
        blank(stream, at, bytes.length());
      }
      // A gap may have taken one end of a secret, and the rest would give most of it away.
      for (int gap : gaps) {
        for (int left = 1; left < bytes.length(); left++) {
          if (plain.regionMatches(gap - left, bytes, 0, left)) {
            blank(stream, gap - left, left);
          }
          if (plain.regionMatches(gap, bytes, bytes.length() - left, left)) {
            blank(stream, gap, left);
          }
        }
      }
    }
  }

  private static void blank(StringBuilder stream, int at, int length) {
    stream.replace(at, at + length, "*".repeat(length));
  }
}
