package andal.cli;

import andal.analysis.history.ComponentHistory;
import andal.ingest.FailureModeReader;
import andal.plant.ComponentSetting;
import andal.plant.Keyed;
import andal.plant.Life;
import andal.plant.Names;
import andal.report.CsvFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that {@code init} writes beside the job, for the user to fill in. */
final class DraftTables {
    private static final List<ComponentSetting> REGISTER_COLUMNS = List.of(
            ComponentSetting.PREVENTIVE_HOURS,
            ComponentSetting.FAILURE_HOURS,
            ComponentSetting.PREVENTIVE_COST,
            ComponentSetting.FAILURE_COST,
            ComponentSetting.EXISTING_POLICY,
            ComponentSetting.EXISTING_INTERVAL,
            ComponentSetting.FLEET,
            ComponentSetting.SUBSYSTEM,
            ComponentSetting.INSTALLED,
            ComponentSetting.LEAD_TIME_DAYS,
            ComponentSetting.PART_NUMBER,
            ComponentSetting.RETIRED);
    private static final List<String> OBSERVED_COLUMNS = List.of("failures observed", "failures a year");

    private DraftTables() {}

    static byte[] register(List<ComponentHistory> components) throws IOException {
        return csv(
                Stream.concat(
                                Stream.of("machine", "component"),
                                REGISTER_COLUMNS.stream().map(Keyed::key))
                        .toList(),
                components.stream()
                        .map(component -> blankLine(component, 2 + REGISTER_COLUMNS.size()))
                        .toList());
    }

    /** A line for each mode that a component has shown, the commonest first, with its rate and the ratings left blank. */
    static List<List<String>> observedModes(List<ComponentHistory> components) {
        List<List<String>> lines = new ArrayList<>();
        for (ComponentHistory component : components) {
            double observed = component.lives().stream()
                    .mapToDouble(life -> life.duration() - life.entry())
                    .sum();
            Double year = component.operatingYear();
            component.lives().stream()
                    .filter(life -> life.failed() && life.mode() != null)
                    .map(Life::mode)
                    .filter(Objects::nonNull)
                    .collect(Collectors.groupingBy(Names::key, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .sorted(Comparator.comparing(List<String>::size).reversed())
                    .forEach(failures -> {
                        List<String> line = blankLine(component, FailureModeReader.COLUMNS.size());
                        line.set(FailureModeReader.COLUMNS.indexOf("failure mode"), failures.get(0));
                        line.add(String.valueOf(failures.size()));
                        line.add(
                                year == null
                                        ? ""
                                        : new BigDecimal(failures.size() * year / observed)
                                                .round(new MathContext(3))
                                                .stripTrailingZeros()
                                                .toPlainString());
                        lines.add(line);
                    });
        }
        return lines;
    }

    static byte[] failureModes(List<List<String>> observed) throws IOException {
        return csv(
                Stream.concat(
                                FailureModeReader.COLUMNS.stream(),
                                observed.isEmpty() ? Stream.empty() : OBSERVED_COLUMNS.stream())
                        .toList(),
                observed);
    }

    /** With the mark by which Excel knows UTF-8, where it needs one. */
    static byte[] csv(List<String> header, List<List<String>> lines) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (lines.stream().flatMap(List::stream).flatMapToInt(String::chars).anyMatch(letter -> letter > 127)) {
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        CsvFiles.write(out, header, lines.stream());
        return out.toByteArray();
    }

    private static List<String> blankLine(ComponentHistory component, int width) {
        List<String> line = new ArrayList<>(Collections.nCopies(width, ""));
        line.set(0, component.id().machine());
        line.set(1, component.id().component());
        return line;
    }
}
