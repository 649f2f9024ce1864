package andal.cli;

import andal.ingest.RowFate;
import andal.ingest.parts.PartMatch;
import andal.ingest.parts.PartRules;
import andal.plant.BadInputException;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.report.CsvFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The CSV file of {@code check --rows}: how every row was read. */
final class RowsFile {
    private static final List<String> HEADER = List.of(
            "file", "row", "fate", "machine", "component", "mode", "type", "start", "end", "downtime_hours", "cost");

    private static final List<String> REASONS = List.of("action", "renews", "rules");

    private RowsFile() {}

    /** It replaces an earlier file of its own kind, and no other. With rules, each line also says which of them applied. */
    static void write(Path file, Stream<RowFate> fates, ZoneId zone, @Nullable PartRules rules) {
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !isOneOfThese(file)) {
                throw new BadInputException(
                        file + " exists and is no list of rows, so it is not overwritten. Give --rows another name.");
            }
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            try (OutputStream out = Files.newOutputStream(file)) {
                CsvFiles.write(
                        out,
                        rules == null ? HEADER : join(HEADER, REASONS),
                        fates.map(fate -> rules == null
                                ? line(fate, zone)
                                : join(line(fate, zone), reasons(fate.event(), rules))));
            }
        } catch (IOException unwritable) {
            throw new BadInputException(
                    file + ": cannot be written. Check that this user may write there.", unwritable);
        }
    }

    private static boolean isOneOfThese(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1)
                    .matches("(?s).{0,4}file\\W+row\\W+fate\\W.*");
        }
    }

    private static List<String> line(RowFate fate, ZoneId zone) {
        List<String> place = List.of(
                fate.source().file(),
                String.valueOf(fate.source().row()),
                fate.fate().key());
        return join(place, content(fate, zone));
    }

    private static List<String> join(List<String> left, List<String> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    private static List<String> reasons(@Nullable Event event, PartRules rules) {
        Event.Part ruling = event == null ? null : event.part();
        if (event == null || ruling == null) {
            return Collections.nCopies(REASONS.size(), "");
        }
        PartMatch match = rules.match(Objects.toString(event.machine(), ""), Objects.toString(event.description(), ""));
        return List.of(
                match.action() == null ? "" : match.action().key(),
                ruling.renews() ? "yes" : "no",
                match.rows().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    private static List<String> content(RowFate fate, ZoneId zone) {
        String mode = Objects.toString(fate.mode(), "");
        Event event = fate.event();
        ComponentId tabulated = fate.tabulated();
        if (tabulated != null) {
            return List.of(
                    tabulated.machine(),
                    tabulated.component(),
                    mode,
                    fate.failed() ? "failure" : "suspension",
                    "",
                    "",
                    "",
                    "");
        }
        if (event == null) {
            return Collections.nCopies(HEADER.size() - 3, "");
        }
        return List.of(
                Objects.toString(event.machine(), ""),
                Objects.toString(event.component(), ""),
                mode,
                event.type().key(),
                moment(event.start(), zone),
                moment(event.end(), zone),
                number(event.downtimeHours()),
                number(event.cost()));
    }

    private static String moment(@Nullable Instant instant, ZoneId zone) {
        return instant == null ? "" : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(zone));
    }

    private static String number(@Nullable Double value) {
        return value == null
                ? ""
                : BigDecimal.valueOf(value)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
