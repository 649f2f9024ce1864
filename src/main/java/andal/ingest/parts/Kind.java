package andal.ingest.parts;

import andal.plant.Keyed;

/** The job that a word does in a work order. The glossaries list their words under these keys. */
enum Kind implements Keyed {
    /** Wears and is replaced, as a bearing. */
    PART,
    /** Has parts of its own, as a pump. */
    ASSEMBLY,
    /** Holds or covers another part, as a bolt. */
    MINOR,
    /** In no glossary. */
    UNKNOWN,
    /** In no glossary, with the ending of a verb or an adjective. */
    VERBAL,
    /** Tells parts apart and is none itself, as "hydraulic". */
    QUALIFIER,
    /** As "pressure": it qualifies a switch, but with a degree it is a symptom. */
    QUANTITY,
    /** As "high". */
    DEGREE,
    FLUID,
    /** Makes a part of the word beside it, as "system". */
    VAGUE,
    ACTION,
    SYMPTOM,
    POSITION,
    NUMBER,
    /** Shows that the number after it is a position. */
    NUMBER_MARK,
    /** Likewise for the number before it. */
    ORDINAL,
    UNIT,
    /** A tag, a size or a lone letter. */
    CODE,
    ARTICLE,
    /** Says nothing, and may stand inside a part's name. */
    PADDING,
    /** As "of". */
    LINK,
    /** As "on": what follows says where, and not what. */
    PLACE,
    NEGATION,
    /** As "if": the work before it may not have been done. */
    CONDITION,
    /** Says nothing, and ends a part's name. */
    FILLER,
    PAUSE;

    /** Whether a part's name is made of such words. */
    boolean names() {
        return compareTo(VAGUE) <= 0;
    }

    boolean isKnownPart() {
        return this == PART || this == ASSEMBLY || this == MINOR;
    }

    boolean canHead() {
        return isKnownPart() || this == UNKNOWN || this == VERBAL;
    }

    /** Whether it may stand between the words of one name. */
    boolean isTransparent() {
        return compareTo(POSITION) >= 0 && compareTo(LINK) <= 0;
    }

    /** Whether a phrase means the same without it. */
    boolean isGrammar() {
        return this == ARTICLE || this == LINK || this == PLACE || this == PAUSE;
    }
}
