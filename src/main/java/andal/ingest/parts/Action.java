package andal.ingest.parts;

import andal.plant.Keyed;

/** What was done to a part. Where a text names several, the earliest here counts. */
public enum Action implements Keyed {
    /** It is as new: replaced, rebuilt or overhauled. */
    REPLACE,
    /** A fault was mended. */
    REPAIR,
    /** Greased, cleaned, adjusted or reset. */
    SERVICE,
    INSPECT
}
