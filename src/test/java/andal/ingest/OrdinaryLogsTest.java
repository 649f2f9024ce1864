package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import andal.analysis.history.PlantHistory;
import andal.ingest.cell.DateText;
import andal.ingest.cell.DurationText;
import andal.ingest.cell.Stamp;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputSettings.DateOrder;
import andal.plant.RowCounts;
import andal.testing.Logs;
import andal.testing.Plants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented logs of twelve rows that need no setting. The totals follow from their templates, in the form of {@link Logs#totals}. */
class OrdinaryLogsTest {
    private static PlantHistory read(String settings, Object... files) {
        return Plants.read(Logs.END + "input: {files: x, " + settings + "}", files);
    }

    /** In each, a third of the rows are planned, and one failure in four is cancelled or still open. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        Auftrag;Anlage;Auftragsart;Störungsbeginn;Stillstand (Min.);Kosten (€);Status;Schicht > {#};Ofen;{Störung|Störung|Wartung};{+0 dd.MM.yyyy HH:mm} Uhr;90;1.000,50;{Storniert|erledigt|TABG|erledigt|erledigt|erledigt};{A|B}
        Nº OT;Equipo;Tipo de mantenimiento;Fecha de inicio;Horas de parada;Costo total;Estado > {#};Bomba;{Correctivo|Avería|Preventivo};{+0 dd/MM/yyyy};1,5;$ 1000,5;{Anulada|Cerrada|Cerrada|Cerrada|Terminado|Cerrada}
        OS;Equipamento;Tipo de manutenção;Data prevista;Data real;Tempo parado (min);Custo (R$);Situação > {#};Torno;{Corretiva|Corretiva|Preventiva};{+99 dd/MM/yyyy};{+0 dd/MM/yyyy};90;1000,5;{Rejeitada|Concluída|Concluída|Concluída|Fechada|Concluída}
        N° BT;Équipement;Type d'intervention;Date de début;Durée d'arrêt;Coût;État > {#};Four;{Curatif|Panne|Préventif};{+0 dd/MM/yyyy} à 8h00;1h30;1 000,50 €;{Annulé (doublon)|Terminé|Clôturé|Terminé|Terminé|Terminé}
        Werkorder;Installatie;Gepland;Datum;Begintijd;Eindtijd;Kosten;Status > {#};Pers;{Nee|Nee|Ja};{+0 dd-MM-yyyy};08:00;09:30;1000,5;{Vervallen|Gereed|Gereed|Gereed|Afgerond|Gereed}
        Order,Equipment,Breakdown,Basic start date,Mins lost,Cost,System status > {#},P1,{X|X|},{+0 yyyy-MM-dd},90,1000.5,{TECO DLFL|TECO CNF|REL CNF|CLSD|TECO|TECO}
        Tag;Monat;Jahr;Maschine;Art;Ausfallminuten;Kosten;Storniert > {+0 d;M;yyyy};Ofen;{Ausfall|Stoerung|geplant};90;1000,5;{x|||||}
        """)
    void headersTypesStatusesAndUnitsAreKnownInSevenLanguages(String header, String row) {
        PlantHistory plant = read("", "log.csv", Logs.of(header, row));
        assertThat(Logs.totals(plant)).isEqualTo("1: 6 9 6003, 4 6 4002");
        assertThat(plant.findings()).isEmpty();
    }

    /** Every one is twelve stops of two hours, the first at 08:00 on 3 January. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        Month,Day,Year,Start,End > {+0 MMM,d,yyyy},08:00,10:00
        Start year,Start month,Start day,Hour,Minute,Downtime (h) > {+0 yyyy,M,d},8,0,2
        Start,Downtime > {+0 yyyy年M月d日 HH:mm},PT120M
        Start,Downtime (분) > {+0 EEEE dd MMMM yyyy HH:mm},120
        Start,End,Duration > {+0},{+2},7200
        Start,End,Duration > {+0},{+2},0.083333
        Start,Downtime_ms > {+0},7200000
        Date,Time,Downtime > {+0 yyyy-MM-dd},800,2
        Request date,Downtime,Time > {+0 yyyy-MM-dd},2,08:00
        Tanggal,Bulan,Tahun,Jam,Downtime > {+0 yyyyMMdd,M,yyyy},08:00,2
        Date,Time,Downtime > {+0 yyyy-MM-dd},0.333333,2
        Target start,Created,Actual start,Closed,Actual finish,Target finish > {+50},{+1},{+0},{+90},{+2},{+70}
        Start date,Start time,Close date,Close time,End date,End time > {+0 yyyy-MM-dd,HH:mm},{+99 yyyy-MM-dd,HH:mm},{+2 yyyy-MM-dd,HH:mm}
        From,Start,Machine hours,Downtime > store,{+0},{#}000,2
        Start,Downtime,Technician,Priority,Shift > {+0},2,{Al|Bo|Cy},{High|Low},{1|2}
        """)
    void eachLayoutGivesTheSameStops(String header, String row) {
        PlantHistory plant = read("", "log.csv", Logs.of(header, row));
        assertThat(plant.findings()).isEmpty();
        assertThat(plant.components()).singleElement().satisfies(component -> {
            assertThat(Objects.requireNonNull(component.observed().failureDowntimeHours()))
                    .isBetween(23.999, 24.001);
            // From 10:00 on 4 May to the end of 17 May.
            assertThat(component.lives().get(11).duration()).isEqualTo(13 * 24 + 14);
        });
    }

    @Test
    void oneBadCellCostsOnlyItsOwnFigure() {
        PlantHistory plant = read("", "log.csv", """
            Date,Start time,End,Downtime (h),Cost
            2025-01-03,08:00,2025-01-03 10:00,#VALUE!,10
            #REF!,,2025-01-13 10:00,2,10
            2025-01-23,08:00,soon,2,10
            2025-02-03,08:00,2025-02-03 10:00,-2,-4
            2025-02-13,morning,,2,ask Al
            2025-05-13,08:00,,n/k,10
            """);
        assertThat(Logs.totals(plant)).isEqualTo("1: 6 10 36, 0 0 0");
        assertThat(plant.findings())
                .filteredOn(found -> found.code() == FindingCode.UNREADABLE_CELL)
                .extracting(Finding::row)
                .containsExactly(2, 3, 4, 5, 6, 6, 7);
    }

    @Test
    void anOrderThatWasNeverStartedIsNoWorkButOneWithCostsIs() {
        PlantHistory plant = read("", "log.csv", """
            Reported,Actual start,Cost
            2025-01-02,2025-01-03,5
            2025-02-02,,7
            2025-03-02,,
            """);
        assertThat(plant.rows()).isEqualTo(new RowCounts(3, 2, 0, 1, 0));
        assertThat(Logs.totals(plant)).isEqualTo("1: 2 0 12, 0 0 0");
    }

    @Test
    void severalColumnsOfCostsAreAdded() {
        assertThat(Logs.totals(read(
                        "columns: {cost: [Labour, Parts]}",
                        "log.csv",
                        Logs.of("Date,Labour,Parts", "{+0},100,{200|}"))))
                .isEqualTo("1: 12 0 2400, 0 0 0");
    }

    @ParameterizedTest
    @CsvSource({
        "Mixer, Oven, Mixer Oven, 0",
        "Mixer 2025, Line 2 May, Line 2 Mixer, 0",
        "Jan 2025, Februar, plant, 0",
        "Sheet1, Q2, plant, 0",
        "Breakdowns, Planned, plant, 1"
    })
    void aSheetsNameIsItsMachineOrItsTypeUnlessItIsAPeriod(String first, String second, String machines, int planned)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            for (String name : List.of(first, second)) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Date");
                sheet.value(1, 0, name.equals(first) ? "2025-01-03" : "2025-05-03");
            }
        }
        PlantHistory plant = read("", "log.xlsx", out.toByteArray());
        assertThat(String.join(
                        " ",
                        plant.components().stream()
                                .map(component -> component.id().machine())
                                .toList()))
                .isEqualTo(machines);
        assertThat(plant.components().get(0).observed().preventiveEvents()).isEqualTo(planned);
    }

    @Test
    void fillingDownCarriesNoComponentToTheNextMachineAndMakesNoStopOfASubtotal() {
        PlantHistory plant = read("fill-down: [machine, component, start]", "log.csv", """
            Machine,Component,Date,Start time,Downtime (h)
            Mixer,,,,
            ,Seal,2025-01-03,08:00,1
            ,,,14:00,2
            ,,,,3
            Oven,,2025-05-03,08:00,4
            Total,,,,7
            """);
        assertThat(plant.components())
                .extracting(component ->
                        component.id().component() + " " + component.observed().failureDowntimeHours())
                .containsExactly("Seal 3.0", "Oven 4.0");
        assertThat(plant.rows()).isEqualTo(new RowCounts(6, 3, 0, 3, 0));
    }

    @Test
    void anUndatedStopIsNotTakenForASubtotal() {
        assertThat(read("", "log.csv", Logs.of("Machine,Start,Downtime", "A,{+0},2") + "A,,5\n")
                        .rows())
                .isEqualTo(new RowCounts(13, 12, 0, 0, 1));
    }

    @Property(seed = "21", tries = 60)
    void subtotalsAboveOrBelowTheirGroupsChangeNothing(
            @ForAll @Size(min = 1, max = 4)
                    List<@Size(min = 2, max = 4) List<@IntRange(min = 1, max = 600) Integer>> groups,
            @ForAll boolean above) {
        List<String> lines = new ArrayList<>(List.of("Machine,Start,Downtime (min)"));
        int rows = 0;
        int minutes = 0;
        for (int i = 0; i < groups.size(); i++) {
            int first = lines.size();
            for (int stop : groups.get(i)) {
                lines.add("M" + i + "," + LocalDate.of(2025, 4, 1).plusDays(rows++) + "," + stop);
            }
            int sum = groups.get(i).stream().mapToInt(Integer::intValue).sum();
            lines.add(above ? first : lines.size(), "M" + i + ",," + sum);
            minutes += sum;
        }
        lines.add(",," + minutes);
        assertThat(read("", "log.csv", String.join("\n", lines)).rows())
                .isEqualTo(new RowCounts(rows + groups.size() + 1, rows, 0, groups.size() + 1, 0));
    }

    @Property(seed = "22", tries = 300)
    void epochTimesAndIsoDurationsAreReadAsJavaWritesThem(
            @ForAll @LongRange(min = 800_000_000, max = 2_100_000_000) long second,
            @ForAll @LongRange(max = 9_000_000) long length,
            @ForAll boolean millis) {
        Stamp stamp = Objects.requireNonNull(Objects.requireNonNull(DateText.parse(second + (millis ? "123" : "")))
                .read(DateOrder.DMY));
        assertThat(stamp.on(Objects.requireNonNull(stamp.date()), ZoneOffset.ofHours(7))
                        .toInstant())
                .isEqualTo(Instant.ofEpochSecond(second));
        assertThat(DurationText.hours(Duration.ofSeconds(length).toString(), Double::valueOf))
                .isCloseTo(length / 3600.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        5 de marzo de 2025 | 2025-03-05
        mar 5 2025 | 2025-03-05
        mar. 4 févr. 2025 | 2025-02-04
        Mittwoch, 5. März 2025 | 2025-03-05
        segunda-feira, 1 de dezembro de 2025 | 2025-12-01
        1er août 2025 | 2025-08-01
        5 mrt 2025 | 2025-03-05
        2025. 3. 5. | 2025-03-05
        ٢٠٢٥-٠٣-٠٥ | 2025-03-05
        """)
    void monthsAndWeekdaysAreKnownInEachLanguage(String text, LocalDate day) {
        assertThat(Objects.requireNonNull(DateText.parse(text)).read(DateOrder.DMY))
                .extracting(Stamp::date)
                .isEqualTo(day);
    }

    @Test
    void livesKeepTheirEntryTheirModeAndTheirDistance() {
        PlantHistory plant = Plants.read(
                "time-unit: km",
                "log.csv",
                "life (km),status,entry,cause\n900 km,failure,200,Wear\n700,suspension,,Wear\n");
        assertThat(plant.components().get(0).lives())
                .extracting(life -> life.duration() + " " + life.entry() + " " + life.mode())
                .containsExactly("900.0 200.0 Wear", "700.0 0.0 null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hours | life (km)~900 | time-unit: km
        km | life (miles)~900 | time-unit: miles
        km | Cycles to failure~900 | time-unit: cycles
        cycles | age (h)~900 | time-unit: hours
        km | start,Hour meter~2024-01-01,900 | time-unit: hours
        hours | life,entry~900,900 | is not below the life
        hours | left,right~100,200 | interval-censored
        hours | start,end,count~100,200,3 | interval-censored
        hours | life,last inspection~200,100 | interval-censored
        hours | life,status~100,left censored | interval-censored
        hours | life~100-200 | interval-censored
        """)
    void aTableThatWouldBeMisreadIsRefused(String unit, String log, String message) {
        assertThatThrownBy(() -> Plants.read("time-unit: " + unit, "log.csv", log.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
