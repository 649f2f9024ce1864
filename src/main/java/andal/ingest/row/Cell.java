package andal.ingest.row;

import org.jspecify.annotations.Nullable;

/** The reading of one cell, put off so that its fault can be caught apart from the row's. */
interface Cell<T> {
    /** Null if it is empty. */
    @Nullable
    T read() throws UnreadableRow;
}
