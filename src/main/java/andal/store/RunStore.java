package andal.store;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.springframework.jdbc.core.JdbcTemplate;

/** The runs that the job repository has recorded. */
public record RunStore(JdbcTemplate jdbc) {
    /** A run. Its start is in the time zone of the machine that ran it. */
    public record Run(LocalDateTime started, String period, String status, String remark) {}

    public List<Run> all() {
        return jdbc.query(
                """
            SELECT e.CREATE_TIME, p.PARAMETER_VALUE, e.STATUS, e.EXIT_MESSAGE
            FROM BATCH_JOB_EXECUTION e
            JOIN BATCH_JOB_EXECUTION_PARAMS p ON p.JOB_EXECUTION_ID = e.JOB_EXECUTION_ID AND p.PARAMETER_NAME = 'period'
            ORDER BY e.JOB_EXECUTION_ID
            """,
                (row, index) -> new Run(
                        row.getObject(1, LocalDateTime.class),
                        row.getString(2),
                        row.getString(3),
                        Objects.requireNonNullElse(row.getString(4), "")));
    }
}
