-- One row, from the first start with a broker.
CREATE TABLE mqtt_uplink (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  name TEXT NOT NULL, -- generated, for a gateway that is given none
  cursor INTEGER NOT NULL -- the broker has acknowledged all events up to this id
) STRICT;

-- Topics that may hold a retained message of ours, so that each can be cleared when it is obsolete.
CREATE TABLE mqtt_retained (
  topic TEXT PRIMARY KEY,
  device TEXT NOT NULL -- or _gateway
) STRICT;

-- Messages that asked for a command, for as long as one may come again or is owed an answer.
CREATE TABLE mqtt_request (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  received INTEGER NOT NULL, -- steady
  fingerprint TEXT NOT NULL,
  device TEXT NOT NULL,
  idempotency_key TEXT NOT NULL,
  response_topic TEXT,
  correlation BLOB,
  link TEXT, -- the connection that brought it, until the broker is known to have our PUBACK
  owed INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX mqtt_request_by_correlation ON mqtt_request (correlation) WHERE correlation IS NOT NULL;
CREATE INDEX mqtt_request_unsettled ON mqtt_request (link) WHERE link IS NOT NULL;
CREATE INDEX mqtt_request_owed ON mqtt_request (id) WHERE owed = 1;
