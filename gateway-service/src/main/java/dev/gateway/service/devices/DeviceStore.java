package dev.gateway.service.devices;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gateway.device.DriverInfo;
import dev.gateway.device.shape.Json;
import dev.gateway.service.events.Journal;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Transaction;
import dev.gateway.session.Command;
import dev.gateway.session.DeviceSession;
import dev.gateway.session.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.util.DigestUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Device definitions, release flags and last known properties in the database. */
@Component
final class DeviceStore {
  private final Database database;
  private final Journal journal;

  DeviceStore(Database database, Journal journal) {
    this.database = database;
    this.journal = journal;
  }

  /** The devices that were defined through the API. It blocks. */
  Map<String, DeviceSpec> definitions() {
    Map<String, DeviceSpec> devices = new TreeMap<>();
    database
        .blocking()
        .sql("SELECT id, driver, name, settings FROM device")
        .query(
            row -> {
              ObjectNode settings = (ObjectNode) Json.MAPPER.readTree(row.getString("settings"));
              devices.put(
                  row.getString("id"),
                  new DeviceSpec(row.getString("driver"), row.getString("name"), settings));
            });
    return devices;
  }

  /** Properties count only under the settings that they were reported with. It blocks. */
  DeviceSession.Memory memory(String id, Setup<?> setup, List<Command> commands) {
    JdbcClient jdbc = database.blocking();
    Map<String, JsonNode> properties = new HashMap<>();
    jdbc.sql("SELECT name, value FROM property WHERE device = ? AND setup = ?")
        .params(id, fingerprint(setup))
        .query(
            row -> {
              properties.put(row.getString("name"), Json.MAPPER.readTree(row.getString("value")));
            });
    boolean released =
        jdbc.sql("SELECT 1 FROM released WHERE device = ?")
            .param(id)
            .query(Integer.class)
            .optional()
            .isPresent();
    return new DeviceSession.Memory(released, properties, commands);
  }

  /** It is stored, so it must stay the same when a release gives the driver a new setting. */
  private static String fingerprint(Setup<?> setup) {
    DriverInfo<?> driver = setup.driver().info();
    return DigestUtils.md5DigestAsHex(
        (driver.id() + driver.settings().essence(setup.json())).getBytes(UTF_8));
  }

  /** Stores a definition. Unless it is the same device as before, it starts with no state. */
  Mono<Void> save(String id, String name, Setup<?> setup, boolean sameDevice) {
    return database.commit(
        transaction -> {
          transaction
              .sql("INSERT OR REPLACE INTO device (id, driver, name, settings) VALUES (?, ?, ?, ?)")
              .params(id, setup.driver().info().id(), name, Json.text(setup.json()))
              .update();
          transaction
              .sql("DELETE FROM property WHERE device = ? AND setup <> ?")
              .params(id, fingerprint(setup))
              .update();
          if (!sameDevice) {
            forgetState(transaction, id);
          }
        });
  }

  Mono<Void> delete(String id) {
    return database.commit(
        transaction -> {
          transaction.sql("DELETE FROM device WHERE id = ?").param(id).update();
          forgetState(transaction, id);
        });
  }

  private static void forgetState(Transaction transaction, String id) {
    transaction.sql("DELETE FROM property WHERE device = ?").param(id).update();
    transaction.sql("DELETE FROM released WHERE device = ?").param(id).update();
    transaction.sql("DELETE FROM mount WHERE device = ?").param(id).update();
  }

  Mono<Void> setReleased(String id, boolean released) {
    String statement =
        released
            ? "INSERT OR IGNORE INTO released (device) VALUES (?)"
            : "DELETE FROM released WHERE device = ?";
    return database.commit(transaction -> transaction.sql(statement).param(id).update());
  }

  /** Completes when the event, and so all that was written before it, is on disk. */
  Mono<Void> announce(String id, String change) {
    return Mono.fromFuture(
        database.writeEventually(
            transaction -> journal.append(transaction, id, "device", Map.of("change", change))),
        true);
  }

  void recordProperty(String id, Setup<?> setup, String name, JsonNode value) {
    journal.record(
        id,
        "property",
        Json.object().put("name", name).set("value", value),
        setup.driver().info().contexts().ofProperty(name),
        transaction -> keepProperty(transaction, id, setup, name, value));
  }

  static void keepProperty(
      Transaction transaction, String id, Setup<?> setup, String name, JsonNode value) {
    transaction
        .sql("INSERT OR REPLACE INTO property (device, name, setup, value) VALUES (?, ?, ?, ?)")
        .params(id, name, fingerprint(setup), Json.text(value))
        .update();
  }
}
