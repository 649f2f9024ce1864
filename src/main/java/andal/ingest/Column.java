package andal.ingest;

import java.util.Locale;

/** What a column of a log, a lifetimes table or an ages table can mean. */
enum Column {
    MACHINE,
    COMPONENT,
    START,
    END,
    DOWNTIME,
    REPAIR_HOURS,
    TYPE,
    COST,
    METER,
    ID,
    DESCRIPTION,
    LIFE,
    STATUS,
    COUNT,
    AGE,
    MODE,
    ENTRY,
    /** A status the other way round: yes for a suspension. */
    CENSORED,
    /** The unit of each row's downtime, as SAP exports it. */
    DOWNTIME_UNIT,
    /** The minutes of a downtime whose hours stand in the column before. */
    DOWNTIME_MINUTES;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** As {@code input.columns} spells it. */
    String key() {
        return key;
    }
}
