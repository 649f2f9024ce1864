package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import andal.analysis.history.PlantHistory;
import andal.plant.Life;
import andal.plant.Names;
import andal.testing.Logs;
import andal.testing.Plants;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers and statuses that the vocabulary knows in another sense must move no figure. All rows are invented. */
class LookalikeWordsTest {
    private static PlantHistory read(String header, String row) {
        return Plants.read(Logs.END, "log.csv", Logs.of(header, row));
    }

    private static List<Object> figures(PlantHistory plant) {
        return List.of(
                Logs.totals(plant),
                plant.components().stream()
                        .map(component -> List.of(component.id(), component.lives()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        Nature > {Mechanical|Electrical}
        Art > {4711|4712}
        Van > {3|4|12}
        Final > {1|0}
        Occurred > {1|2}
        Comp > {Y|N}
        Part replaced > {Yes|No}
        Asset code > {1001|1002}
        Curr > {12.5|9}
        Stage > {Filling|Hold|Rinse}
        Date closed > {+72 yyyy-MM-dd}
        Maintenance cost > 99
        Status > {Replaced with new|Can't reproduce|Not OK|Released to production}
        """)
    void anExtraColumnChangesNothing(String title, String cells) {
        String header = "Machine,Date,Downtime,Biaya";
        String row = "{A|B},{+0 yyyy-MM-dd},2,10";
        assertThat(figures(read(header + "," + title, row + "," + cells))).isEqualTo(figures(read(header, row)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
        Component,Life,Status > A,{70|30|50},{failure|planned}
        Component,Life,Status > A,{70|30|50},{failure|withdrawn}
        Component,Life,Status,Created,Closed > A,{70|30|50},{F|S},{+0},{+2}
        """)
    void aTableOfLivesKeepsItsSuspensions(String header, String row) {
        List<Life> lives = read(header, row).components().get(0).lives();
        assertThat(lives).hasSize(12).filteredOn(Life::failed).hasSize(6);
        assertThat(lives.stream().mapToDouble(Life::duration).sum()).isEqualTo(600);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
        Machine,Date,Time down,Time up > A,{+0 yyyy-MM-dd},08:00,10:00 > 1: 12 24 0, 0 0 0
        Machine,Date,Downtime,Completed > A,{+0},{2,Yes|,No|1,No} > 1: 8 12 0, 0 0 0
        Mesin,Tanggal,Jenis,Order type > A,{+0},{rusak|perawatan},X > 1: 6 0 0, 6 0 0
        Machine,DD,MM,YY,Downtime > A,{+0 dd,MM,yy},2 > 1: 12 24 0, 0 0 0
        Machine,Start,End > A,{+0 EEE MMM d HH:mm:ss 'UTC' yyyy},{+2} > 1: 12 24 0, 0 0 0
        Machine,Date > {NC-1|\uFF2E\uFF23\uFF0D\uFF11},{+0} > 1: 12 0 0, 0 0 0
        """)
    void aLogIsReadInTheSenseMeant(String header, String row, String totals) {
        assertThat(Logs.totals(read(header, row))).isEqualTo(totals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,2025-01-31", ",Jan 2025"})
    void aMonthsSumIsNoStop(String label) {
        String log = "Machine,Date,Downtime\nA,2025-01-15,2\nA,2025-01-20,3\n" + label + ",5\nA,2025-02-15,1\n";
        assertThat(Logs.totals(Plants.read(Logs.END, "log.csv", log))).isEqualTo("1: 3 6 0, 0 0 0");
    }

    @Test
    void onlyTheWidthOfALetterIsNoPartOfAName() {
        assertThat(Names.key("ﾌﾟﾚｽ2")).isEqualTo(Names.key("プレス２"));
        assertThat(Names.key("Hose 1½")).isEqualTo("hose1½");
    }
}
