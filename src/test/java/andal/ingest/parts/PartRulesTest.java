package andal.ingest.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are what the texts mean, model-labelled. */
class PartRulesTest {
    static final String TABLE = """
        phrase,component,mode,action
        belt,Belt,,
        drive belt,Drive belt,,
        bearing,Bearing,,
        motor,Motor,,
        motor bearing,Motor bearing,,
        pump,Pump,,
        hydraulic pump,Hydraulic pump,,
        grease pump,Grease pump,,
        hose,Hose,,
        seal,Seal,,
        o-ring,O-ring,,
        gearbox,Gearbox,,
        cylinder,Cylinder,,
        oil cooler,Oil cooler,,
        filter,Filter,,
        battery,Battery,,
        photo eye,Photo eye,,
        nozzle,Nozzle,,
        extruder screw,Screw,,
        tensioner,Tensioner,,
        wear plate,Wear plate,,
        leak,,Leak,
        snap | torn,,Broken,
        wear | worn,,Wear,
        replace,,,replace
        oil change,,,service
        """;
    private static final PartRules RULES = rules(TABLE);

    static PartRules rules(String table) {
        return PartRules.read("parts.csv", table.getBytes(StandardCharsets.UTF_8), null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        BELT.                    | Belt
        belts                    | Belt
        flat batteries           | Battery
        (drive-belt)             | Drive belt
        drivebelt                | Drive belt
        gear box                 | Gearbox
        o ring                   | O-ring
        O'RINGS                  | O-ring
        o/ring                   | O-ring
        photoeye                 | Photo eye
        mtr brg noisy            | Motor bearing
        hyd. pump                | Hydraulic pump
        extr. screw worn         | Screw
        cyl leaking              | Cylinder
        baering                  | Bearing
        bearng                   | Bearing
        berings                  | Bearing
        moter                    | Motor
        blet                     | Belt
        bellt                    | Belt
        drive blt                | Drive belt
        phtoeye                  | Photo eye
        nozzel                   | Nozzle
        beltsnapped              | Belt
        """)
    void matchingSurvivesHowFittersType(String text, String component) {
        assertThat(RULES.match(text).component()).isEqualTo(component);
    }

    @ParameterizedTest
    @CsvSource({
        "bolt loose",
        "seat torn",
        "sump cracked",
        "rotor bent",
        "fitter called",
        "house lights",
        "filler jammed",
        "fillers jammed",
        "nose cone bent",
        "lump in chute",
        "rubber boot torn",
        "wearing out",
        "check tension",
        "oil leak at cooler",
        "''"
    })
    void anotherWordIsNoTypo(String text) {
        assertThat(RULES.match(text).component()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        drive belt snapped             | Drive belt
        belt on main drive             | Drive belt
        bearing of the motor           | Motor bearing
        motor noisy, bearing worn      | Motor bearing
        hydraulic pump hose burst      | Hose
        hose on hydraulic pump         | Hose
        pump leaking, replaced seal    | Seal
        Pump - seal leaking            | Seal
        pump motor burnt               | Motor
        leaking seal LH pump           | Seal (left)
        seal on RH514                  | Seal
        ganti bearing gearbox          | Bearing
        seal pump bocor                | Seal
        grease pump broken             | Grease pump
        replace grease pump            | Grease pump
        pump greased                   | Pump
        replace belts pump             | Belt
        change filters both pumps      | Filter
        drive belt torn, replaced belt | Drive belt
        no 3 seal leaks. R&R the seal  | Seal (3)
        seal 1 ok, replaced seal 2     | Seal (2)
        """)
    void theMostSpecificPhraseWinsAndThenThePartThatTheTextIsAbout(String text, String component) {
        assertThat(RULES.match(text).component()).isEqualTo(component);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        L/H bearing               | Bearing (left)
        bearing, right hand side  | Bearing (right)
        R.H. bearing              | Bearing (right)
        ganti bearing kiri        | Bearing (left)
        LHF bearing               | Bearing (left front)
        front left bearing        | Bearing (left front)
        NDE bearing               | Bearing (non-drive end)
        bearing noisy at drive end | Bearing (drive end)
        bearing 2 seized          | Bearing (2)
        no.2 bearing              | Bearing (2)
        bearing #02               | Bearing (2)
        bearing2                  | Bearing (2)
        2nd bearing               | Bearing (2)
        bearing B                 | Bearing (B)
        bearing B2                | Bearing (2)
        bearing F2                | Bearing (F2)
        replace 2 bearings        | Bearing
        bearing 2 pcs             | Bearing
        bearing 6205              | Bearing
        bearing 40mm              | Bearing
        bearing 12/03             | Bearing
        LH & RH bearings          | Bearing
        bearings 1 and 2          | Bearing
        leak on top of bearing    | Bearing
        """)
    void positionsAreKeptApartAndStayLikeParts(String text, String component) {
        assertThat(RULES.match(text))
                .extracting(PartMatch::component, PartMatch::likeName)
                .containsExactly(component, "Bearing");
    }

    @Test
    void theMachinesOwnNumberIsNoPosition() {
        assertThat(RULES.match("Pump 2", "pump 2 seal leak").component()).isEqualTo("Seal");
        assertThat(RULES.match("Boiler", "pump 2 seal leak").component()).isEqualTo("Seal (2)");
    }

    @Test
    void aTableMayNamePositionsItselfOrChooseWhichCount() {
        PartRules rules = rules("""
            phrase,component,positions
            left fan,Left fan,
            fan 2,Fan 2,
            roller,Roller,left/right
            hose,Hose,none
            """);
        assertThat(rules.match("fan LH"))
                .extracting(PartMatch::component, PartMatch::likeName)
                .containsExactly("Left fan", "Fan");
        assertThat(rules.match("No. 2 fan"))
                .extracting(PartMatch::component, PartMatch::likeName)
                .containsExactly("Fan 2", "Fan");
        assertThat(rules.match("2 fan").component()).isNull();
        assertThat(rules.match("RH roller no 3").component()).isEqualTo("Roller (right)");
        assertThat(rules.match("RH hose").component()).isEqualTo("Hose");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        belt                                 |         | true  | true
        replace belt                         | REPLACE | true  | true
        inspect and replace belt             | REPLACE | true  | true
        ganti belt                           | REPLACE | true  | true
        repair pump                          | REPAIR  | false | true
        grease bearing                       | SERVICE | false | false
        bearing noisy, greased               | SERVICE | false | false
        bearing seized, cleaned up           | SERVICE | false | true
        inspect belt                         | INSPECT | false | false
        check pump leaking                   | INSPECT | false | true
        inspect belt for wear                | INSPECT | false | true
        belt checked, not replaced           | INSPECT | false | false
        inspect belt, replace if worn        | INSPECT | false | true
        inspect belt, no replacement needed  | INSPECT | false | false
        change gearbox oil                   | SERVICE | false | false
        gearbox oil change                   | SERVICE | false | false
        ganti oli gearbox                    | SERVICE | false | false
        change oil filter                    | REPLACE | true  | true
        ganti air filter                     | REPLACE | true  | true
        R&R pump                             | REPLACE | true  | true
        c/out pump                           | REPLACE | true  | true
        repalced pump                        | REPLACE | true  | true
        drive belt torn, replaced belt       | REPLACE | true  | true
        inspcted pump                        | INSPECT | false | false
        changer belt                         |         | true  | true
        gas fired pump                       |         | true  | true
        battery charging                     |         | true  | true
        check belt tension                   | INSPECT | false | false
        tension belt                         | SERVICE | false | false
        belt tensioned                       | SERVICE | false | false
        replace belt tensioner               | REPLACE | true  | true
        replace torque motor                 | REPLACE | true  | true
        replace motor cable                  | REPAIR  | false | true
        replace motor bolts                  | REPAIR  | false | true
        inspect belt, replace fuse           | REPAIR  | false | true
        replace grease pump                  | REPLACE | true  | true
        bearing failed for lack of grease    |         | true  | true
        pump failed during inspection        |         | true  | true
        pump out of service                  |         | true  | true
        """)
    void onlyWorkThatRenewsAPartEndsItsLife(String text, Action action, boolean asPlannedJob, boolean asFailure) {
        PartMatch match = RULES.match(text);
        assertThat(match.component()).isNotNull();
        assertThat(match.action()).isEqualTo(action);
        assertThat(match.renews(false)).isEqualTo(asPlannedJob);
        assertThat(match.renews(true)).isEqualTo(asFailure);
    }

    @Test
    void aPhraseNeedNotHoldThePartsOwnWordToRenewIt() {
        assertThat(rules("phrase,component\nconveyor,Conveyor belt")
                        .match("replace conveyor belt")
                        .renews(false))
                .isTrue();
    }

    @Test
    void theTablesActionOverridesTheBuiltInWord() {
        PartRules rules = rules("phrase,component,action\nnozzle,Nozzle,\nclean,,replace\nnozzle tip,Nozzle,repair");
        assertThat(rules.match("cleaned nozzle").action()).isEqualTo(Action.REPLACE);
        assertThat(rules.match("replace nozzle tip").action()).isEqualTo(Action.REPAIR);
    }

    @ParameterizedTest
    @CsvSource({
        "seal leaking,Leak",
        "seal leakage,Leak",
        "seal leakng,Leak",
        "belt snapped,Broken",
        "BELT TORN,Broken",
        "wear plate worn,Wear",
        "wear plate bent,",
        "seal changed no leaks,"
    })
    void modesComeFromTheTable(String text, String mode) {
        assertThat(RULES.match(text).mode()).isEqualTo(mode);
    }

    @ParameterizedTest
    @CsvSource({
        "overheat,motor overheating",
        "overheating,motor overheats",
        "overheated,motor over heat",
        "won't start,motor will not start",
        "not start,motor doesn't start"
    })
    void aModeIsFoundInAnyOfItsForms(String phrase, String text) {
        assertThat(rules("phrase,mode\n" + phrase + ",X").match(text).mode()).isEqualTo("X");
    }

    @Test
    void theSpanishNoDeniesUnlessANumberFollows() {
        PartRules rules = rules("phrase,component,mode\ncorrea,Correa,\nfuga,,Fuga");
        assertThat(rules.match("se revisa correa, no se cambia").action()).isEqualTo(Action.INSPECT);
        assertThat(rules.match("correa no fuga").mode()).isNull();
        assertThat(List.of("correa no. 2", "correa nº 2", "correa n° 2"))
                .extracting(text -> rules.match(text).component())
                .containsOnly("Correa (2)");
    }

    @Test
    void oneWordOfAnotherLanguageDoesNotTurnAnEnglishTable() {
        PartRules rules = rules("phrase,component\nmotor,Motor\nbearing,Bearing\nbelt,Belt\nlager,Lager");
        assertThat(rules.match("LH motor bearing").component()).isEqualTo("Bearing (left)");
    }

    @Test
    void aMatchNamesTheRowsThatDecided() {
        assertThat(RULES.match("replace leaking hose").rows()).containsExactly(10, 23, 26);
    }

    @Test
    void aLineMayBeForOneMachineOrSayThatAPhraseNamesNoPart() {
        PartRules rules = rules("phrase,component,machine\nbelt,Belt,\nbelt,Timing belt,Press 1\nseat belt,other,");
        assertThat(rules.match("PRESS1", "belt").component()).isEqualTo("Timing belt");
        assertThat(rules.match("Press 2", "belt").component()).isEqualTo("Belt");
        assertThat(rules.match("Press 1", "seat belt").component()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        rantai     | penggantian rantainya sebelah kanan   | X (kanan)     | REPLACE
        rantai     | pasang kembali rantai                 | X             | REPAIR
        rodamiento | Cambio de rodamientos lado izquierdo  | X (izquierda) | REPLACE
        correia    | inspecao das correias                 | X             | INSPECT
        Lager      | Motorlagerschaden rechts, erneuert    | X (rechts)    | REPLACE
        Ölfilter   | Oelfilterwechsel                      | X             | REPLACE
        Getriebe   | Getriebeöl gewechselt                 | X             | SERVICE
        Keilriemen | Keilrimen nachgespannt                | X             | SERVICE
        vérin      | graissage des verins                  | X             | SERVICE
        klep       | terugslagkleppen vervangen            | X             | REPLACE
        轴承        | 更换电机轴承                            | X             |
        """)
    void otherLanguagesHaveTheirOwnPluralsCompoundsAndVerbs(
            String phrase, String text, String component, Action action) {
        assertThat(rules("phrase,component\n" + phrase + ",X").match(text))
                .extracting(PartMatch::component, PartMatch::action)
                .containsExactly(component, action);
    }
}
