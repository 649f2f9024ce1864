package andal.store;

import andal.analysis.ComponentProgress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.JdbcTemplate;

/** How far each component has come. It is kept for programs written against release 1.0: a run no longer stores this. */
public record ProgressStore(JdbcTemplate jdbc) {
    /** A component's progress, by its position in the plant, ready to be stored. */
    public static final class Entry {
        private final int position;
        private final ComponentProgress progress;
        private final byte[] json;

        public Entry(int position, ComponentProgress progress) {
            this.position = position;
            this.progress = progress;
            this.json = Json.mapper().writeValueAsBytes(progress);
        }

        public int position() {
            return position;
        }

        public ComponentProgress progress() {
            return progress;
        }
    }

    /** What an earlier run did with the same data, settings and program. Any other run's work is dropped. */
    public Map<Integer, ComponentProgress> resume(String runKey) {
        jdbc.update("DELETE FROM component_progress WHERE run_key <> ?", runKey);
        Map<Integer, ComponentProgress> progress = new ConcurrentHashMap<>();
        jdbc.query("SELECT component, progress FROM component_progress", row -> {
            progress.put(row.getInt(1), Json.mapper().readValue(row.getBytes(2), ComponentProgress.class));
        });
        return progress;
    }

    public void save(String runKey, List<? extends Entry> entries) {
        jdbc.batchUpdate(
                "MERGE INTO component_progress (component, run_key, progress) KEY (component) VALUES (?, ?, ?)",
                entries.stream()
                        .map((Entry entry) -> new Object[] {entry.position, runKey, entry.json})
                        .toList());
    }

    public void clear() {
        jdbc.execute("TRUNCATE TABLE component_progress");
    }
}
