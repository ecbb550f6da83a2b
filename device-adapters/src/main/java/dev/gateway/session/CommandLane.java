package dev.gateway.session;

import static java.util.Objects.requireNonNull;

import dev.gateway.device.DeviceError;
import dev.gateway.device.DeviceError.Kind;
import dev.gateway.device.DriverInfo;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.mount.Relay;
import dev.gateway.session.Command.CommandStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * A device's commands: one in flight, in order. Each step is on disk before anything depends on it.
 * A command is written as running before it is sent, so after a crash no sent one looks unsent.
 */
public final class CommandLane {
  /** An urgent command keeps its place this long, so that a healthy device sees all in order. */
  private static final Duration STALL = Duration.ofMillis(250);

  private static final int SMALL_BYTES = 8 << 10;

  private final String device;
  private final Loop loop;
  private final SessionOptions options;
  private final CommandLog log;
  private final Consumer<Command> onEnded;

  /** Commands go to a {@link Relay}, so one whose reply is lost waits to be asked after. */
  private final boolean relayed;

  /** In arrival order. A ticket leaves once its outcome is on disk. */
  private final Map<String, Ticket> tickets = new LinkedHashMap<>();

  private volatile int length;
  private @Nullable Ticket inFlight;
  private @Nullable Attempt connection;

  /** Why the device is absent. With no connection either, one is being tried and all wait. */
  private @Nullable DeviceError absence;

  private boolean removed;

  CommandLane(
      String device,
      Loop loop,
      SessionOptions options,
      CommandLog log,
      Consumer<Command> onEnded,
      boolean relayed) {
    this.relayed = relayed;
    this.device = device;
    this.loop = loop;
    this.options = options;
    this.log = log;
    this.onEnded = onEnded;
  }

  /** How many commands have not ended. */
  public int length() {
    return length;
  }

  /** Gives the command once it is on disk, and fails with nothing stored if it is refused. */
  public Mono<Accepted> submit(CommandRequest request) {
    return loop.call(() -> admit(request));
  }

  /**
   * A command that the lane has taken on.
   *
   * @param rest the command when it has ended, or when it waits for an absent device
   */
  public record Accepted(Command command, Mono<Command> rest) {}

  private Mono<Accepted> admit(CommandRequest request) {
    Command command = request.toCommand(device, options.maxWait());
    Ticket ticket = new Ticket(command, request.call(), options.queueMemory());
    if (absence != null && (removed || !command.held())) {
      throw absence;
    }
    if (ticket.isRealTime() && connection == null) {
      throw DeviceError.offline("device-offline", device + " is still connecting");
    }
    if (tickets.size() >= (ticket.isUrgent() ? 2L : 1L) * options.queueLength()) {
      throw new DeviceError(
          Kind.BUSY,
          "queue-full",
          "The queue of " + device + " holds " + tickets.size() + " commands; wait or cancel some");
    }
    // What waits for other devices must not keep this one from being used, or stopped.
    boolean essential = tickets.isEmpty() || ticket.isUrgent() || ticket.isRealTime();
    if (!(essential && ticket.bytes <= SMALL_BYTES) && !ticket.claim.resize(ticket.bytes)) {
      throw new DeviceError(
          Kind.BUSY,
          "queue-full",
          "The queues of all devices fill their memory; wait, cancel some commands or raise -Xmx");
    }
    enter(ticket);
    if (ticket.isUrgent()) {
      ticket.timers.add(loop.after(STALL, () -> putAhead(ticket)));
    }
    Accepted accepted = new Accepted(command, ticket.nextRest());
    Sinks.One<Accepted> answer = Sinks.one();
    store(ticket, log::add)
        .whenComplete(
            (done, error) ->
                loop.run(
                    () -> {
                      if (error == null) {
                        written(ticket, command);
                        answer.tryEmitValue(accepted);
                      } else {
                        leave(ticket);
                        advance();
                        answer.tryEmitError(
                            error instanceof CompletionException
                                ? requireNonNull(error.getCause())
                                : error);
                      }
                    }));
    return answer.asMono();
  }

  private void putAhead(Ticket urgent) {
    if (urgent.command.status() != CommandStatus.QUEUED) {
      return;
    }
    urgent.ahead = true;
    if (inFlight != null && !inFlight.sent && !inFlight.isUrgent()) {
      // It waits for the disk or a probe, and has not reached the device.
      change(inFlight, inFlight.command.requeued(false));
    }
    var cause =
        new DeviceError(
            Kind.WRONG_STATE,
            "command-cancelled",
            "The device was behind, and a later " + urgent.command.action() + " overtook it");
    tickets.values().stream()
        .takeWhile(ticket -> !ticket.equals(urgent))
        .filter(ticket -> ticket.accepted && ticket.command.status() == CommandStatus.QUEUED)
        .filter(urgent::undoes)
        .toList()
        .forEach(ticket -> change(ticket, ticket.command.ended(CommandStatus.CANCELLED, cause)));
    advance();
  }

  /** Like {@link Accepted#rest}; empty if the command is no longer in the lane. */
  public Mono<Command> rest(String id) {
    return loop.call(
        () -> {
          Ticket ticket = tickets.get(id);
          Mono<Command> rest = ticket == null ? Mono.empty() : ticket.nextRest();
          advance();
          return rest;
        });
  }

  /** Cancels a queued command and gives its outcome; empty if it is no longer in the lane. */
  public Mono<Command> cancel(String id) {
    return loop.call(
        () -> {
          Ticket ticket = tickets.get(id);
          if (ticket == null || !ticket.accepted) {
            return Mono.empty();
          }
          if (ticket.equals(inFlight)) {
            throw new DeviceError(
                Kind.WRONG_STATE,
                "not-queued",
                "The command is being sent and cannot be called back");
          }
          Mono<Command> outcome = ticket.nextRest();
          if (!ticket.command.hasEnded()) {
            String sent = ticket.command.attempts() > 0 ? "; it had been sent, with no reply" : "";
            var cause =
                new DeviceError(
                    Kind.WRONG_STATE, "command-cancelled", "The command was cancelled" + sent);
            change(ticket, ticket.command.ended(CommandStatus.CANCELLED, cause));
          }
          return outcome;
        });
  }

  /** Takes up the commands that had not ended when the gateway last stopped. */
  void restore(DriverInfo<?> driver, List<Command> commands) {
    for (Command command : commands) {
      Call call;
      try {
        call = Call.of(driver, command);
      } catch (DeviceError | InvalidInput e) {
        // Kept until it expires: the driver's jar may be back at the next start.
        call = null;
      }
      Ticket ticket = new Ticket(command, call, options.queueMemory());
      ticket.accepted = true;
      enter(ticket);
      if (command.status() == CommandStatus.RUNNING) {
        ticket.sent = true;
        interrupt(
            ticket,
            DeviceError.offline(
                "gateway-restarted", "The gateway stopped before the device replied"));
      }
    }
  }

  void open(Attempt attempt) {
    connection = attempt;
    absence = null;
    advance();
  }

  /** Starts nothing more. What is not real-time waits for the next connection. */
  void pause() {
    connection = null;
    absence = null;
    advance();
  }

  /** Refuses, and fails, whatever is not held. */
  void shut(DeviceError reason) {
    connection = null;
    absence = reason;
    advance();
  }

  /** Ends every command, as the device is gone for good. */
  void remove() {
    removed = true;
    shut(new DeviceError(Kind.NOT_FOUND, "unknown-device", device + " has been removed"));
  }

  /** Ends the commands that wait, as they were meant for another kind of device. */
  void orphanQueued() {
    tickets.values().stream()
        .filter(ticket -> ticket.accepted && ticket.command.status() == CommandStatus.QUEUED)
        .toList()
        .forEach(ticket -> change(ticket, ticket.command.orphaned()));
  }

  /** Ends the relayed commands that wait to be asked after, unless running twice does no harm. */
  void giveUpUnanswered(DeviceError cause) {
    tickets.values().stream()
        .filter(ticket -> ticket.command.status() == CommandStatus.QUEUED)
        .filter(ticket -> ticket.command.attempts() > 0 && !ticket.mayBeSentAgain())
        .toList()
        .forEach(ticket -> change(ticket, ticket.command.ended(CommandStatus.UNKNOWN, cause)));
  }

  /** Completes when the command in flight, if any, has ended. */
  Mono<?> settled() {
    return inFlight == null ? Mono.empty() : inFlight.nextRest();
  }

  /** The connection has ended under the command in flight, if there is one. */
  void interrupt(DeviceError cause) {
    if (inFlight != null) {
      interrupt(inFlight, cause);
    }
  }

  private void interrupt(Ticket ticket, DeviceError cause) {
    if (!ticket.sent || ticket.mayBeSentAgain() || (relayed && !ticket.isRealTime())) {
      change(ticket, ticket.command.requeued(ticket.sent));
    } else {
      change(ticket, ticket.command.ended(CommandStatus.UNKNOWN, cause));
    }
  }

  /** Does whatever the present state allows. Safe to call at any time. */
  void advance() {
    if (absence != null) {
      DeviceError reason = absence;
      List.copyOf(tickets.values()).forEach(ticket -> whileAbsent(ticket, reason));
    } else if (connection == null) {
      var reason = DeviceError.offline("device-offline", "The gateway disconnected from " + device);
      tickets.values().stream()
          .filter(Ticket::isRealTime)
          .toList()
          .forEach(ticket -> whileAbsent(ticket, reason));
    }
    if (connection == null || !connection.isFree()) {
      return;
    }
    if (inFlight != null) {
      if (inFlight.isSynced() && !inFlight.sent) {
        sendUnlessOverdue(inFlight, connection);
      }
      return;
    }
    Ticket next = next();
    if (next != null && next.isSynced() && !next.overdue) {
      start(next);
    }
  }

  private @Nullable Ticket next() {
    Ticket oldest = null;
    for (Ticket ticket : tickets.values()) {
      if (!ticket.command.hasEnded()) {
        if (ticket.ahead) {
          return ticket;
        }
        oldest = oldest == null ? ticket : oldest;
      }
    }
    return oldest;
  }

  private void whileAbsent(Ticket ticket, DeviceError reason) {
    if (!ticket.isSynced() || ticket.command.status() != CommandStatus.QUEUED) {
      return;
    }
    if (removed) {
      change(ticket, ticket.command.orphaned());
    } else if (ticket.command.held()) {
      ticket.rest();
    } else if (!relayed || ticket.command.attempts() == 0) {
      change(ticket, ticket.command.ended(CommandStatus.FAILED, reason));
    }
  }

  private void start(Ticket ticket) {
    if (ticket.call == null) {
      var cause = DeviceError.refused("unsupported", "The driver no longer takes this command");
      change(ticket, ticket.command.givenUp(CommandStatus.FAILED, cause));
      return;
    }
    inFlight = ticket;
    ticket.sent = false;
    change(ticket, ticket.command.running());
  }

  private void sendUnlessOverdue(Ticket ticket, Attempt attempt) {
    if (ticket.overdue) {
      // Its time ran out while it waited for the disk or a probe. It expires once this is written.
      change(ticket, ticket.command.requeued(false));
      return;
    }
    ticket.sent = true;
    Call call = requireNonNull(ticket.call);
    if (relayed) {
      Command command = ticket.command;
      attempt.relay(
          new Relay.Errand(
              command.id(),
              call.action(),
              call.json(),
              command.held(),
              command.attempts() > 1,
              call.caller()),
          outcome -> change(ticket, ticket.command.after(outcome)));
      return;
    }
    attempt.invoke(
        call,
        output -> change(ticket, ticket.command.succeeded(output)),
        error -> {
          boolean silent = error.kind() == Kind.TIMEOUT;
          change(
              ticket,
              ticket.command.ended(silent ? CommandStatus.UNKNOWN : CommandStatus.FAILED, error));
        });
  }

  private void enter(Ticket ticket) {
    ticket.claim.force(ticket.bytes);
    tickets.put(ticket.command.id(), ticket);
    length = tickets.size();
    // A clock that has been set back must not lengthen the wait.
    Instant now = Collections.max(List.of(Times.now(), ticket.command.createdAt()));
    Duration left = Duration.between(now, ticket.command.expiresAt());
    if (left.isNegative()) {
      ticket.overdue = true;
    }
    ticket.timers.add(
        loop.after(
            left,
            () -> {
              ticket.overdue = true;
              expireIfDue(ticket);
            }));
  }

  private void expireIfDue(Ticket ticket) {
    if (ticket.overdue && ticket.isSynced() && ticket.command.status() == CommandStatus.QUEUED) {
      String detail =
          "The command was not "
              + (ticket.command.attempts() > 0 ? "answered" : "sent")
              + " by "
              + ticket.command.expiresAt();
      var cause = new DeviceError(Kind.TIMEOUT, "command-expired", detail);
      change(ticket, ticket.command.givenUp(CommandStatus.EXPIRED, cause));
    }
  }

  private void leave(Ticket ticket) {
    ticket.timers.dispose();
    ticket.claim.close();
    tickets.remove(ticket.command.id());
    length = tickets.size();
  }

  private void change(Ticket ticket, Command next) {
    ticket.command = next;
    if (ticket.equals(inFlight) && next.status() != CommandStatus.RUNNING) {
      inFlight = null;
    }
    store(ticket, log::update).thenRunAsync(() -> written(ticket, next), loop.eventLoop());
  }

  private static CompletionStage<?> store(
      Ticket ticket, Function<Command, CompletionStage<?>> write) {
    ticket.writesUnderWay++;
    return ticket.isRealTime()
        ? CompletableFuture.completedFuture(true)
        : write.apply(ticket.command);
  }

  private void written(Ticket ticket, Command command) {
    ticket.accepted = true;
    ticket.writesUnderWay--;
    if (command.hasEnded()) {
      leave(ticket);
      onEnded.accept(command);
      ticket.rest();
    } else {
      expireIfDue(ticket);
    }
    advance();
  }
}
