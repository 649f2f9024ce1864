package andal.batch;

import andal.analysis.ComponentAnalysis;
import andal.analysis.ComponentProgress;
import andal.analysis.history.ComponentHistory;
import andal.plant.Keyed;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/** A chunk step over the components. Its work stays in memory, since storing it costs about as much as repeating it. */
final class ComponentStep
        implements ItemReader<Integer>, ItemProcessor<Integer, ComponentStep.Done>, ItemWriter<ComponentStep.Done> {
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

    /** A component, by its position in the plant, after this step. */
    record Done(int position, ComponentProgress progress) {}

    ComponentStep(Stage stage, RunState state, Progress progress) {
        this.stage = stage;
        this.state = state;
        this.progress = progress;
    }

    @Override
    public @Nullable Integer read() {
        return next < state.imported().plant().components().size() ? next++ : null;
    }

    @Override
    public Done process(Integer position) {
        RunState.Imported work = state.imported();
        ComponentAnalysis analysis = work.analysis().components();
        ComponentHistory component = work.plant().components().get(position);
        ComponentProgress before = work.progress().get(position);
        return new Done(
                position,
                switch (stage) {
                    case FIT -> analysis.fit(component);
                    case TEST -> analysis.test(component, Objects.requireNonNull(before));
                    case OPTIMISE -> analysis.optimise(component, Objects.requireNonNull(before));
                });
    }

    @Override
    public void write(Chunk<? extends Done> chunk) {
        RunState.Imported work = state.imported();
        chunk.forEach(done -> work.progress().put(done.position(), done.progress()));
        progress.report(stage.key(), next, work.plant().components().size());
    }
}
