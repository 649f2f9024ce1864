package andal.job;

import andal.plant.JobSettings;
import java.util.function.Supplier;

/** A job's settings, with the very bytes they were read from, which the archive keeps. */
public record JobFile(JobSettings settings, Supplier<byte[]> content) {}
