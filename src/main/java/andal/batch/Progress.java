package andal.batch;

/** Hears how far a step has come. */
@FunctionalInterface
public interface Progress {
    void report(String step, int done, int total);
}
