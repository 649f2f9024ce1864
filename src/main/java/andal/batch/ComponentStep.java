package andal.batch;

import andal.analysis.ComponentProgress;
import andal.analysis.history.ComponentHistory;
import andal.plant.Keyed;
import andal.store.ProgressStore;
import andal.store.ProgressStore.Entry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/** A chunk step over the components. It reads only those that still need it, which is how a restart skips what is done. */
final class ComponentStep implements ItemReader<Integer>, ItemProcessor<Integer, Entry>, ItemWriter<Entry> {
    private final Stage stage;
    private final RunState state;
    private final ProgressStore store;
    private final Progress progress;
    private int next;

    /** The three steps of a component's analysis. */
    enum Stage implements Keyed {
        FIT,
        TEST,
        OPTIMISE
    }

    ComponentStep(Stage stage, RunState state, ProgressStore store, Progress progress) {
        this.stage = stage;
        this.state = state;
        this.store = store;
        this.progress = progress;
    }

    @Override
    public @Nullable Integer read() {
        int count = state.imported().plant().components().size();
        while (next < count && !isWaiting(state.imported().progress().get(next))) {
            next++;
        }
        return next < count ? next++ : null;
    }

    private boolean isWaiting(@Nullable ComponentProgress soFar) {
        return switch (stage) {
            case FIT -> soFar == null;
            case TEST -> soFar != null && soFar.fits() != null;
            case OPTIMISE -> soFar != null && soFar.diagnosis() != null;
        };
    }

    @Override
    public Entry process(Integer position) {
        RunState.Imported work = state.imported();
        ComponentHistory component = work.plant().components().get(position);
        return new Entry(
                position,
                switch (stage) {
                    case FIT -> work.analysis().components().fit(component);
                    case TEST ->
                        work.analysis()
                                .components()
                                .test(
                                        component,
                                        Objects.requireNonNull(work.progress().get(position)));
                    case OPTIMISE ->
                        work.analysis()
                                .components()
                                .optimise(
                                        component,
                                        Objects.requireNonNull(work.progress().get(position)));
                });
    }

    @Override
    public void write(Chunk<? extends Entry> chunk) {
        RunState.Imported work = state.imported();
        store.save(work.runKey(), chunk.getItems());
        chunk.forEach(entry -> work.progress().put(entry.position(), entry.progress()));
        progress.report(stage.key(), next, work.plant().components().size());
    }
}
