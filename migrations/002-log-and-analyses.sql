-- An experiment's or a calibration's runs, in the order in which they were written. Rows are only ever added.
CREATE TABLE blocks (
  record INTEGER NOT NULL,
  -- Counts the record's blocks from 0. An analysis rests on those that were there when it was saved.
  place INTEGER NOT NULL,
  -- Counts the record's designs in the order in which they first took part.
  design INTEGER NOT NULL,
  -- The runs' numbers. A block never reaches across a multiple of 1,024.
  first INTEGER NOT NULL,
  count INTEGER NOT NULL,
  -- A JSON list of names. It is empty for a run that gave nothing.
  outputs TEXT NOT NULL,
  -- A JSON map of the files that the command names to their hashes.
  program TEXT,
  -- 64-bit little-endian floats: for each run and output its count, mean and sum of squared deviations.
  numbers BLOB NOT NULL
) STRICT;

CREATE INDEX blocks_by_run ON blocks (record, design, first, count);

-- A run that was tried again is in several blocks, and counts once.
CREATE TABLE logs (
  record INTEGER PRIMARY KEY,
  blocks INTEGER NOT NULL,
  runs INTEGER NOT NULL
) STRICT;

-- The analyses before an experiment's latest, which stands in `records`. They never change.
CREATE TABLE analyses (
  record INTEGER NOT NULL,
  number INTEGER NOT NULL,
  -- JSON: what a list of them shows, and the record's fields as they stood.
  summary TEXT NOT NULL,
  state TEXT NOT NULL,
  PRIMARY KEY (record, number)
) STRICT;

DROP INDEX failed_tries_by_record;
CREATE INDEX failed_tries_by_run ON failed_tries (record, design, run);

-- What is stored moves here, by service/store/format-1.ts.

DROP TABLE runs;
