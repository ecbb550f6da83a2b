package dev.gateway.drivers.remote;

import dev.gateway.device.Action;
import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.DeviceError.Kind;
import dev.gateway.device.shape.Json;
import dev.gateway.mount.Relay;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Passes commands on under an idempotency key. Only this gateway holds a command for an absent
 * device, so that cancelling it here is enough.
 */
final class Errands implements Relay {
  /** Before asking again after a command that has not ended, as at the far gateway's shutdown. */
  private static final Duration PAUSE = Duration.ofMillis(200);

  private static final int MAX_TRIES = 1000;
  private static final Set<String> ABSENT =
      Set.of("device-offline", "device-released", "unknown-device");

  private final DeviceContext context;
  private final String device;
  private final Rpc rpc;
  private final Follower follower;
  private final Callers callers;

  Errands(DeviceContext context, String device, Rpc rpc, Follower follower, Callers callers) {
    this.context = context;
    this.device = device;
    this.rpc = rpc;
    this.follower = follower;
    this.callers = callers;
  }

  /** Takes up again the uses of contexts that ended with the last connection. */
  Mono<Void> start() {
    return Mono.defer(
        () -> {
          context.resources().add(callers.onLeave(this::leave));
          return Flux.fromIterable(callers.uses()).concatMap(this::send).then();
        });
  }

  private void leave(String caller) {
    rpc.call("leave", Json.object().put("caller", caller)).onErrorComplete().subscribe();
  }

  @Override
  public Mono<Outcome> send(Errand errand) {
    // The core does not probe beside a command, and a dead link must not pass for a slow device.
    Mono<Outcome> watchdog =
        Mono.delay(context.replyTimeout(), context.scheduler())
            .then(follower.probe())
            .repeat()
            .then(Mono.empty());
    String caller = callers.nameOf(errand.caller());
    return follower.staying(
        Mono.firstWithSignal(send(errand, caller, 1, false), watchdog)
            .doOnNext(outcome -> callers.ended(errand, caller, outcome))
            .onErrorMap(follower::explain));
  }

  /**
   * Each try that the device's absence ended has used up a key. An attempt starts at the first, so
   * it finds the outcomes of all earlier tries with nothing stored here.
   *
   * @param sent whether an earlier try may have reached the device
   */
  private Mono<Outcome> send(Errand errand, String caller, int tryNumber, boolean sent) {
    boolean isSet = errand.action().name().equals(Action.SET_PROPERTY);
    ObjectNode params =
        Json.object().put("device", device).put("caller", caller).put("queueFor", "PT0S");
    if (isSet) {
      params.setAll((ObjectNode) errand.input());
    } else {
      params.put("action", errand.action().name()).set("input", errand.input());
    }
    // A use ends with its connection, so an earlier success says nothing.
    boolean keyed = !errand.action().isRealTime() && !Callers.isAboutUses(errand);
    if (keyed) {
      params.put("idempotencyKey", errand.id() + "/" + tryNumber);
    }
    if (!rpc.fits(params)) {
      String detail = "The input is larger than the gateway at " + rpc.address() + " takes";
      return Mono.just(
          Outcome.of(Result.FAILED, new DeviceError(Kind.INVALID, "invalid-input", detail)));
    }
    return rpc.call(isSet ? "set" : "invoke", params)
        .filter(command -> command.hasNonNull("endedAt") || !keyed)
        .repeatWhenEmpty(rounds -> rounds.delayElements(PAUSE, context.scheduler()))
        .map(this::outcome)
        .onErrorResume(
            Rpc.Refusal.class,
            refusal -> {
              JsonNode command = refusal.problem.path("command");
              if (!command.isObject()) {
                return Mono.just(turnedAway(errand, refusal, sent));
              }
              boolean reached = command.path("attempts").asInt(0) > 0;
              boolean cutShort =
                  ABSENT.contains(refusal.code()) || refusal.code().equals("gateway-restarted");
              return errand.held()
                      && cutShort
                      && (!reached || errand.action().isRepeatable())
                      && tryNumber < MAX_TRIES
                  ? send(errand, caller, tryNumber + 1, sent || reached)
                  : Mono.just(outcome(command));
            });
  }

  private Outcome outcome(JsonNode command) {
    String status = command.required("status").asString();
    if (status.equals("succeeded")) {
      return new Outcome(Result.SUCCEEDED, command.required("output"), null);
    }
    JsonNode error = command.path("error");
    if (!error.isObject()) {
      return Outcome.of(
          Result.UNKNOWN, DeviceError.timeout("The command has not ended on " + rpc.address()));
    }
    Result result =
        switch (status) {
          case "failed" -> Result.FAILED;
          case "expired" -> Result.EXPIRED;
          case "cancelled" -> Result.CANCELLED;
          default -> Result.UNKNOWN;
        };
    Kind kind =
        Stream.of(Kind.values())
            .filter(it -> Json.name(it).equals(error.path("kind").asString("")))
            .findFirst()
            .orElse(Kind.REFUSED);
    return Outcome.of(
        result,
        new DeviceError(
            kind, error.required("code").asString(), error.required("detail").asString()));
  }

  /** The far gateway has not stored this try. */
  private Outcome turnedAway(Errand errand, Rpc.Refusal refusal, boolean sent) {
    if (errand.held() && ABSENT.contains(refusal.code())) {
      return Outcome.of(
          sent ? Result.UNANSWERED : Result.UNSENT, DeviceError.from(follower.explain(refusal)));
    }
    int status = refusal.problem.path("status").asInt(0);
    Kind kind =
        switch (status) {
          case 400 -> Kind.INVALID;
          case 404 -> Kind.NOT_FOUND;
          case 409 -> Kind.WRONG_STATE;
          case 429 -> Kind.BUSY;
          case 500 -> Kind.INTERNAL;
          case 503, 507 -> Kind.OFFLINE;
          case 504 -> Kind.TIMEOUT;
          default -> Kind.REFUSED;
        };
    // Not as a 403, which would blame the token of our own caller.
    DeviceError error =
        status == 403
            ? DeviceError.refused(
                "token-too-narrow",
                "The gateway at "
                    + rpc.address()
                    + " refused the mount's token: "
                    + refusal.detail())
            : new DeviceError(kind, refusal.code(), refusal.detail());
    // These refusals come before the key is looked up.
    boolean unchecked =
        Set.of(400, 403, 404).contains(status)
            || (status == 429 && !refusal.code().equals("queue-full"));
    boolean inDoubt = sent || (errand.again() && unchecked);
    return Outcome.of(inDoubt ? Result.UNKNOWN : Result.FAILED, error);
  }
}
