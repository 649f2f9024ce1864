package andal.benchmark;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/** The truth of the invented {@link BottlingPlant}: its machines, how their parts fail, and what is planned for them. */
final class BottlingParts {
    /** A Weibull life. A shape of 1 is chance, and a higher one wear. */
    record Mode(double shape, double scaleDays, List<String> symptoms) {
        Mode(double shape, double scaleDays, String... symptoms) {
            this(shape, scaleDays, List.of(symptoms));
        }
    }

    record Job(double price, double plannedHours, double failureHours) {}

    /** Replacement at an age, from the start of a year; or else so many times a year, as chances arise. */
    record Plan(int everyDays, int sinceYear, double chancesPerYear) {
        static final Plan NONE = new Plan(0, 0, 0);

        static Plan every(int days, int sinceYear) {
            return new Plan(days, sinceYear, 0);
        }

        static Plan byChance(double timesAYear) {
            return new Plan(0, 0, timesAYear);
        }
    }

    /** The first spelling is its name. */
    record Part(List<String> spellings, List<String> positions, Job job, Plan plan, List<Mode> modes) {
        Part(String spellings, Job job, Plan plan, Mode... modes) {
            this(List.of(spellings.split(", ", -1)), List.of(""), job, plan, List.of(modes));
        }

        Part at(String... where) {
            return new Part(spellings, List.of(where), job, plan, modes);
        }

        String name() {
            return Character.toUpperCase(spellings.get(0).charAt(0))
                    + spellings.get(0).substring(1);
        }
    }

    /** Planned work that renews nothing. */
    record Routine(String text, String type, int everyDays, double hours, double price, String component) {}

    /** A breakdown's cost includes {@code lossPerHour}, the plant's charge for lost output. */
    record Machine(
            String name,
            double lossPerHour,
            double otherStopsPerYear,
            boolean bad,
            List<Part> parts,
            List<Routine> routines) {
        private static final LocalDateTime KNOCKED_OUT_OF_LINE = LocalDateTime.of(2025, 9, 1, 0, 0);

        /** How many times as fast as its twin it goes through parts. */
        double harshnessAt(LocalDateTime when) {
            if (!bad) {
                return 1;
            }
            return when.isBefore(KNOCKED_OUT_OF_LINE) ? 1.8 : 3.5;
        }
    }

    static final List<String> PLANNED_TEXTS = List.of(
            "PM - replace %s", "PM - replace %s", "scheduled change of %s", "renew %s as per schedule", "changed %s");
    static final List<String> FAILURE_TEXTS = List.of(
            "%s %s",
            "%s %s - replaced",
            "%s %s, new one fitted",
            "replace %s, %s",
            "line stopped, %s %s",
            "%s %s. Changed and tested OK",
            "night shift reports %s %s");
    static final List<String> OTHER_TEXTS = List.of(
            "tripped, reset and running",
            "jam cleared",
            "will not start, reset",
            "stopped, no fault found",
            "fault after changeover, adjusted",
            "intermittent fault, restarted");
    static final Map<String, List<String>> POSITION_TEXTS = Map.of(
            "left", List.of("LH %s", "L/H %s", "left %s", "%s LHS"),
            "right", List.of("RH %s", "R/H %s", "right hand %s", "%s RHS"),
            "drive end", List.of("DE %s", "%s DE", "drive end %s"),
            "non-drive end", List.of("NDE %s", "%s NDE", "non drive end %s"));

    /** Wears, and has no plan. */
    private static final Part BELT = new Part(
            "drive belt, drive belt, belt",
            new Job(90, 0.75, 2.5),
            Plan.byChance(0.35),
            new Mode(3.8, 190, "snapped", "broken", "torn"));

    private static final Part BEARING = new Part(
                    "motor bearing, motor brg, mtr bearing",
                    new Job(140, 2.5, 4),
                    Plan.byChance(0.08),
                    new Mode(1.6, 900, "seized", "noisy", "collapsed"))
            .at("drive end", "non-drive end");
    private static final Part PHOTO_EYE = new Part(
            "photo eye, photo-eye, photoeye",
            new Job(120, 0.5, 0.8),
            Plan.NONE,
            new Mode(1, 260, "faulty", "dead", "not working"));
    /** Its faces wear, and now and then a dry start cracks one. */
    private static final Part SEAL = new Part(
            "mechanical seal, mech seal, seal",
            new Job(380, 2, 5),
            Plan.byChance(0.5),
            new Mode(5, 140, "leaking", "leaking badly", "weeping"),
            new Mode(1, 170, "cracked", "cracked after dry running"));

    private static final Part COUPLING =
            new Part("coupling, coupling, cplg", new Job(160, 1, 2), Plan.NONE, new Mode(1.3, 800, "worn", "sheared"));
    /** Fails by chance, so its plan buys nothing. */
    private static final Part LEVEL_PROBE = new Part(
            "level probe, level probe, probe",
            new Job(620, 1, 1.2),
            Plan.every(56, 2016),
            new Mode(1, 150, "drifting", "faulty"));
    /** Wears, but its plan comes three times too early. */
    private static final Part DIAPHRAGM = new Part(
            "valve diaphragm, diaphragm, filling valve diaphragm",
            new Job(780, 2, 3),
            Plan.every(28, 2024),
            new Mode(4.5, 140, "split", "leaking", "ruptured"));

    private static final Part STAR_WHEEL = new Part(
            "star wheel, starwheel, infeed star wheel",
            new Job(900, 1.5, 3),
            Plan.byChance(0.15),
            new Mode(1.1, 420, "damaged", "cracked"));
    /** Its plan is about right. */
    private static final Part BLADE = new Part(
            "cutter blade, cutter blade, blade",
            new Job(150, 0.5, 1.5),
            Plan.every(56, 2016),
            new Mode(3, 105, "blunt", "worn"));
    /** Wears, but has never been changed on plan, so the log cannot tell what that would cost. */
    private static final Part GLUE_ROLLER = new Part(
            "glue roller, glue roller, roller",
            new Job(520, 1.5, 3.5),
            Plan.NONE,
            new Mode(3.2, 220, "worn", "worn out"));

    private static final Part SUCTION_CUP = new Part(
            "suction cup, suction cups, cups",
            new Job(45, 0.4, 0.8),
            Plan.byChance(0.5),
            new Mode(1.1, 110, "torn", "split", "worn"));
    private static final Part AIR_CYLINDER = new Part(
                    "air cylinder, air cyl, cylinder",
                    new Job(260, 1, 2),
                    Plan.byChance(0.2),
                    new Mode(1.2, 420, "leaking", "sticking", "bent"))
            .at("left", "right");
    private static final Part NOZZLE = new Part(
                    "glue nozzle, nozzle",
                    new Job(70, 0.4, 0.9),
                    Plan.NONE,
                    new Mode(1, 240, "blocked", "clogged", "dripping"))
            .at("1", "2");
    private static final Part LIFT_CHAIN = new Part(
            "lift chain, lift chain, chain",
            new Job(640, 3, 7),
            Plan.every(364, 2016),
            new Mode(3, 620, "stretched", "snapped"));
    private static final Part HOSE = new Part(
            "hydraulic hose, hyd hose, hose",
            new Job(110, 1, 2),
            Plan.NONE,
            new Mode(1, 130, "burst", "leaking", "blown"));

    private static final Routine INSPECTION = new Routine("Monthly inspection", "INSP", 28, 0.5, 0, "");

    static final List<Machine> MACHINES = List.of(
            filler("Filler 1"),
            filler("Filler 2"),
            labeller("Labeller 1"),
            labeller("Labeller 2"),
            conveyor("Conveyor 1"),
            conveyor("Conveyor 2"),
            conveyor("Conveyor 3"),
            conveyor("Conveyor 4"),
            pump("Syrup pump 1"),
            pump("Syrup pump 2"),
            pump("Syrup pump 3"),
            packer("Case packer 1", false),
            packer("Case packer 2", true),
            new Machine(
                    "Palletiser",
                    600,
                    4,
                    false,
                    List.of(LIFT_CHAIN, HOSE, PHOTO_EYE),
                    List.of(INSPECTION, new Routine("PM - lubricate lift chain", "PM", 28, 0.3, 10, "Lift chain"))));

    private BottlingParts() {}

    private static Machine filler(String name) {
        return new Machine(
                name,
                900,
                5,
                false,
                List.of(LEVEL_PROBE, DIAPHRAGM, STAR_WHEEL),
                List.of(INSPECTION, new Routine("PM - clean and adjust star wheel", "PM", 91, 0.75, 0, "Star wheel")));
    }

    private static Machine labeller(String name) {
        return new Machine(
                name,
                600,
                4,
                false,
                List.of(BLADE, GLUE_ROLLER, PHOTO_EYE),
                List.of(new Routine("PM - clean glue roller", "PM", 42, 0.5, 15, "Glue roller")));
    }

    private static Machine conveyor(String name) {
        return new Machine(
                name,
                600,
                1.5,
                false,
                List.of(BELT, BEARING),
                List.of(
                        new Routine("PM - check drive belt tension", "PM", 91, 0.25, 0, "Drive belt"),
                        new Routine("PM - grease DE motor bearing", "PM", 91, 0.25, 8, "Motor bearing (drive end)")));
    }

    private static Machine pump(String name) {
        return new Machine(
                name,
                450,
                1,
                false,
                List.of(SEAL, COUPLING),
                List.of(new Routine("Vibration survey", "INSP", 91, 0.3, 0, "")));
    }

    private static Machine packer(String name, boolean bad) {
        return new Machine(
                name, 600, 6, bad, List.of(SUCTION_CUP, AIR_CYLINDER, NOZZLE, PHOTO_EYE), List.of(INSPECTION));
    }
}
