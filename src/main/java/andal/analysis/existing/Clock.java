package andal.analysis.existing;

import andal.plant.PolicyKind;

/** What a plan counts its interval by. */
enum Clock {
    /** Calendar hours since the last planned job, whatever failed meanwhile. */
    CALENDAR,
    /** Operating time since the last planned job. */
    USE,
    /** Operating time since the last renewal of any kind. */
    AGE;

    PolicyKind policy() {
        return this == AGE ? PolicyKind.AGE : PolicyKind.BLOCK;
    }
}
