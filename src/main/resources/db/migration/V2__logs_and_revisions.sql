-- Every version of every imported file, as it came. Rows are derived from these bytes, so a change of
-- settings also applies to files that have since been moved away.
CREATE TABLE source_version (
    id          BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    path        VARCHAR NOT NULL,
    sha256      CHAR(64) NOT NULL,
    imported_at TIMESTAMP WITH TIME ZONE NOT NULL,
    withdrawn   BOOLEAN DEFAULT FALSE NOT NULL,
    gzipped     BLOB NOT NULL,
    conventions VARCHAR NOT NULL,
    -- A cache, valid for one build of the program and one set of input settings.
    parse_key   CHAR(64),
    parsed      BLOB
);

-- The chunk steps' work, kept only until the run is archived.
CREATE TABLE component_progress (
    component INTEGER PRIMARY KEY,
    run_key   CHAR(64) NOT NULL,
    progress  VARBINARY NOT NULL
);

-- A row is written before its archive appears, and sealed after.
CREATE TABLE revision (
    sequence        INTEGER PRIMARY KEY,
    period          CHAR(7) NOT NULL,
    revision        INTEGER NOT NULL,
    manifest_sha256 CHAR(64) NOT NULL,
    manifest        CLOB NOT NULL,
    figures         CLOB NOT NULL,
    sealed          BOOLEAN NOT NULL,
    mail_due        BOOLEAN NOT NULL,
    UNIQUE (period, revision)
);

CREATE TABLE delivery (
    id           BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    sequence     INTEGER NOT NULL REFERENCES revision,
    attempted_at TIMESTAMP WITH TIME ZONE NOT NULL,
    recipients   VARCHAR NOT NULL,
    -- Null where the server accepted the message.
    failure      VARCHAR
);
