-- One row for each experiment, calibration, ranking of recorded data, or cloud.
CREATE TABLE records (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  status TEXT NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  -- Set while a deletion can still be undone, and while an import is incomplete.
  deleted_at TEXT,
  -- What the history lists, copied from the result.
  best TEXT,
  confidence REAL,
  size INTEGER NOT NULL DEFAULT 0,
  product_version TEXT NOT NULL,
  runtime_version TEXT NOT NULL,
  streams_version INTEGER NOT NULL,
  -- Where an outside program runs, and whether the user has allowed it to.
  folder TEXT,
  trusted INTEGER NOT NULL,
  notes TEXT NOT NULL DEFAULT '',
  -- JSON. These stand last so that a listing never reads past them.
  failure TEXT,
  result TEXT,
  details TEXT,
  spec TEXT NOT NULL
) STRICT;

CREATE INDEX running_records ON records (id) WHERE status = 'running';

-- `design` is an index into the spec's designs. A failed run has a count of 0.
CREATE TABLE runs (
  record INTEGER NOT NULL,
  design INTEGER NOT NULL,
  run INTEGER NOT NULL,
  count INTEGER NOT NULL,
  mean REAL NOT NULL,
  squared_deviations REAL NOT NULL,
  track_loss REAL,
  tracked_count INTEGER,
  tracked_squares REAL,
  PRIMARY KEY (record, design, run)
) STRICT, WITHOUT ROWID;

-- Every failed try of an outside program, also where a later try succeeded.
CREATE TABLE failed_tries (
  record INTEGER NOT NULL,
  design INTEGER NOT NULL,
  run INTEGER NOT NULL,
  seed INTEGER NOT NULL,
  reason TEXT NOT NULL,
  error_output TEXT NOT NULL
) STRICT;

CREATE INDEX failed_tries_by_record ON failed_tries (record);

-- Arrays of 64-bit little-endian floats: a cloud's blocks, a ranked table's values.
CREATE TABLE attachments (
  record INTEGER NOT NULL,
  name TEXT NOT NULL,
  part INTEGER NOT NULL,
  numbers BLOB NOT NULL,
  PRIMARY KEY (record, name, part)
) STRICT;

-- The workbench's drafts and preferences, as JSON.
CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;
