-- A database as the first release wrote it. Never edit this file: later releases must still open it.
CREATE TABLE item (
    position INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    title TEXT NOT NULL,
    problems TEXT NOT NULL,
    words TEXT NOT NULL,
    delete_key_hash BLOB NOT NULL,
    listed INTEGER NOT NULL DEFAULT 0,
    created TEXT NOT NULL
) STRICT;
CREATE INDEX item_listed ON item (listed, position);
INSERT INTO item VALUES (
    1, 'k7m2xq9fwd3h', 'Pöschl', '[{"title":"","text":"y'''' = x y","options":{}}]', 'pöschl' || char(10, 10) || 'y'''' = x y',
    X'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad', -- of the key "abc"
    1, '2026-01-31T09:30:00Z');
PRAGMA user_version = 1;
