package andal.analysis.result;

import andal.plant.Keyed;

/** What stands between a component and a piece of advice. */
public enum Obstacle implements Keyed {
    /** Its record is enough, and only {@code missingSettings} are lacking. Waiting will not help. */
    SETTING,
    FEW_FAILURES,
    /** A change may save, but not with the chance that the job asks for. */
    UNSURE,
    /** No model fits its record. */
    NO_MODEL,
    /** It is many parts under one name, so there is nothing to replace. Its verdict is to keep. */
    MANY_PARTS,
    /** It is out of service. Its verdict is to keep, and it has no figures. */
    RETIRED,
    ERROR
}
