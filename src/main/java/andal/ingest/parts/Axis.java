package andal.ingest.parts;

/** One way in which like parts are told apart. A name lists its positions in this order. */
enum Axis {
    SIDE("left/right"),
    LENGTH("front/rear"),
    HEIGHT("upper/lower"),
    DEPTH("inner/outer"),
    SHAFT("de/nde"),
    COMPASS("compass"),
    NUMBER("numbers");

    private final String label;

    Axis(String label) {
        this.label = label;
    }

    /** As the table's column of positions spells it. */
    String label() {
        return label;
    }
}
