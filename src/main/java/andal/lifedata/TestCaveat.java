package andal.lifedata;

import andal.plant.Keyed;

/** What about a sample changed the way in which a fit was tested. */
public enum TestCaveat implements Keyed {
    /** Some lives were first seen at an age above zero. Mann's and Bartlett's tests do not apply, and are left out. */
    LATE_ENTRY,
    /** The times are rounded, so the tests ran on times spread over the ranges that they stand for. */
    ROUNDED
}
