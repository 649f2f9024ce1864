package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.plant.BadInputException;
import andal.plant.ComponentId;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Life;
import andal.plant.RowCounts;
import andal.plant.SourceRow;
import andal.testing.Plants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every form is the same invented log. Its lives are counted by hand: 240 and 358.5 hours to failure, and 44 still running. */
class LogFormsTest {
    static final String JOB = "observation: {end: 2024-01-31}\n";
    private static final String CLEAN = """
        machine,component,start,end,downtime
        Kühler,Seal,2024-01-03 08:00,2024-01-03 10:30,2.5
        Kühler,Seal,2024-01-13 10:30,2024-01-14 02:30,16
        Kühler,Seal,2024-01-29 01:00,2024-01-30 04:00,27
        """;

    static void assertClean(PlantHistory plant) {
        assertThat(plant.components()).singleElement().satisfies(component -> {
            assertThat(component.id()).isEqualTo(new ComponentId("Kühler", "Seal"));
            assertThat(component.lives()).extracting(Life::duration).containsExactly(240.0, 358.5, 44.0);
            assertThat(component.observed().failureDowntimeHours()).isCloseTo(45.5, within(1e-9));
        });
        assertThat(plant.findings()).isEmpty();
    }

    private static PlantHistory read(String settings, Object content) {
        return Plants.read(JOB + "input: {files: x, " + settings + "}", "log.csv", content);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void encodings(String charset, boolean marked) {
        assertClean(read("", ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Насос охлаждения главный, ''", "windows-1250, Łożysko, 'encoding: windows-1250'"})
    void otherCodePages(String charset, String name, String setting) {
        assertThat(read(setting, CLEAN.replace("Kühler", name).getBytes(Charset.forName(charset)))
                        .components()
                        .get(0)
                        .id()
                        .machine())
                .isEqualTo(name);
    }

    @Test
    void aCodePageThatHadToBeGuessedIsAFindingUntilItIsSet() {
        byte[] korean = CLEAN.replace("Kühler", "냉각 펌프").getBytes(Charset.forName("x-windows-949"));
        assertThat(read("", korean).findings()).extracting(Finding::code).containsExactly(FindingCode.GUESSED_ENCODING);
        assertThat(read("encoding: x-windows-949", korean).findings()).isEmpty();
    }

    @Test
    void aStrayByteInUtf8MakesNoSecondComponent() {
        byte[] log = CLEAN.replaceFirst("Seal", "Se~al").getBytes(StandardCharsets.UTF_8);
        log[new String(log, StandardCharsets.ISO_8859_1).indexOf('~')] = (byte) 0xFF;
        assertClean(read("", log));
    }

    @Test
    void gzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertClean(read("", packed.toByteArray()));
    }

    static Stream<String> forms() {
        return Stream.of(
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                "sep=^\n" + CLEAN.replace(',', '^'),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("2.5", "２．５").replace("08:00", "０８:００"),
                CLEAN.replace("downtime", "downtime,description")
                        .replaceAll("(\\d)\n", "$1,\"leak, \"\"bad\"\"\nsee C:\\\\\"\n"),
                CLEAN.replace("downtime", "downtime,remarks").replaceAll("(\\d)\n", "$1,1\" pipe, cracked\n"),
                "Plant log; January\n# exported\nDate:,2024-02-01\n\n"
                        + CLEAN.replace("16\n", "16\n\n,,,,\nmachine,component,start,end,downtime\n")
                        + "Total,,,,45.5\n,,,,45.5\nPrepared by the planner\n",
                CLEAN.replace(
                                "machine,component,start,end,downtime",
                                "No,Notes,MACHINE_NAME,Part ,Start (dd/mm),Finish,Down-time [h],Notes,")
                        .replace("Kühler", "1,a,Kühler"),
                CLEAN.replace("2024-01-14 02:30", "-").replace(",27", ",NA"),
                CLEAN.replace("Kühler,Seal,2024-01-13", " kühler ,SE AL,2024-01-13")
                        .replace("Kühler,Seal,2024-01-29", "Ku\u0308hler,Seal,2024-01-29"),
                CLEAN.replaceAll("2024-01-(\\d\\d)", "$1/01/24"),
                CLEAN.replaceAll("2024-01-(\\d\\d)", "1/$1/2024"),
                CLEAN.replaceAll("2024-01-(\\d\\d) (\\d\\d):", "$1 Januari 2024 $2."),
                CLEAN.replace(",2.5", ",2:30").replace(",16", ",16:00").replace(",27", ",27:00:00"),
                CLEAN.replace("downtime", "Downtime (min)")
                        .replace(",2.5", ",150")
                        .replace(",16", ",960")
                        .replace(",27", ",1620"),
                CLEAN.replace(",2.5", ",150").replace(",16", ",960").replace(",27", ",1620"),
                CLEAN.replace("start,", "").replaceAll("Seal,[^,]*,", "Seal,"),
                CLEAN.replace("start,end", "Start date,Start time,End date,End time")
                        .replaceAll("(\\d) (\\d)", "$1,$2"),
                CLEAN.replace("start,end", "Tanggal,Jam,Tanggal,Jam").replaceAll("(\\d) (\\d)", "$1,$2"),
                CLEAN.replace(
                                "machine,component,start,end,downtime",
                                "Mesin,Komponen,Mulai,,Selesai,,Durasi\n,,Tanggal,Jam,Tanggal,Jam,(jam)")
                        .replaceAll("(\\d) (\\d)", "$1,$2"),
                """
            Mesin;Komponen;Tanggal;Jam Mulai;Jam Selesai;Waktu Henti (jam)
            Kühler;Seal;3 Jan 2024;08.00;10.30;2,5
            Kühler;Seal;13 Jan 2024;10.30;02.30;16
            Kühler;Seal;29 Jan 2024;01.00;;27
            """);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormGivesTheSameLives(String log) {
        assertClean(read("", log));
    }

    /** The worked examples of docs/exports.md. */
    static Stream<String> exports() throws IOException {
        return Pattern.compile("```csv\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/exports.md")))
                .results()
                .map(example -> example.group(1));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void exportsNeedNothingButTheirTypeCodes(String export) {
        PlantHistory plant = read("types: {M2: failure, M1: preventive, CM: failure, PM: preventive}", export);
        assertThat(plant.findings()).isEmpty();
        assertThat(plant.components()).singleElement().satisfies(component -> {
            assertThat(component.id().component()).containsIgnoringCase("seal");
            assertThat(component.id().machine()).matches("P-101.*");
            assertThat(component.lives().get(0).duration()).isEqualTo(export.contains("Request Date") ? 237.5 : 240);
            assertThat(component.observed().failureDowntimeHours()).isEqualTo(18.5);
        });
    }

    @Test
    void sapsOpenNotificationHasNoEndAndNoDowntime() {
        ComponentHistory component = read(
                        "",
                        "Functional Loc.;Equipment;Malfunct. start;Start Malfn (T);Malfunct.end;Malfunction end;Breakdown dur.\nA;1;30.01.2024;12:00:00;;00:00:00;0,00\n")
                .components()
                .get(0);
        assertThat(component.observed().meanFailureHours()).isNull();
        assertThat(component.lives()).extracting(Life::duration).containsExactly(36.0);
    }

    /** Berlin's clocks went forward on 31 March 2024 and back on 27 October. */
    @Test
    void durationsAreRightAcrossDaylightSavingTime() {
        PlantHistory plant = Plants.read(
                "time-zone: Europe/Berlin",
                "log.csv",
                "start,end,downtime\n2024-03-31 01:00,2024-03-31 04:00,2\n2024-10-27 01:00,2024-10-27 04:00,4\n");
        assertThat(plant.findings()).isEmpty();
        assertThat(plant.components().get(0).lives().get(0).duration()).isEqualTo(210 * 24 - 3);
    }

    @Test
    void contradictoryTimesAreFindingsWithTheirRules() {
        PlantHistory plant =
                read("", CLEAN.replace("2024-01-03 10:30", "2024-01-02 10:30").replace(",27", ",20"));
        assertThat(plant.findings())
                .extracting(finding -> finding.code() + " " + finding.row())
                .containsExactly("END_BEFORE_START 2", "DURATION_MISMATCH 4");
        assertThat(plant.components().get(0).lives()).extracting(Life::duration).containsExactly(240.0, 358.5, 44.0);
        assertThat(plant.components().get(0).observed().failureDowntimeHours()).isEqualTo(38.5);
    }

    @Test
    void everyRowIsAccountedFor() {
        PlantHistory plant = read("max-rejected-percent: 50, types: {X: ignore}", """
            id,machine,type,start,downtime,cost
            1,A,failure,2024-01-01,1,n/k
            1,A,failure,2024-01-02,1,
            2,A,failure,2024-01-01,1,
            3,A,X,never,1,
            4,A,PM01,2024-01-04,1,
            5,A,failure,2024-01-35,1,
            6,A,failure,2024-01-06,-1,
            7,,failure,2024-01-07,1,
            8,A,failure,2024-01-08,3,5,100
            9,A,Perawatan,2024-01-09,1,Rp 1.250.000
            """);
        assertThat(plant.rows()).isEqualTo(new RowCounts(10, 4, 0, 1, 5));
        assertThat(plant.findings())
                .filteredOn(finding -> finding.code() == FindingCode.REJECTED_ROW)
                .extracting(Finding::row)
                .containsExactly(6, 7, 8, 9, 10);
        assertThat(plant.components().get(0).observed().meanPreventiveCost()).isEqualTo(1_250_000);
    }

    /** Each row holds a downtime, two costs as typed, and the mean of what the typist meant. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1,5 | 1200.000 | 800.000 | 1000000
        1 | Rp 1200.000 | Rp 800.000 | 1000000
        1 | 1200.000 | 2.800.000 | 2000000
        1.5 | 1200.000 | 800.000 | 1000
        1 | 1200,500 | 799,500 | 1000
        1.5 | KWD 1.250 | KWD 0.750 | 1
        """)
    void aCostWithThreeDigitsAfterItsOnlySeparatorIsSettledByTheRestOfTheFile(
            String hours, String first, String second, double mean) {
        String log = "start;downtime;cost\n2024-01-01;" + hours + ";" + first + "\n2024-01-09;1;" + second + "\n";
        assertThat(read("", log).components().get(0).observed().meanFailureCost())
                .isEqualTo(mean);
    }

    /** The expected amounts are the words' plain meanings. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Biaya (Rp juta) | 1,5 | 1500000
        Biaya (x Rp 1.000) | 250 | 250000
        Cost (k$) | 1.5 | 1500
        Cost (USD thousands) | 2 | 2000
        Biaya (Rp) | Rp 1,5 jt | 1500000
        Biaya (Rp juta) | 500rb | 500000
        Cost | 12 EUR | 12
        """)
    void aCostInThousandsOrMillionsIsScaled(String title, String cell, double cost) {
        String log = "start;" + title + "\n2024-01-01;" + cell + "\n";
        assertThat(read("", log).components().get(0).observed().meanFailureCost())
                .isEqualTo(cost);
    }

    /** Each of these is an hour and a half. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Downtime (hh.mm) | 1.30
        Downtime (jam.menit) | 1,3
        Downtime (mm:ss) | 90:00
        Downtime (hh:mm:ss) | 1:30
        Downtime (h) | 1.50
        Jam Mulai;Jam Selesai | 7.3;9
        Downtime (total minutes) | 90
        Downtime;UoM | 90;MIN
        Downtime hours;Downtime minutes | 1;30
        Downtime hours;Downtime minutes | 1,5;90
        Downtime hours;Downtime minutes | ;90
        Durasi;~;Jam;Menit | 1;30
        Downtime~dd/mm/yyyy;(menit) | 90
        """)
    void aDurationIsReadAsItsHeaderDescribesIt(String title, String cell) {
        String log = "Tanggal;" + title.replace('~', '\n') + "\n2024-01-01;" + cell + "\n";
        assertThat(read("", log).components().get(0).observed().meanFailureHours())
                .isEqualTo(1.5);
    }

    @Test
    void aCancelledOrderIsNoFailure() {
        PlantHistory plant = read("", """
            wonum,actstart,status
            1,2024-01-01,CLOSE
            2,2024-01-02,CAN
            3,,Cancelled
            4,2024-01-04,COMP
            """);
        assertThat(plant.rows()).isEqualTo(new RowCounts(4, 2, 0, 2, 0));
        assertThat(plant.components().get(0).lives().get(0).duration()).isEqualTo(72);
    }

    @Test
    void aRejectedRowIsShownInItsOwnMonthWhateverRowsStandBesideIt() {
        PlantHistory plant = read(
                "max-rejected-percent: 90",
                "type,start\nfailure,2024-01-05\nfailure,2024-06-05\nX,2024-01-20\nfailure,soon\nX,2024-06-20\n");
        assertThat(plant.findings()).extracting(Finding::row).containsExactly(4, 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        start~01/02/2024~03/02/2024 | input.date-order
        start~13/01/2024~14/01/2024~01/15/2024~01/16/2024 | input.date-order
        start~24-01-03~24-01-08~24-01-13~24-01-19~24-01-25 | ymd
        life;machine~1.250;A~2.500;A | input.decimal-mark
        start;downtime;cost~2024-01-01;1.5;250.000 | input.decimal-mark
        when,what~2024-01-01,leak | no start column
        start,machine | no rows
        start~soon~2024-01-01 | log.csv, row 2
        start,machine,note~2024-01-01,A,"5 in~2024-01-02,A,ok~2024-01-03,A,6" | row 2: a cell opens with a quote
        life,count~5,2000000000 | count limit
        """)
    void whatCannotBeReadForSureIsRefusedWithTheRemedy(String log, String message) {
        assertThatThrownBy(() -> read("", log.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSettingOrAnotherFileSettlesWhatOneFileCannot() {
        assertThat(read("date-order: mdy", "start\n01/02/2024\n01/03/2024\n")
                        .components()
                        .get(0)
                        .lives()
                        .get(0)
                        .duration())
                .isEqualTo(24);
        assertThat(Plants.read(JOB, "a.csv", "start\n01/02/2024\n", "b.csv", "start\n01/13/2024\n")
                        .components()
                        .get(0)
                        .lives()
                        .get(0)
                        .duration())
                .isEqualTo(11 * 24);
        assertThat(read("decimal-mark: comma", "life\n1.250\n")
                        .components()
                        .get(0)
                        .lives()
                        .get(0)
                        .duration())
                .isEqualTo(1250);
        assertThat(read("", "life\n1.250\n7,5\n").components().get(0).lives())
                .extracting(Life::duration)
                .containsExactly(1250.0, 7.5);
    }

    @Test
    void aLifetimesTableHonoursItsUnitsAndLeavesOutItsTotal() {
        assertThat(read("", "Komponen;TTF (hari);Censored\nA;2;no\nA;1,5;yes\nJumlah;3,5;\n")
                        .components())
                .singleElement()
                .extracting(ComponentHistory::lives)
                .isEqualTo(List.of(
                        new Life(48, true, new SourceRow("log.csv", 2)),
                        new Life(36, false, new SourceRow("log.csv", 3))));
    }

    @Test
    void joinedCellsNeverRunTogetherIntoOneName() {
        assertThat(read(
                                "columns: {machine: [sys, node]}",
                                "sys,node,start\n2,10,2024-01-01\n21,0,2024-01-01\n21,,2024-01-01\n")
                        .components())
                .extracting(component -> component.id().machine())
                .containsExactly("2 10", "21", "21 0");
    }

    @ParameterizedTest
    @CsvSource({
        "Grate Plate, Grate plt, 1",
        "Bearing, Baering, 1",
        "V-belt, V belt, 1",
        "Pump A, Pump B, 0",
        "ER1, ER2, 0",
        "Motor, Rotor, 0",
        "Bearing DE, Bearing NDE, 0",
        "Inlet valve, Outlet valve, 0",
        "Stage II, Stage III, 0"
    })
    void likelyTyposAreKeptApartWithTheAliasToAdd(String name, String other, int findings) {
        String log = "component,start\n%s,2024-01-01\n%s,2024-01-02\n%s,2024-01-03\n".formatted(name, name, other);
        assertThat(read("", log).components()).hasSize(2);
        assertThat(read("", log).findings())
                .hasSize(findings)
                .allMatch(finding -> finding.message().contains("\"" + other + "\": \"" + name + "\""));
        assertThat(read("aliases: {" + other + ": " + name + "}", log).components())
                .hasSize(1);
    }

    @Test
    void limitsAreNamed() {
        Map.of(
                        "cell length",
                        "start,note\n2024-01-01," + "x".repeat(40_000),
                        "columns",
                        "start" + ",x".repeat(1001),
                        "row length",
                        "x".repeat(2_000_000),
                        "rows",
                        "start\n" + "1\n".repeat(1_600_000))
                .forEach((limit, log) -> assertThatThrownBy(() -> read("", log))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(limit + " limit"));
    }
}
