package andal.analysis.existing;

/**
 * The spells that kept to a rhythm, added up.
 *
 * @param kept how many ended in a job that was due
 * @param intervals how many intervals they spanned, so that the excess over {@code kept} was missed
 * @param time their length, by the rhythm's clock
 * @param squares the sum of their squared slips, in intervals
 * @param overrun how many jobs were missed in spells that a failure ended
 */
record Tally(int kept, int intervals, double time, double squares, int overrun) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    /** From that stretch on. */
    static Tally of(Rhythm rhythm, JobRecord record, int from) {
        Tally tally = NONE;
        for (int stretch = from; stretch < record.jobs(); stretch++) {
            double[] spells = record.spells(rhythm.clock(), stretch);
            double spell = spells[spells.length - 1];
            int multiple = stretch == 0 && spells.length == 1 && record.opensBlind() ? 0 : rhythm.multiple(spell);
            if (multiple > 0) {
                double slip = spell / rhythm.interval() - multiple;
                tally = tally.plus(new Tally(1, multiple, spell, slip * slip, 0));
            }
            for (int failed = 0; stretch > 0 && failed < spells.length - 1; failed++) {
                tally = tally.plus(new Tally(0, 0, 0, 0, rhythm.duesPassed(spells[failed])));
            }
        }
        return tally;
    }

    Tally plus(Tally other) {
        return new Tally(
                kept + other.kept,
                intervals + other.intervals,
                time + other.time,
                squares + other.squares,
                overrun + other.overrun);
    }

    double interval() {
        return time / intervals;
    }

    /** Of the interval, as a share of it. */
    double standardError() {
        return Math.sqrt(squares) / intervals;
    }

    /** A plan of which a third is skipped is no plan. */
    boolean isKeptTo() {
        return 3 * (intervals - kept) <= intervals;
    }

    double missedShare() {
        return 1 - (double) kept / (intervals + overrun);
    }
}
