package dev.gateway.service.mods.player;

import dev.gateway.haptics.Haptics;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.devices.Devices;
import dev.gateway.service.events.Journal;
import dev.gateway.service.mods.Admission;
import dev.gateway.service.mods.ModServer;
import dev.gateway.service.mods.Stage;
import dev.gateway.service.patterns.Patterns;
import dev.gateway.service.web.Limits;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Opens the v2 socket if the settings ask for it. */
@Component
public final class PlayerServer implements AutoCloseable {
  /** A game may register all its patterns in one message. */
  private static final int MAX_MESSAGE_BYTES = 8 << 20;

  private static final int MAX_CLIENTS = 8;

  /** Gear that comes or goes moves no motor, so it is noticed at this pace. */
  private static final Duration REFRESH = Duration.ofSeconds(1);

  private final Disposable.Composite resources = Disposables.composite();
  private final Sinks.Many<Boolean> changes = Sinks.many().multicast().directBestEffort();
  private @Nullable ModServer server;

  PlayerServer(
      GatewayProperties properties,
      Devices devices,
      Patterns patterns,
      Journal journal,
      Limits limits) {
    GatewayProperties.Player settings = properties.player();
    Admission admission =
        new Admission("gateway.player", settings.allowedAddresses(), settings.allowedOrigins());
    Integer port = settings.port();
    if (port == null) {
      return;
    }
    Stage stage = new Stage(devices, settings.devices(), "player");
    Body body = new Body(stage);
    Scheduler reader =
        Schedulers.newBoundedElastic(1, Integer.MAX_VALUE, "player-reader", 60, true);
    resources.add(reader);
    // Away from the device's thread, which is in the middle of a frame when it signals.
    Flux<Boolean> signals =
        changes.asFlux().onBackpressureLatest().publishOn(Schedulers.parallel(), 1);
    Game.Shared shared = new Game.Shared(stage, patterns, body, signals, reader);
    var protocol =
        new ModServer.Protocol(
            "gateway.player.port",
            "/v2/feedbacks",
            MAX_MESSAGE_BYTES,
            MAX_CLIENTS,
            peer -> new Game(shared, peer));
    server = new ModServer(protocol, port, admission, properties.events().heartbeat(), limits);
    resources.add(
        Flux.interval(REFRESH).doOnNext(tick -> body.forgetAbsent()).subscribe(tick -> changed()));
    resources.add(
        journal.watchTelemetry(
            event -> {
              if (event.type().equals(Haptics.MOTORS.name()) && event.device() != null) {
                body.remember(event.device(), event.data());
                changed();
              } else if (event.type().equals(Haptics.PLAYBACKS.name())) {
                changed();
              }
            }));
  }

  private synchronized void changed() {
    changes.tryEmitNext(true);
  }

  /** Empty while the socket is off. */
  public Optional<Integer> port() {
    return Optional.ofNullable(server).map(ModServer::port);
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
    }
    resources.dispose();
  }
}
