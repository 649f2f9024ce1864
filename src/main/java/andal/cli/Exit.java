package andal.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    static final int INTERNAL_FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int VERIFICATION_FAILED = 3;
    static final int NOT_MAILED = 4;
    static final int BUSY = 5;

    private Exit() {}

    /** Of two jobs' statuses, the graver: the lowest that is not zero. */
    static int graver(int one, int other) {
        return one == DONE || other == DONE ? one + other : Math.min(one, other);
    }
}
