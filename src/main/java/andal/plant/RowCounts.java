package andal.plant;

/** What became of the data rows that were read. */
public record RowCounts(long read, long used, long duplicate, long ignored, long rejected) {
    public static final RowCounts NONE = new RowCounts(0, 0, 0, 0, 0);

    public RowCounts {
        if (read != used + duplicate + ignored + rejected) {
            throw new IllegalArgumentException("Rows read must equal used + duplicate + ignored + rejected");
        }
    }

    public RowCounts plus(RowCounts other) {
        return new RowCounts(
                read + other.read,
                used + other.used,
                duplicate + other.duplicate,
                ignored + other.ignored,
                rejected + other.rejected);
    }
}
