package andal.ingest.parts;

import andal.plant.Keyed;

/** Where one of several like parts sits.  */
enum Position implements Keyed {
    LEFT(Axis.SIDE),
    RIGHT(Axis.SIDE),
    FRONT(Axis.LENGTH),
    REAR(Axis.LENGTH),
    UPPER(Axis.HEIGHT),
    LOWER(Axis.HEIGHT),
    INNER(Axis.DEPTH),
    OUTER(Axis.DEPTH),
    DRIVE_END(Axis.SHAFT),
    NON_DRIVE_END(Axis.SHAFT),
    NORTH(Axis.COMPASS),
    SOUTH(Axis.COMPASS),
    EAST(Axis.COMPASS),
    WEST(Axis.COMPASS);

    private final Axis axis;

    Position(Axis axis) {
        this.axis = axis;
    }

    Axis axis() {
        return axis;
    }
}
