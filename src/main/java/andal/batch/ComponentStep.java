package andal.batch;

import andal.analysis.ComponentAnalysis;
import andal.analysis.ComponentProgress;
import andal.analysis.history.ComponentHistory;
import andal.plant.Keyed;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/** A chunk step over the components. Its work stays in memory, since storing it costs about as much as repeating it. */
final class ComponentStep
        implements ItemReader<ComponentStep.Slice>,
                ItemProcessor<ComponentStep.Slice, ComponentStep.Done>,
                ItemWriter<ComponentStep.Done> {
    static final int SLICES_IN_CHUNK = 50;

    /** Components go to the cores several at a time, since handing one over costs a third of its work. */
    private static final int USUAL_SLICE = 10;

    /** Each ends with a write to the database, for which every core waits. */
    private static final int MOST_CHUNKS = 5;

    private final Stage stage;
    private final RunState state;
    private final Progress progress;
    private int next;

    /** The three steps of a component's analysis. */
    enum Stage implements Keyed {
        FIT,
        TEST,
        OPTIMISE
    }

    /** The components from one position in the plant up to, but not including, another. */
    record Slice(int from, int to) {}

    /** Some components after this step, by their positions. */
    record Done(Map<Integer, ComponentProgress> progress) {}

    ComponentStep(Stage stage, RunState state, Progress progress) {
        this.stage = stage;
        this.state = state;
        this.progress = progress;
    }

    @Override
    public @Nullable Slice read() {
        int size = state.imported().plant().components().size();
        int from = next;
        next = Math.min(size, from + sliceOf(size));
        return from < size ? new Slice(from, next) : null;
    }

    /** The usual size, but smaller where a plant would not fill one chunk, and larger where it would fill too many. */
    private static int sliceOf(int components) {
        int inOneChunk = 1 + components / SLICES_IN_CHUNK;
        return Math.max(Math.min(USUAL_SLICE, inOneChunk), 1 + inOneChunk / MOST_CHUNKS);
    }

    @Override
    public Done process(Slice slice) {
        Map<Integer, ComponentProgress> done = new HashMap<>();
        for (int position = slice.from(); position < slice.to(); position++) {
            done.put(position, advance(position));
        }
        return new Done(done);
    }

    private ComponentProgress advance(int position) {
        RunState.Imported work = state.imported();
        ComponentAnalysis analysis = work.analysis().components();
        ComponentHistory component = work.plant().components().get(position);
        ComponentProgress before = work.progress().get(position);
        return switch (stage) {
            case FIT -> analysis.fit(component);
            case TEST -> analysis.test(component, Objects.requireNonNull(before));
            case OPTIMISE -> analysis.optimise(component, Objects.requireNonNull(before));
        };
    }

    @Override
    public void write(Chunk<? extends Done> chunk) {
        RunState.Imported work = state.imported();
        chunk.forEach(done -> work.progress().putAll(done.progress()));
        progress.report(stage.key(), next, work.plant().components().size());
    }
}
