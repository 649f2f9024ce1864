package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.analysis.history.PlantHistory;
import andal.plant.BadInputException;
import andal.plant.Life;
import andal.plant.RowCounts;
import andal.testing.Command;
import andal.testing.Logs;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What init makes of invented logs whose headers it does not know. The totals are in the form of {@link Logs#totals}. */
class InitQuestionsTest {
    @TempDir
    Path folder;

    /** Files come as name, content, name, content. */
    private Command init(String... files) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("init", folder.resolve("plant"), "--from"));
        for (int i = 0; i < files.length; i += 2) {
            arguments.add(Files.writeString(folder.resolve(files[i]), files[i + 1]));
        }
        return Command.run(arguments.toArray());
    }

    private Path job() {
        return folder.resolve("plant/job.yml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
        c1,c2,c3,c4,c5 > {+336},{+2},{+0},K-{101|102},{CM|CM|PM} > 2: 8 16 0, 4 8 0
        序号,设备名称,发生时间,恢复时间,类别 > {#},{压机|熔炉},{+0},{+2},{故障|故障|保养} > 2: 8 16 0, 4 8 0
        Έτος,Μήνας,Ημέρα,Μηχάνημα,Downtime > {+0 yyyy,M,d},Πρέσα {1|2},2 > 2: 12 24 0, 0 0 0
        Дата,С,По,Станок,Этап > {+0 dd.MM.yyyy},08:00,10:00,{Пресс|Печь},{Выполнено|Выполнено|Отменено} > 2: 8 16 0, 0 0 0
        Asset,Due date,Actual start dt,Actual done dt > A,{+99},{+0},{+2} > 1: 12 24 0, 0 0 0
        Asset,Date completed,Labour cost,Parts cost,Cost centre,Estimated cost > A,{+0},10,5,4711,99 > 1: 12 0 180, 0 0 0
        Fecha,Puesto,Causa,Minutos > {+0},E-{1|2},{Correa|Falta de personal|Sensor|Cambio de formato},30 > 1: 6 3 0, 0 0 0
        Дата,Цех,Тип станка,Имя оборудования,Стоп,Пуск > {+0 dd.MM.yyyy},{Цех 1|Цех 2},X,{Пресс|Печь|Насос},08:00,10:00 > 3: 12 24 0, 0 0 0
        设备,故障时间,解决故障时间,开始维修时间 > {压机|熔炉},{+0},{+3},{+1} > 2: 12 36 0, 0 0 0
        วันที่,เครื่องจักร > {+0 dd/MM/}2568,{M1|M2} > 2: 12 0 0, 0 0 0
        Machine,Date,Downtime > A,{+0},{Machine_Failure|No_Machine_Failure} > 1: 6 0 0, 0 0 0
        '' > {Mixer|Oven},{+0},{+2},{failure|failure|preventive} > 2: 8 16 0, 4 8 0
        System,nodenum,Date > 1,{1|2|3},{+0} > 3: 12 0 0, 0 0 0
        Machine,Type,Date > {A,Lathe|B,Mill},{+0} > 2: 12 0 0, 0 0 0
        Machine,Date,Work type > A,{+0},{Corrective - electrical|PM - weekly|no planificado} > 1: 8 0 0, 4 0 0
        Machine,Date,Status > A,{+0},{Unplanned|Planned} > 1: 6 0 0, 6 0 0
        """)
    void columnsAreProposedFromWhatTheyHold(String header, String row, String totals) throws IOException {
        String said = init("log.csv", Logs.of(header, row)).succeeded().out();
        assertThat(Logs.totals(Logs.read(job()))).isEqualTo(totals);
        List<String> lines = Files.readAllLines(job());
        assertThat(said.lines().filter(line -> line.startsWith("     line ")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(lines.get(Integer.parseInt(line.replaceAll("\\D*(\\d+).*", "$1")) - 1))
                        .endsWith(line.substring(line.indexOf(":  ") + 3)));
    }

    @Test
    void aListThatRepeatsTheFailuresUnderAnotherTitleIsOneOfAllReplacements() throws IOException {
        String all = Logs.of("Date,Machine,Bar", "{+0},M,{a1|b2}");
        init("x.csv", String.join("\n", all.lines().limit(5).toList()).replace("Bar", "Foo"), "y.csv", all)
                .succeeded();
        assertThat(Logs.totals(Logs.read(job()))).isEqualTo("2: 4 0 0, 8 0 0");
    }

    @Test
    void oneLineSettlesManyUnknownTypes() throws IOException {
        init("log.csv", Logs.of("Machine,Date,Type", "A,{+0},{Q1|Q2|Q3|Q4|Q5|planned}"))
                .succeeded();
        assertThat(Logs.onPageOne(Logs.read(job())))
                .anyMatch(doubt ->
                        doubt.message().contains("\"Q1\"") && doubt.message().contains("10 rows"));
        Files.writeString(job(), Files.readString(job()).replace("\"*\": ignore", "\"*\": failure"));
        PlantHistory settled = Logs.read(job());
        assertThat(Logs.totals(settled)).isEqualTo("1: 10 0 0, 2 0 0");
        assertThat(Logs.onPageOne(settled)).isEmpty();
    }

    @Test
    void workStillToComeIsAskedAbout() throws IOException {
        assertThat(init("log.csv", "Machine,Date\nA,2199-01-05\nA,2199-02-05\n")
                        .succeeded()
                        .out())
                .contains("Rows dated after today: 2");
    }

    @Test
    void standardCodesAreMarkedAsGuesses() throws IOException {
        assertThat(init("log.csv", Logs.of("location,worktype,actstart", "A,{EM|PM02|\"Z: \"\"2\"\"\"},{+0}"))
                        .succeeded()
                        .out())
                .contains("Maximo", "EM: failure   # rows: 4; a guess", "PM02: preventive   # rows: 4; a guess");
        assertThat(Logs.read(job()).rows()).isEqualTo(new RowCounts(12, 8, 0, 4, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        start~01/02/2024 | date-order: dmy
        start;cost~2024-01-01;1.250 | decimal-mark: point
        start~soon~2024-01-01 | max-rejected-percent: 100
        """)
    void aLogThatWouldBeRefusedGetsAJobAndTheLineThatMendsIt(String log, String line) throws IOException {
        assertThat(init("log.csv", log.replace('~', '\n')).succeeded().out()).contains("A run would stop", "# " + line);
        assertThatThrownBy(() -> Logs.read(job())).isInstanceOf(BadInputException.class);
        Files.writeString(job(), Files.readString(job()).replace("# " + line, line));
        assertThat(Logs.read(job()).rows().used()).isEqualTo(1);
    }

    @Test
    void aFileThatIsNoTableStillGetsAJobButIsAnError() throws IOException {
        Command stopped = init("log.csv", "");
        assertThat(stopped.status()).isEqualTo(2);
        assertThat(stopped.err()).contains("log.csv", "empty");
        assertThat(job()).content().contains("log.csv");
    }

    /** Each bus runs 2,000 km between two of its six rows. */
    @Test
    void anOdometerSetsTheUnitAndObservedModesGoIntoTheRcmTable() throws IOException {
        init("log.csv", Logs.of("Vehicle,Part,Date,Odometer,Failure code", "Bus {1|2},Brake,{+0},{#}000,{worn|leak}"))
                .succeeded();
        assertThat(job()).content().contains("time-unit: km");
        assertThat(folder.resolve("plant/failure-modes.csv"))
                .content()
                .contains("failures a year", "Bus 1,Brake,,worn,", "Bus 2,Brake,,leak,");
        PlantHistory plant = Logs.read(job());
        assertThat(plant.failureModes()).isEmpty();
        assertThat(plant.components().get(0).lives())
                .filteredOn(Life::failed)
                .extracting(Life::duration)
                .containsOnly(2000.0);
    }

    @Test
    void theTextOfALogWithoutComponentsGivesATableOfParts() throws IOException {
        init("log.csv", Logs.of("Machine,Date,Description", "A,{+0},{replace bearing|belt broken}"))
                .succeeded();
        assertThat(Logs.read(job()).components())
                .extracting(component -> component.id().component())
                .containsExactly("Bearing", "Belt");
        Command.run("check", job(), "--rows", folder.resolve("rows.csv"), "--explain")
                .succeeded();
        List<String> rows = Files.readAllLines(folder.resolve("rows.csv"));
        assertThat(rows.get(0)).endsWith("cost,action,renews,rules");
        assertThat(rows.get(1)).matches(".*Bearing.*,replace,yes,[\\d ]+");
    }

    @Test
    void checkListsHowEveryRowWasReadAndOverwritesNoLog() throws IOException {
        Site site = new Site(folder)
                .job(
                        "time-zone: Asia/Jakarta\nobservation: {end: 2025-01-31}\ninput: {files: log.csv, max-rejected-percent: 50}")
                .write("log.csv", """
                    machine,component,type,start,downtime (min),cost,cause
                    =A,Seal,failure,2025-01-03 08:00,90,-12.5,Wear
                    =A,Seal,failure,2025-01-03 08:00,90,-12.5,Wear
                    =A,Seal,failure,never,,,
                    =A,Seal,planned,2025-02-03 08:00,,,
                    Total,,,,180,,
                    """);
        Command.run("check", site.job(), "--rows", folder.resolve("rows.csv")).succeeded();
        assertThat(folder.resolve("rows.csv")).hasContent("""
            file,row,fate,machine,component,mode,type,start,end,downtime_hours,cost
            log.csv,2,used,'=A,Seal,Wear,failure,2025-01-03T08:00:00+07:00,2025-01-03T09:30:00+07:00,1.5,-12.5
            log.csv,3,duplicate,'=A,Seal,Wear,failure,2025-01-03T08:00:00+07:00,2025-01-03T09:30:00+07:00,1.5,-12.5
            log.csv,4,rejected,,,,,,,,
            log.csv,5,later,'=A,Seal,,preventive,2025-02-03T08:00:00+07:00,,,
            log.csv,6,ignored,,,,,,,,
            """);
        assertThat(Command.run("check", site.job(), "--rows", folder.resolve("log.csv"))
                        .status())
                .isEqualTo(2);
        assertThat(folder.resolve("log.csv")).content().startsWith("machine,");
    }

    @Test
    void aFileKeepsItsOwnTypeInTheArchiveAndAfterItLeavesTheJob() throws IOException {
        String rest = "]}\nreport: {detail-components: 0}\n" + Logs.END;
        Site site = new Site(folder)
                .job("input: {files: ['*.csv', {path: jobs/*.csv, type: preventive, columns: {start: Done on day}}"
                        + rest)
                .write("faults.csv", Logs.of("Machine,Date", "A,{+0}"))
                .write("jobs/list.csv", Logs.of("Machine,Done on day", "A,{+48}"));
        site.run("--period", "2025-04").succeeded();
        site.job("input: {files: ['*.csv'" + rest).run().succeeded();
        assertThat(site.results("2025-05/r1")
                        .at("/components/0/observed/preventiveEvents")
                        .asInt())
                .isEqualTo(12);
        Command.run("verify", site.output(), "--recompute").succeeded();
    }

    /** A stop every second day from 1 January 2020 puts the hundredth on 17 July. */
    @ParameterizedTest
    @CsvSource({
        "2021-09-30, 2020-07-17, true",
        "2020-11-20 2020-11-21, 2020-07-17, true",
        "2020-09-15, 2020-09-15, false",
        "2020-09-01 2020-10-01 2020-11-01 2020-12-01 2021-01-01, 2021-01-01, false"
    })
    void aClosedLogEndsWhereItWasLastKeptAndNotAtAStrayRow(String later, String end, boolean asked) throws IOException {
        Stream<LocalDate> kept =
                Stream.iterate(LocalDate.of(2020, 1, 1), day -> day.plusDays(2)).limit(100);
        String log = Stream.concat(kept.map(LocalDate::toString), Stream.of(later.split(" ")))
                .map(day -> "Press,Seal," + day + ",2\n")
                .collect(Collectors.joining("", "machine,component,start,downtime_hours\n", ""));
        Command init = init("log.csv", log);
        assertThat(job()).content().contains("  end: " + end);
        assertThat(init.out().contains("The log thins out after " + end)).isEqualTo(asked);
    }
}
