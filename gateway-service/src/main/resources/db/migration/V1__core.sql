-- Times are milliseconds since 1970, UTC. JSON columns hold what the API shows.

-- A time marked "steady" is a reading of this clock, which setting the date does not move.
CREATE TABLE steady_clock (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  steady INTEGER NOT NULL,
  wall INTEGER NOT NULL -- the date at the same moment
) STRICT;

-- Devices defined through the API. The settings include their secrets.
CREATE TABLE device (
  id TEXT PRIMARY KEY,
  driver TEXT NOT NULL,
  name TEXT NOT NULL,
  settings TEXT NOT NULL
) STRICT;

-- The next two also cover devices from the configuration, which have no row above.
CREATE TABLE released (
  device TEXT PRIMARY KEY
) STRICT;

CREATE TABLE property (
  device TEXT NOT NULL,
  name TEXT NOT NULL,
  setup TEXT NOT NULL, -- a hash of the driver and settings under which it was reported
  value TEXT NOT NULL,
  PRIMARY KEY (device, name)
) STRICT;

CREATE TABLE command (
  position INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  device TEXT NOT NULL,
  status TEXT NOT NULL,
  ended INTEGER, -- steady
  idempotency_key TEXT,
  json TEXT NOT NULL
) STRICT;

CREATE INDEX command_by_device ON command (device);
CREATE INDEX command_by_end ON command (ended);
CREATE UNIQUE INDEX command_by_key ON command (device, idempotency_key)
  WHERE idempotency_key IS NOT NULL;

-- AUTOINCREMENT keeps ids growing even after retention has emptied the table.
CREATE TABLE event (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  time INTEGER NOT NULL,
  written INTEGER NOT NULL, -- steady
  device TEXT,
  type TEXT NOT NULL,
  data TEXT NOT NULL
) STRICT;

CREATE TABLE token (
  id TEXT PRIMARY KEY,
  ends INTEGER NOT NULL, -- steady; the largest integer for never
  json TEXT NOT NULL
) STRICT;

-- The bytes of JSON in the two tables that retention limits by size.
CREATE TABLE usage (
  name TEXT PRIMARY KEY,
  bytes INTEGER NOT NULL
) STRICT;

INSERT INTO usage VALUES ('command', 0), ('event', 0);

CREATE TRIGGER command_added AFTER INSERT ON command BEGIN
  UPDATE usage SET bytes = bytes + octet_length(new.json) WHERE name = 'command';
END;

CREATE TRIGGER command_changed AFTER UPDATE OF json ON command BEGIN
  UPDATE usage SET bytes = bytes + octet_length(new.json) - octet_length(old.json)
  WHERE name = 'command';
END;

CREATE TRIGGER command_removed AFTER DELETE ON command BEGIN
  UPDATE usage SET bytes = bytes - octet_length(old.json) WHERE name = 'command';
END;

CREATE TRIGGER event_added AFTER INSERT ON event BEGIN
  UPDATE usage SET bytes = bytes + octet_length(new.data) WHERE name = 'event';
END;

CREATE TRIGGER event_removed AFTER DELETE ON event BEGIN
  UPDATE usage SET bytes = bytes - octet_length(old.data) WHERE name = 'event';
END;
