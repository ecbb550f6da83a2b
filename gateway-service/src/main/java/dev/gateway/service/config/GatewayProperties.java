package dev.gateway.service.config;

import dev.gateway.async.Allowance;
import dev.gateway.link.dbus.BusAddress;
import dev.gateway.session.SessionOptions;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/**
 * The settings under {@code gateway}; docs/configuration.md explains each. A duration without a
 * unit counts seconds, or days for a retention.
 */
@ConfigurationProperties(prefix = "gateway", ignoreUnknownFields = false)
public record GatewayProperties(
    @DefaultValue("data") String dataDir,
    @DefaultValue("drivers") String driversDir,
    @DefaultValue("ffmpeg") String ffmpeg,
    @DefaultValue("1MB") DataSize maxBodySize,
    @DefaultValue LimitSettings limits,
    @DefaultValue Auth auth,
    @DefaultValue Cors cors,
    @DefaultValue Session session,
    @DefaultValue Commands commands,
    @DefaultValue Events events,
    @DefaultValue RecordingSettings recordings,
    @DefaultValue RunSettings runs,
    @DefaultValue Dbus dbus,
    @DefaultValue Ble ble,
    @DefaultValue Discovery discovery,
    @DefaultValue MqttProperties mqtt,
    @DefaultValue Relay relay,
    @DefaultValue Player player,
    @DefaultValue Map<String, Object> devices) {

  public GatewayProperties {
    if (dataDir.isBlank()) {
      throw new StartupProblem("gateway.data-dir must name a folder");
    }
    requireResolved("data-dir", dataDir);
    requireResolved("drivers-dir", driversDir);
    requireResolved("ffmpeg", ffmpeg);
    if (maxBodySize.toKilobytes() < 1 || maxBodySize.toMegabytes() > 64) {
      throw new StartupProblem("gateway.max-body-size must be between 1KB and 64MB");
    }
  }

  /** Who is let in. */
  public record Auth(
      @DefaultValue("true") boolean enabled,
      @DefaultValue("") String adminToken,
      @DefaultValue OidcProperties oidc) {
    public Auth {
      // A token read from a mounted secret often ends in a line break.
      adminToken = adminToken.strip();
      if (!adminToken.matches("[!-~]*")) {
        throw new StartupProblem("gateway.auth.admin-token must be ASCII without spaces");
      }
      requireResolved("auth.admin-token", adminToken);
    }

    @Override
    public String toString() {
      return "Auth[enabled=" + enabled + "]";
    }
  }

  /** The other origins whose pages may call the API. */
  public record Cors(@DefaultValue List<String> allowedOrigins) {
    public Cors {
      for (String origin : allowedOrigins) {
        if (!origin.matches("\\*|null|[\\w+.-]+://[^/\\s]+/?")) {
          throw new StartupProblem(
              "gateway.cors.allowed-origins holds '"
                  + origin
                  + "'; write an origin such as https://dash.example:3000");
        }
      }
    }
  }

  /** The timing of device sessions. */
  public record Session(
      @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS) Duration connectTimeout,
      @DefaultValue("5s") @DurationUnit(ChronoUnit.SECONDS) Duration replyTimeout,
      @DefaultValue("5s") @DurationUnit(ChronoUnit.SECONDS) Duration probeInterval,
      @DefaultValue("250ms") @DurationUnit(ChronoUnit.SECONDS) Duration minBackoff,
      @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS) Duration maxBackoff) {
    public Session {
      requireTimer("session.connect-timeout", connectTimeout);
      requireTimer("session.reply-timeout", replyTimeout);
      requireTimer("session.probe-interval", probeInterval);
      requireTimer("session.min-backoff", minBackoff);
      requireTimer("session.max-backoff", maxBackoff);
    }
  }

  /** The command queues and history. */
  public record Commands(
      @DefaultValue("100") int queueLength,
      @DefaultValue("5m") @DurationUnit(ChronoUnit.SECONDS) Duration maxWait,
      @DefaultValue("30d") @DurationUnit(ChronoUnit.DAYS) Duration maxAge,
      @DefaultValue("100000") long maxCount,
      @DefaultValue("128MB") @DataSizeUnit(DataUnit.MEGABYTES) DataSize maxSize) {
    public Commands {
      requirePositive("commands.queue-length", queueLength);
      requireTimer("commands.max-wait", maxWait);
      requirePositive("commands.max-age", maxAge.toMillis());
      requirePositive("commands.max-count", maxCount);
      requirePositive("commands.max-size", maxSize.toBytes());
    }
  }

  /** The journal and its streams. */
  public record Events(
      @DefaultValue("15s") @DurationUnit(ChronoUnit.SECONDS) Duration heartbeat,
      @DefaultValue("7d") @DurationUnit(ChronoUnit.DAYS) Duration maxAge,
      @DefaultValue("500000") long maxCount,
      @DefaultValue("256MB") @DataSizeUnit(DataUnit.MEGABYTES) DataSize maxSize) {
    public Events {
      requireTimer("events.heartbeat", heartbeat);
      requirePositive("events.max-age", maxAge.toMillis());
      requirePositive("events.max-count", maxCount);
      requirePositive("events.max-size", maxSize.toBytes());
    }
  }

  /** The way to BlueZ and NetworkManager. */
  public record Dbus(
      @DefaultValue("unix:path=/run/dbus/system_bus_socket") String address,
      @DefaultValue("external") BusAddress.Auth auth,
      @Nullable Long uid) {
    public BusAddress bus() {
      return new BusAddress(address, auth, uid);
    }

    public Dbus {
      if (!address.matches("unix:path=[^,]+(,guid=\\w+)?|tcp:host=[^,]+,port=\\d{1,5}")) {
        throw new StartupProblem(
            "gateway.dbus.address must be like unix:path=/run/dbus/system_bus_socket or tcp:host=127.0.0.1,port=7001");
      }
      if (uid != null && uid < 0) {
        throw new StartupProblem("gateway.dbus.uid must not be negative");
      }
    }
  }

  /** The Bluetooth adapter. */
  public record Ble(@DefaultValue("") String adapter, @DefaultValue("5") int maxLinks) {
    public Ble {
      if (!adapter.matches("|hci\\d+|\\p{XDigit}{2}(:\\p{XDigit}{2}){5}")) {
        throw new StartupProblem(
            "gateway.ble.adapter must be a name such as hci0, or the adapter's address in quotes");
      }
      requirePositive("ble.max-links", maxLinks);
    }
  }

  /** Where scans go, and whether the gateway starts any by itself. */
  public record Discovery(
      @DefaultValue List<String> interfaces,
      @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration followInterval) {
    public Discovery {
      if (followInterval != null) {
        requireTimer("discovery.follow-interval", followInterval);
      }
    }
  }

  /** The stand-in for bHapticsRelay. */
  public record Relay(
      @Nullable Integer port,
      @DefaultValue("") String logFile,
      @DefaultValue("") String config,
      @DefaultValue List<String> allowedAddresses,
      @DefaultValue List<String> allowedOrigins,
      @DefaultValue List<String> devices) {
    public Relay {
      requirePort("relay.port", port);
      requireResolved("relay.log-file", logFile);
      requireResolved("relay.config", config);
    }
  }

  /** The stand-in for the bHaptics Player's v2 socket. */
  public record Player(
      @Nullable Integer port,
      @DefaultValue List<String> allowedAddresses,
      @DefaultValue List<String> allowedOrigins,
      @DefaultValue List<String> devices) {
    public Player {
      requirePort("player.port", port);
    }
  }

  public SessionOptions sessionOptions() {
    return new SessionOptions(
        session.connectTimeout(),
        session.replyTimeout(),
        session.probeInterval(),
        session.minBackoff(),
        session.maxBackoff(),
        commands.queueLength(),
        commands.maxWait(),
        Allowance.ofHeap(8));
  }

  /** Spring leaves the placeholder of an unset variable in the value. */
  static void requireResolved(String name, String value) {
    if (value.contains("${")) {
      throw new StartupProblem("gateway." + name + " names a variable that is not set");
    }
  }

  private static void requirePort(String name, @Nullable Integer port) {
    if (port != null && (port < 0 || port > 65_535)) {
      throw new StartupProblem(
          "gateway." + name + " must be from 1 to 65535, or 0 for any free port");
    }
  }

  static void requireTimer(String name, Duration value) {
    if (value.compareTo(Duration.ofMillis(1)) < 0 || value.compareTo(Duration.ofDays(1)) > 0) {
      throw new StartupProblem("gateway." + name + " must be between 1ms and 1d");
    }
  }

  static void requirePositive(String name, long value) {
    if (value <= 0) {
      throw new StartupProblem("gateway." + name + " must be more than zero");
    }
  }
}
