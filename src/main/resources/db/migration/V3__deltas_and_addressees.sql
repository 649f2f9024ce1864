-- Where this is set, "gzipped" holds the difference from that earlier version, so that an export which grows
-- each month is stored once.
ALTER TABLE source_version ADD COLUMN base_id BIGINT;

-- What the mail server said about each address. An address's last row counts.
CREATE TABLE addressee (
    id       BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    sequence INTEGER NOT NULL REFERENCES revision,
    address  VARCHAR NOT NULL,
    outcome  VARCHAR NOT NULL
);
