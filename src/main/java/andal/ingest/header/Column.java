package andal.ingest.header;

import java.util.Locale;

/** What a column of a log, a lifetimes table or an ages table can mean. */
public enum Column {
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
    CURRENCY,
    /** A status the other way round: yes for a suspension. */
    CENSORED,
    /** Yes for an order that was withdrawn. */
    CANCELLED,
    /** No for an order that is still open. */
    DONE,
    /** The unit of each row's downtime, as SAP exports it. */
    DOWNTIME_UNIT,
    /** The minutes of a downtime whose hours stand in the column before. */
    DOWNTIME_MINUTES,
    /** The day an order was raised or is due, beside the start of the work itself. */
    ORDER_DATE,
    /** A second column of costs, in another currency, for the rows that leave the first blank. */
    FOREIGN_COST;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** As {@code input.columns} spells it. */
    public String key() {
        return key;
    }
}
