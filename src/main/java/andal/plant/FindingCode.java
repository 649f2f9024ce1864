package andal.plant;

/** The kinds of doubt about the data. */
public enum FindingCode implements Keyed {
    END_BEFORE_START(Severity.WARNING),
    DURATION_MISMATCH(Severity.WARNING),
    DUPLICATE(Severity.INFO),
    OVERLAP(Severity.WARNING),
    REJECTED_ROW(Severity.ERROR),
    SIMILAR_NAME(Severity.WARNING),
    MISSING_MONTH(Severity.WARNING, true),
    SORTED_LIFETIMES(Severity.WARNING),
    METER_BACKWARDS(Severity.WARNING),
    UNMATCHED_COMPONENT(Severity.WARNING),
    UNREADABLE_CELL(Severity.WARNING),
    DOUBTFUL_COLUMN(Severity.WARNING),
    GUESSED_ENCODING(Severity.WARNING),
    SKIPPED_SHEET(Severity.WARNING),
    SHRUNKEN_MONTH(Severity.WARNING, true),
    SPLIT_TABLE(Severity.WARNING),
    ALL_IGNORED(Severity.WARNING),
    MISSING_GLYPH(Severity.WARNING),
    CHANGED_MONTHS(Severity.WARNING, true),
    SILENT_COMPONENT(Severity.WARNING, true),
    SHORT_LIVES(Severity.WARNING, true),
    MIXED_MACHINE(Severity.WARNING, true),
    LOG_OPENING(Severity.WARNING, true),
    NO_METER(Severity.WARNING, true),
    SHARED_ID(Severity.WARNING),
    AFTER_RETIREMENT(Severity.WARNING),
    KEPT_ROWS(Severity.INFO),
    NO_MACHINE_COLUMN(Severity.WARNING, true),
    NO_TYPE_COLUMN(Severity.WARNING, true),
    UNDECIDED_TYPE(Severity.WARNING, true),
    UNREAD_COLUMN(Severity.WARNING, true),
    DOUBTFUL_UNIT(Severity.WARNING, true),
    ORDER_AGE(Severity.WARNING, true),
    MIXED_CURRENCIES(Severity.WARNING, true),
    BLANK_CELLS(Severity.WARNING, true),
    DOUBTFUL_STATUS(Severity.WARNING, true),
    OPEN_ORDERS(Severity.INFO),
    ANALYSIS_FAILED(Severity.ERROR);

    private final Severity severity;
    private final boolean onPageOne;

    FindingCode(Severity severity) {
        this(severity, false);
    }

    FindingCode(Severity severity, boolean onPageOne) {
        this.severity = severity;
        this.onPageOne = onPageOne;
    }

    /** Whether the doubt could change a headline figure, so that page one and the console must state it. */
    public boolean onPageOne() {
        return onPageOne;
    }

    public Severity severity() {
        return severity;
    }
}
