package andal.analysis.history;

import java.time.Instant;

/**
 * When a component is under observation.
 *
 * @param blindBefore whether the log is known to be incomplete before the opening, so that no earlier time may count
 * @param end where its data end, or its retirement
 * @param periodEnd until when a part in service ages, whether or not data have arrived
 */
record Watch(Instant opening, boolean blindBefore, Instant end, Instant periodEnd, boolean retired) {}
