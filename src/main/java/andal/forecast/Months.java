package andal.forecast;

/** The months of a log, numbered from zero, and the twelve that follow it. */
public final class Months {
    public static final int YEAR = 12;

    private final double[] starts;
    private final boolean[] logged;

    /**
     * Keeps the arrays.
     *
     * @param starts of each month of the log, of the twelve after it and of one more
     * @param logged for each month of the log, whether its data arrived
     */
    public Months(double[] starts, boolean[] logged) {
        if (starts.length != logged.length + YEAR + 1) {
            throw new IllegalArgumentException(logged.length + " months cannot have " + starts.length + " starts");
        }
        this.starts = starts;
        this.logged = logged;
    }

    /** How many months the log has, which is also the number of the first month after it. */
    public int count() {
        return logged.length;
    }

    public double start(int month) {
        return starts[month];
    }

    public double days(int month) {
        return starts[month + 1] - starts[month];
    }

    public boolean logged(int month) {
        return logged[month];
    }

    /** Whether the data of all months from the first up to, but not including, the end arrived. */
    public boolean logged(int first, int end) {
        for (int month = first; month < end; month++) {
            if (!logged[month]) {
                return false;
            }
        }
        return true;
    }

    /** The days from the start of a month to the end of it and of each of the next. */
    double[] ends(int first, int count) {
        double[] ends = new double[count];
        for (int i = 0; i < count; i++) {
            ends[i] = starts[first + i + 1] - starts[first];
        }
        return ends;
    }
}
