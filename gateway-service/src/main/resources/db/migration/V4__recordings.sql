-- One whole file in the archive. Not tied to a device's row: evidence outlives its camera.
CREATE TABLE recording (
  position INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  device TEXT NOT NULL,
  origin TEXT NOT NULL, -- device, live or upload
  name TEXT NOT NULL,
  content_type TEXT NOT NULL,
  type TEXT,
  event INTEGER NOT NULL,
  direction TEXT,
  time INTEGER NOT NULL,
  end_time INTEGER,
  stored INTEGER NOT NULL,
  made INTEGER NOT NULL, -- the time, corrected where the device's clock cannot be right
  size INTEGER NOT NULL,
  sha256 TEXT NOT NULL,
  thumbnail INTEGER NOT NULL,
  track INTEGER NOT NULL,
  bytes INTEGER NOT NULL, -- with the thumbnail and the track
  protected INTEGER NOT NULL DEFAULT 0,
  missing INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX recording_by_time ON recording (time);
CREATE INDEX recording_by_device ON recording (device, time);
CREATE INDEX recording_by_name ON recording (device, name);
CREATE INDEX recording_by_age ON recording (made, time) WHERE NOT protected AND NOT missing;

INSERT INTO usage VALUES ('recording', 0);

CREATE TRIGGER recording_added AFTER INSERT ON recording BEGIN
  UPDATE usage SET bytes = bytes + new.bytes * (NOT new.missing) WHERE name = 'recording';
END;

CREATE TRIGGER recording_changed AFTER UPDATE OF bytes, missing ON recording BEGIN
  UPDATE usage SET bytes = bytes + new.bytes * (NOT new.missing) - old.bytes * (NOT old.missing)
  WHERE name = 'recording';
END;

CREATE TRIGGER recording_removed AFTER DELETE ON recording BEGIN
  UPDATE usage SET bytes = bytes - old.bytes * (NOT old.missing) WHERE name = 'recording';
END;

-- What is known of each name that a device has listed.
CREATE TABLE clip (
  device TEXT NOT NULL,
  name TEXT NOT NULL,
  time INTEGER, -- as listed
  made INTEGER NOT NULL,
  size INTEGER,
  head TEXT, -- SHA-256 of the first 4,096 bytes that were copied
  recording TEXT, -- the copy; it stays when that is removed, so that the clip is not fetched again
  doubtful INTEGER NOT NULL DEFAULT 0, -- the name may stand for other bytes by now
  absent INTEGER, -- since when it has not been listed; steady
  part INTEGER NOT NULL DEFAULT 0, -- bytes of an unfinished copy that are safely on disk
  PRIMARY KEY (device, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE sync (
  device TEXT PRIMARY KEY,
  listed INTEGER, -- when the device last listed its clips
  requests TEXT NOT NULL DEFAULT '[]', -- the inputs of sync-clips that are not yet fulfilled
  status TEXT
) STRICT;
