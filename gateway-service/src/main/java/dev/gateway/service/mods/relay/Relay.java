package dev.gateway.service.mods.relay;

import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.haptics.files.PatternFiles;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.config.StartupProblem;
import dev.gateway.service.devices.Devices;
import dev.gateway.service.mods.Admission;
import dev.gateway.service.mods.Conversation;
import dev.gateway.service.mods.ModServer;
import dev.gateway.service.mods.Peer;
import dev.gateway.service.mods.Stage;
import dev.gateway.service.patterns.Patterns;
import dev.gateway.service.web.ApiError;
import dev.gateway.service.web.Limits;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Starts whichever of the relay's inputs the settings ask for. */
@Component
public final class Relay implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Relay.class);
  private static final int MAX_CLIENTS = 32;

  private @Nullable ModServer server;
  private @Nullable LogTail tail;

  Relay(GatewayProperties properties, Devices devices, Patterns patterns, Limits limits) {
    GatewayProperties.Relay settings = properties.relay();
    Admission admission =
        new Admission("gateway.relay", settings.allowedAddresses(), settings.allowedOrigins());
    Optional<RelayConfig> config = path("config", settings.config()).map(RelayConfig::new);
    Optional<Integer> port =
        Optional.ofNullable(settings.port()).or(() -> config.flatMap(RelayConfig::port));
    Optional<Path> log =
        path("log-file", settings.logFile()).or(() -> config.flatMap(RelayConfig::logFile));
    config.ifPresent(
        mod -> mod.defaultConfig().ifPresent(file -> importEvents(mod, file, patterns)));

    RelayCommands commands =
        new RelayCommands(new Stage(devices, settings.devices(), "relay"), patterns);
    Function<Peer, Conversation> begin =
        peer -> message -> commands.run(message, peer.caller()).doOnNext(peer::send);
    var protocol =
        new ModServer.Protocol("gateway.relay.port", "/", Lines.MAX_LINE_BYTES, MAX_CLIENTS, begin);
    try {
      tail = log.map(file -> new LogTail(file, commands)).orElse(null);
      server =
          port.map(
                  it ->
                      new ModServer(
                          protocol, it, admission, properties.events().heartbeat(), limits))
              .orElse(null);
    } catch (StartupProblem e) {
      close();
      throw e;
    }
  }

  private static Optional<Path> path(String setting, String text) {
    try {
      return text.isBlank() ? Optional.empty() : Optional.of(Path.of(text).toAbsolutePath());
    } catch (InvalidPathException e) {
      throw new StartupProblem("gateway.relay." + setting + " is no path: " + e.getReason());
    }
  }

  private static void importEvents(RelayConfig config, Path file, Patterns patterns) {
    byte[] content = config.read(file, PatternFiles.MAX_CONFIG_BYTES);
    try {
      Integer count = patterns.importConfig(content).map(List::size).block();
      LOG.info("Imported {} patterns from {}", count, file);
    } catch (InvalidInput | DeviceError | ApiError e) {
      throw config.problem(file + " cannot be imported: " + e.getMessage());
    }
  }

  /** Empty while the socket is off. */
  public Optional<Integer> port() {
    return Optional.ofNullable(server).map(ModServer::port);
  }

  @Override
  public void close() {
    if (tail != null) {
      tail.close();
    }
    if (server != null) {
      server.close();
    }
  }
}
