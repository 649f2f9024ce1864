package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.JobSettings;
import andal.testing.Plants;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row is written as its month and day of 2025, and then its hours if they are not 2. Expectations are worked by hand. */
class VersionsTest {
    private static final JobSettings JOB = Plants.job("");
    private static final YearMonth DECEMBER = YearMonth.of(2025, 12);

    private static String log(String rows, String time) {
        return Arrays.stream(rows.strip().split(" +"))
                .map(row -> "Fan,2025-" + row.substring(0, 2) + "-" + row.substring(2, 4) + time + ","
                        + (row.length() > 4 ? row.substring(5) : "2"))
                .collect(Collectors.joining("\n", "Machine,Start,Downtime (h)\n", "\n"));
    }

    private static List<ReadFile> read(String... versions) {
        return new LogReader(JOB)
                .read(
                        Arrays.stream(versions)
                                .map(text -> SourceFile.inMemory("export.csv", text.getBytes(StandardCharsets.UTF_8)))
                                .toList(),
                        (source, name) -> null);
    }

    private static PlantInput input(String... versions) {
        return PlantInput.of(JOB, DECEMBER, read(versions));
    }

    private static String rows(PlantInput input) {
        return input.records().events().stream()
                .filter(row -> row.type() != EventType.IGNORE)
                .sorted(Event.ORDER)
                .map(row -> row.start()
                                .atZone(JOB.timeZone())
                                .toString()
                                .substring(5, 10)
                                .replace("-", "")
                        + (row.downtimeHours() == 2
                                ? ""
                                : ":" + row.downtimeHours().intValue()))
                .collect(Collectors.joining(" "));
    }

    private static List<String> warnings(PlantInput input) {
        return input.records().findings().stream()
                .filter(Finding::onPageOne)
                .map(finding -> finding.code().key())
                .filter(code -> code.equals("shrunken-month"))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        a rolling window      | 0103 0108 0113 0203 0303 | 0113 0203 0303 0403 0408 | 0103 0108 0113 0203 0303 0403 0408 | false
        one out and one in    | 0103 0113 0203 0303      | 0113 0203 0303 0403      | 0103 0113 0203 0303 0403           | false
        the next month        | 0103 0108                | 0203 0208                | 0103 0108 0203 0208                | false
        a late last row       | 0103 0107 0128           | 0131 0204                | 0103 0107 0128 0131 0204           | false
        a late early row      | 0103 0107 0128           | 0105 0204                | 0103 0105 0107 0128 0204           | true
        a row listed again    | 0103 0107 0120 0128      | 0107 0204                | 0103 0107 0120 0128 0204           | true
        rolling, and late     | 0103 0108 0113 0118 0123 | 0105 0113 0118 0123 0203 | 0103 0105 0108 0113 0118 0123 0203 | true
        a row deleted         | 0103 0108 0113 0118      | 0103 0113 0118           | 0103 0113 0118                     | false
        deleted as it rolls   | 0103 0108 0113 0118 0123 | 0108 0113 0123 0203      | 0103 0108 0113 0123 0203           | false
        the last deleted      | 0103 0108 0113           | 0103 0108 0203           | 0103 0108 0203                     | false
        an export cut off     | 0103 0108 0113 0118      | 0103 0108                | 0103 0108 0113 0118                | true
        hours corrected       | 0103 0108 0113           | 0103 0108:5 0113         | 0103 0108:5 0113                   | false
        all hours corrected   | 0103 0108                | 0103:3 0108:5            | 0103:3 0108:5                      | false
        the last date mended  | 0103 0108 0913           | 0103 0108 0113           | 0103 0108 0113                     | false
        the first date mended | 0103 0208 0213           | 0203 0208 0213           | 0203 0208 0213                     | false
        a month left out      | 0101 0102 0103 0104 0105 0201 0202 0203 0204 0301 | 0101 0102 0103 0104 0105 0301 | 0101 0102 0103 0104 0105 0201 0202 0203 0204 0301 | true
        """)
    void aRowGoesOnlyWhereTheNewVersionShowsIt(String kind, String before, String after, String kept, boolean doubt) {
        for (String time : List.of("", " 08:00")) {
            PlantInput input = input(log(before, time), log(after, time));
            assertThat(rows(input)).as(kind).isEqualTo(kept);
            assertThat(warnings(input)).hasSize(doubt ? 1 : 0);
        }
    }

    @Test
    void aLateRowOnTheLastDayIsAnotherStopUnlessItsTimeSaysOtherwise() {
        assertThat(rows(input(log("0103 0131", ""), log("0131:1 0204", "")))).isEqualTo("0103 0131 0131:1 0204");
        assertThat(rows(input(log("0103 0131", " 08:00"), log("0131:1 0204", " 08:00"))))
                .isEqualTo("0103 0131:1 0204");
    }

    @Test
    void lackingARowTwiceWithdrawsItNoMoreThanOnce() {
        assertThat(rows(input(
                        log("0103 0128", ""), log("0110 0201 0202 0203", ""), log("0110 0201 0202 0203 0204", ""))))
                .isEqualTo("0103 0110 0128 0201 0202 0203 0204");
    }

    @Test
    void anIdFollowsItsOrderToAnotherDateAndACancellationWithdrawsIt() {
        String head = "Work order,Machine,Date,Downtime (h),Status\n";
        assertThat(
                        rows(
                                input(
                                        head
                                                + "W1,Fan,2025-01-03,2,closed\nW2,Fan,2025-01-08,2,closed\nW3,Fan,2025-01-20,2,closed\n",
                                        head + "W4,Fan,2025-02-03,2,closed\n",
                                        head
                                                + "W2,Fan,2025-03-01,4,closed\nW3,Fan,2025-01-20,2,cancelled\nW5,Fan,2025-03-09,2,closed\n")))
                .isEqualTo("0103 0203 0301:4 0309");
    }

    @Test
    void rowNumbersThatBeginAnewAreNoIds() {
        String head = "id,Machine,Date,Downtime (h)\n";
        String january = head + "1,Fan,2025-01-03,2\n2,Fan,2025-01-08,2\n3,Fan,2025-01-20,2\n";
        assertThat(rows(input(january, head + "1,Fan,2025-02-03,2\n2,Fan,2025-02-08,2\n")))
                .isEqualTo("0103 0108 0120 0203 0208");
        assertThat(rows(input(january, head + "1,Fan,2025-01-08,2\n2,Fan,2025-01-20,2\n3,Fan,2025-02-08,2\n")))
                .isEqualTo("0103 0108 0120 0208");
    }

    @Test
    void aFilteredExportAndAnUnreadableRowWithdrawNothing() {
        String fan = log("0101 0105 0110 0115 0120 0125", "");
        String both = fan + "Mill,2025-01-03,1\nMill,2025-01-12,1\nMill,2025-01-22,1\n";
        assertThat(input(both, fan).records().events()).hasSize(9);
        assertThat(input(fan, fan.replace("2025-01-10", "tenth")).records().events())
                .hasSize(6);
    }

    @Test
    void aMendedNameMovesItsRows() {
        String log = log("0101 0105 0110", "");
        assertThat(input(log.replace("Fan", "Fna"), log).records().events())
                .extracting(Event::machine)
                .containsExactly("Fan", "Fan", "Fan");
    }

    @Test
    void theChangesToReportedMonthsAreCounted() {
        List<ReadFile> versions =
                read(log("0103 0108 0113 0118 0203", " 08:00"), log("0103 0108:5 0118 0203 0220:1 0303", " 08:00"));
        PlantInput now = PlantInput.of(JOB, YearMonth.of(2025, 3), versions);
        assertThat(ChangedMonths.since(JOB, YearMonth.of(2025, 2), versions.subList(0, 1), now))
                .extracting(Finding::file, Finding::message)
                .containsExactly(
                        tuple(
                                "export.csv",
                                "Months already reported have changed (2025-01 to 2025-02). Rows: 1 added, 1 changed, 1 removed."));
        List<ReadFile> rolling = read(log("0103 0108 0203", ""), log("0108 0203 0303", ""));
        assertThat(ChangedMonths.since(
                        JOB, YearMonth.of(2025, 2), rolling.subList(0, 1), PlantInput.of(JOB, DECEMBER, rolling)))
                .isEmpty();
    }

    @Property(seed = "12", tries = 40)
    void exportsOfAnyWindowLoseNothingAndTheVersionsKeptRepeatTheRun(@ForAll long seed) {
        Random random = new Random(seed);
        TreeSet<LocalDate> days = random.ints(5 + random.nextInt(80), 0, 365)
                .mapToObj(LocalDate.of(2025, 1, 1)::plusDays)
                .collect(Collectors.toCollection(TreeSet::new));
        int window = List.of(31, 45, 90, 400).get(random.nextInt(4));
        List<String> exports = new ArrayList<>();
        for (int month = 1; month <= 12; month++) {
            LocalDate last = YearMonth.of(2025, month).atEndOfMonth();
            String rows = written(days.subSet(last.minusDays(window), false, last, true));
            if (!days.subSet(last.withDayOfMonth(1), true, last, true).isEmpty()) {
                exports.add(log(rows, ""));
            }
        }
        PlantInput input = input(exports.toArray(String[]::new));
        assertThat(rows(input)).isEqualTo(written(days));
        assertThat(warnings(input)).isEmpty();
        assertThat(PlantInput.of(JOB, DECEMBER, input.logs()).records()).isEqualTo(input.records());
        assertThat(window < 400 || input.logs().size() == 1).isTrue();
    }

    /** A plant's own book of orders is the truth. Each month one recent order is mended, one deleted and one entered late. */
    @Property(seed = "13", tries = 30)
    void aRollingExportFollowsTheOrdersAsTheyAreMended(
            @ForAll long seed, @ForAll boolean withIds, @ForAll boolean timed) {
        Random random = new Random(seed);
        TreeMap<LocalDate, Integer> hours = new TreeMap<>();
        List<String> exports = new ArrayList<>();
        for (int month = 1; month <= 8; month++) {
            YearMonth now = YearMonth.of(2025, month);
            if (month > 1) {
                List<LocalDate> recent =
                        List.copyOf(hours.tailMap(now.minusMonths(1).atDay(1)).keySet());
                hours.merge(recent.get(random.nextInt(recent.size())), 1, Integer::sum);
                hours.remove(recent.get(1 + random.nextInt(recent.size() - 1)));
                hours.put(now.minusMonths(1).atDay(2 + 2 * random.nextInt(14)), 7);
            }
            for (int day = 1; day < 28; day += 2 + 2 * random.nextInt(2)) {
                hours.put(now.atDay(day), 1 + random.nextInt(3));
            }
            exports.add(hours.tailMap(now.atEndOfMonth().minusDays(90)).entrySet().stream()
                    .map(row -> (withIds ? "W" + row.getKey().getDayOfYear() : "") + ",M"
                            + row.getKey().getDayOfYear() % 3 + "," + row.getKey() + (timed ? " 08:00," : ",")
                            + row.getValue())
                    .collect(Collectors.joining("\n", "id,Machine,Start,Downtime (h)\n", "\n")));
        }
        assertThat(input(exports.toArray(String[]::new)).records().events().stream()
                        .sorted(Event.ORDER)
                        .map(row -> Map.entry(
                                LocalDate.ofInstant(row.start(), JOB.timeZone()),
                                row.downtimeHours().intValue())))
                .containsExactlyElementsOf(hours.entrySet());
    }

    private static String written(Set<LocalDate> days) {
        return days.stream()
                .map(day -> day.toString().substring(5).replace("-", ""))
                .collect(Collectors.joining(" "));
    }
}
