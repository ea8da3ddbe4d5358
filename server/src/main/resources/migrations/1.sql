CREATE TABLE item (
    position INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    title TEXT NOT NULL,
    problems TEXT NOT NULL, -- a JSON array, as in the API
    words TEXT NOT NULL, -- titles and problems in lower case, for searching
    delete_key_hash BLOB NOT NULL,
    listed INTEGER NOT NULL DEFAULT 0,
    created TEXT NOT NULL
) STRICT;

CREATE INDEX item_listed ON item (listed, position);
