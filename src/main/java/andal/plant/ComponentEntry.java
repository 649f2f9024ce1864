package andal.plant;

import org.jspecify.annotations.Nullable;

/**
 * Settings from a register row or from the job file's list, with the names as typed.
 *
 * @param machine null applies them to that component on every machine
 * @param component null applies them to every component of the machine
 */
public record ComponentEntry(
        @Nullable String machine, @Nullable String component, ComponentSettings settings, SourceRow source) {}
