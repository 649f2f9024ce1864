package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import andal.analysis.history.PlantHistory;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.testing.Logs;
import andal.testing.Plants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each doubt about an invented log stands once on page one, with its rows and a setting, and that setting ends it. */
class DoubtsTest {
    private static PlantHistory read(String settings, Object... files) {
        return Plants.read(
                Logs.END + "input: {" + (settings.startsWith("files") ? "" : "files: x, ") + settings + "}", files);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        Date,Μηχάνημα > {+0},Πρέσα {1|2|3} > NO_MACHINE_COLUMN > 12 > columns: {machine: Μηχάνημα} > 3: 12 0 0, 0 0 0
        Date,Obj > {+0},{10|20} > NO_MACHINE_COLUMN > 12 > columns: {machine: []} > 1: 12 0 0, 0 0 0
        Machine,Date,Είδος > A,{+0},{Βλάβη|Συντήρηση} > NO_TYPE_COLUMN > 12 > columns: {type: []} > 1: 12 0 0, 0 0 0
        Machine,Date,F7 > A,{+0},{1|0|0} > NO_TYPE_COLUMN > 12 > columns: {type: F7}, types: {1: failure, 0: preventive} > 1: 4 0 0, 8 0 0
        Machine,Date,Cause > A,{+0},{Breakdown|Planned} > NO_TYPE_COLUMN > 12 > columns: {type: Cause} > 1: 6 0 0, 6 0 0
        Machine,Date,Cause > A,{+0},{Belt|Fuse|Seal|Chain|Gear|Lunch break} > NO_TYPE_COLUMN > 12 > columns: {type: Cause}, types: {"*": failure, Lunch break: ignore} > 1: 10 0 0, 0 0 0
        Machine,Date,Subassembly > A,{+0},{Seal|Belt|Fan|Gear|Hose|Seal} > UNREAD_COLUMN > 12 > columns: {component: Subassembly} > 5: 12 0 0, 0 0 0
        Machine,Start,Back on line > A,{+0},{+2} > UNREAD_COLUMN > 12 > columns: {end: Back on line} > 1: 12 24 0, 0 0 0
        Machine,Due date,Cost,Real day > A,{+0},1,{+2} > UNREAD_COLUMN > 12 > columns: {start: Real day} > 1: 12 0 12, 0 0 0
        Machine,Date,Unplanned downtime (h) > A,{+0},2 > UNREAD_COLUMN > 12 > columns: {downtime: Unplanned downtime (h)} > 1: 12 24 0, 0 0 0
        Machine,Start,End > A,{+0},{+2}{| or so|} > UNREAD_COLUMN > 4 > columns: {end: []} > 1: 12 0 0, 0 0 0
        Machine,Due date,Cost > A,{+0},{5||5||5||5|5||||} > DOUBTFUL_STATUS > 4 > columns: {start: Due date} > 1: 12 0 25, 0 0 0
        Machine,Date,Duration > A,{+0},{17|37|8|22} > DOUBTFUL_UNIT > 12 > duration-unit: minutes > 1: 12 4.2 0, 0 0 0
        Machine,Opened,Closed > A,{+0 yyyy-MM-dd},{+24 yyyy-MM-dd} > ORDER_AGE > 12 > elapsed: order-age > 1: 12 0 0, 0 0 0
        Machine,Date,Fase > A,{+0},{Closed|Closed|Void} > UNREAD_COLUMN > 12 > columns: {status: Fase} > 1: 8 0 0, 0 0 0
        Machine,Date,Fermo (minuti) > A,{+0},30 > UNREAD_COLUMN > 12 > columns: {downtime: Fermo (minuti)} > 1: 12 6 0, 0 0 0
        Machine,Date,Spesa > A,{+0},€ 5 > UNREAD_COLUMN > 12 > columns: {cost: Spesa} > 1: 12 0 60, 0 0 0
        Machine,Date,Downtime > A,{+0},{2|long} > UNREAD_COLUMN > 6 > columns: {downtime: []} > 1: 12 0 0, 0 0 0
        Machine,Date,Downtime (shifts) > A,{+0},2 > DOUBTFUL_UNIT > 12 > duration-unit: shifts > 1: 12 192 0, 0 0 0
        Machine,Date,Duration > A,{+0},{15|30|45} > DOUBTFUL_UNIT > 12 > duration-unit: minutes > 1: 12 6 0, 0 0 0
        Machine,Date,Duration > A,{+0},{41|97} > DOUBTFUL_UNIT > 12 > duration-unit: hours > 1: 12 828 0, 0 0 0
        Machine,Date,Duration > A,{+0},{0.0625|0.125} > DOUBTFUL_UNIT > 12 > duration-unit: days > 1: 12 27 0, 0 0 0
        Machine,Start,End,Duration (h) > A,{+0},{+2},120 > DOUBTFUL_UNIT > 12 > files: [{path: log.csv, duration-unit: minutes}] > 1: 12 24 0, 0 0 0
        Machine,Created,Closed > A,{+0},{+72} > ORDER_AGE > 12 > elapsed: order-age > 1: 12 0 0, 0 0 0
        Machine,Start,End > {A|B|C},{+0},{+200} > ORDER_AGE > 12 > elapsed: downtime > 3: 12 2400 0, 0 0 0
        Machine,Start,End,Downtime (h) > A,{+0},{+90},2 > ORDER_AGE > 12 > elapsed: order-age > 1: 12 24 0, 0 0 0
        Machine,Part,Date > A,{Seal||||||Belt|||||},{+0} > BLANK_CELLS > 10 > fill-down: true > 2: 12 0 0, 0 0 0
        Machine,Date,Cost,Status > A,{+0},5,{Closed|REL} > DOUBTFUL_STATUS > 6 > statuses: {REL: done} > 1: 12 0 60, 0 0 0
        Machine,Date,Status > A,{+0},{Closed|Closed|X9} > DOUBTFUL_STATUS > 4 > statuses: {X9: cancelled} > 1: 8 0 0, 0 0 0
        Machine,Date,Cost,Currency > A,{+0},10,{EUR|eur|CHF} > MIXED_CURRENCIES > 4 > exchange-rates: {CHF: 2} > 1: 12 0 160, 0 0 0
        Machine,Date,Cost > A,{+0},{$10|US$10|10 zł} > MIXED_CURRENCIES > 4 > exchange-rates: {PLN: 0.25} > 1: 12 0 90, 0 0 0
        Machine,Date,Cost (USD),Cost (EUR) > A,{+0},{10,|10,|,10} > MIXED_CURRENCIES > 4 > exchange-rates: {EUR: 2} > 1: 12 0 160, 0 0 0
        """)
    void aSettingEndsTheDoubt(String header, String row, FindingCode code, int rows, String setting, String totals) {
        String log = Logs.of(header, row);
        assertThat(Logs.onPageOne(read("", "log.csv", log)))
                .filteredOn(doubt -> doubt.code() != FindingCode.SILENT_COMPONENT)
                .singleElement()
                .satisfies(doubt -> {
                    assertThat(doubt.code()).isEqualTo(code);
                    assertThat(doubt.message())
                            .contains(rows + " rows", "input." + setting.substring(0, setting.indexOf(':')));
                });
        assertThat(Logs.onPageOne(Plants.read(Logs.END + "language: id", "log.csv", log)))
                .anyMatch(doubt -> doubt.message().contains(rows + " baris"));
        PlantHistory settled = read(setting, "log.csv", log);
        assertThat(Logs.onPageOne(settled)).extracting(Finding::code).doesNotContain(code);
        assertThat(Logs.totals(settled)).isEqualTo(totals);
    }

    @Test
    void currenciesAreKeptApartAcrossFilesAndTheJobsOwnIsKept() {
        PlantHistory plant = Plants.read(
                Logs.END + "currency: Rp",
                "a.csv",
                Logs.of("Machine,Date,Cost (USD)", "A,{+0},1"),
                "b.csv",
                Logs.of("Machine,Date,Cost (USD)", "B,{+0},1"),
                "c.csv",
                Logs.of("Machine,Date,Biaya (Rp juta)", "C,{+0},1"));
        assertThat(Logs.totals(plant)).isEqualTo("3: 36 0 12000000, 0 0 0");
        assertThat(Logs.onPageOne(plant))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("24 rows", "USD 24");
    }

    @Test
    void filesOfTheSameMonthsMayBeAMachineEach() {
        Object[] files = {"mixer.csv", Logs.of("Date", "{+0}"), "oven.csv", Logs.of("Date", "{+48}")};
        assertThat(Logs.onPageOne(read("", files)))
                .extracting(Finding::code)
                .containsExactly(FindingCode.NO_MACHINE_COLUMN);
        PlantHistory settled = read("columns: {machine: '#file'}", files);
        assertThat(settled.components())
                .extracting(component -> component.id().machine())
                .containsExactly("mixer", "oven");
        assertThat(settled.findings()).isEmpty();
    }

    @Test
    void aFileNamedLikePlannedJobsIsNotQuietlyCountedAsFailures() {
        Object[] files = {
            "faults.csv",
            Logs.of("Machine,Date", "A,{+0}"),
            "pm.csv",
            Logs.of("Machine,Done", "A,{+48}").replace("Done", "Date")
        };
        assertThat(Logs.onPageOne(read("", files)))
                .extracting(Finding::code)
                .containsExactly(FindingCode.NO_TYPE_COLUMN);
        assertThat(Logs.totals(read("files: [faults.csv, {path: pm.csv, type: preventive}]", files)))
                .isEqualTo("1: 12 0 0, 12 0 0");
    }

    @Test
    void clocksThatChangeAreOneFindingAndNotOneARow() {
        String log = """
            Start,End,Downtime (h)
            2023-03-26 01:00,2023-03-26 04:00,2
            2023-10-29 01:00,2023-10-29 04:00,4
            2024-03-31 01:00,2024-03-31 04:00,2
            """;
        assertThat(Plants.read("", "log.csv", log).findings())
                .filteredOn(found -> found.code() == FindingCode.DURATION_MISMATCH)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("3 rows", "time-zone");
    }
}
