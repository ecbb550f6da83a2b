package dev.gateway.session;

import dev.gateway.async.Allowance;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.JsonNode;

/** A command's place in the lane, and the callers who wait for it. */
final class Ticket {
  /** As the lane has decided it, which the disk may not yet know. */
  Command command;

  /** Its first write is done. */
  boolean accepted;

  int writesUnderWay;

  /** Null if the driver can no longer carry out a stored command. */
  final @Nullable Call call;

  final Disposable.Composite timers = Disposables.composite();

  /** About what it takes in memory. */
  final long bytes;

  final Allowance.Claim claim;

  /** Its time ran out while it was running, so it is not sent again. */
  boolean overdue;

  /** It is urgent and has waited long enough, so it goes before the others. */
  boolean ahead;

  /** The current attempt has gone to the driver. */
  boolean sent;

  private Sinks.One<Command> waiting = Sinks.one();

  Ticket(Command command, @Nullable Call call, Allowance queueMemory) {
    this.command = command;
    this.call = call;
    this.claim = queueMemory.claim();
    this.bytes = 1024 + bytesOf(command.input());
  }

  /** An input is held twice: as JSON, and as the driver's record. */
  private static long bytesOf(JsonNode json) {
    long bytes = 96 + (json.isString() ? 2L * json.asString().length() : 0);
    for (var member : json.properties()) {
      bytes += member.getKey().length();
    }
    for (JsonNode child : json) {
      bytes += bytesOf(child);
    }
    return bytes;
  }

  boolean isRealTime() {
    return call != null && call.action().isRealTime();
  }

  boolean isUrgent() {
    return call != null && call.action().isUrgent();
  }

  /** Whether the other would start what this one stops. */
  boolean undoes(Ticket other) {
    return call != null
        && other.call != null
        && call.action().undoes(call.value(), other.call.value());
  }

  boolean mayBeSentAgain() {
    return command.held() && !overdue && call != null && call.action().isRepeatable();
  }

  /** Whether the disk knows all that the lane has decided. */
  boolean isSynced() {
    return writesUnderWay == 0;
  }

  Mono<Command> nextRest() {
    return waiting.asMono();
  }

  /** Tells the callers that it has ended, or that it now waits for an absent device. */
  void rest() {
    Sinks.One<Command> callers = waiting;
    waiting = Sinks.one();
    callers.tryEmitValue(command);
  }
}
