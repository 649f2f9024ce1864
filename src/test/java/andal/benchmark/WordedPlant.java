package andal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ordinary plant as its fitters would log it: dates without times, and the part only in free text. */
record WordedPlant(Path folder, int kinds) {
    private static final List<String> PLACES = List.of(
            "drive",
            "feed",
            "discharge",
            "coolant",
            "hydraulic",
            "exhaust",
            "suction",
            "brake",
            "cutter",
            "heater",
            "transfer",
            "dosing",
            "vacuum",
            "steam",
            "rotor",
            "gearbox",
            "hopper",
            "mixer",
            "turret",
            "spindle");
    private static final List<String> PARTS = List.of(
            "belt",
            "bearing",
            "seal",
            "valve",
            "hose",
            "motor",
            "chain",
            "coupling",
            "filter",
            "sensor",
            "nozzle",
            "gasket",
            "roller",
            "spring",
            "shaft",
            "cable",
            "relay",
            "piston",
            "blade",
            "liner");
    private static final List<String> SECTIONS = List.of("", "primary ", "auxiliary ", "standby ", "booster ");
    private static final List<String> FAILURES =
            List.of("%s broken", "%s leaking, replaced", "Replace worn %s", "%s failed on night shift", "changed %s");
    private static final List<String> JOBS = List.of("PM - replace %s", "Renew %s as planned");

    /** Returns the number of events. */
    long write() throws IOException {
        OrdinaryPlant plant = OrdinaryPlant.of(new OrdinaryPlant.Design(kinds, true, false), 1);
        Random random = new Random(kinds);
        StringBuilder log = new StringBuilder("Order,Date,Machine,Description,Type,Downtime (h),Cost\n");
        long events = 0;
        for (OrdinaryPlant.Part part : plant.parts()) {
            String name = name(Integer.parseInt(part.id().component().replaceAll("\\D", "")) - 1);
            for (OrdinaryPlant.Renewal renewal : part.logged()) {
                LocalDate day =
                        OrdinaryPlant.OPENING.plusHours((long) renewal.hour()).toLocalDate();
                List<String> wordings = renewal.failed() ? FAILURES : JOBS;
                String text = wordings.get(random.nextInt(wordings.size())).formatted(typed(name, random));
                log.append(String.format(
                        Locale.ROOT,
                        "%d,%s,%s,\"%s\",%s,%.1f,%.0f\n",
                        ++events,
                        day,
                        part.id().machine(),
                        random.nextInt(4) == 0 ? text.toUpperCase(Locale.ROOT) : text,
                        renewal.failed() ? "failure" : "preventive",
                        (renewal.failed() ? 4 : 1) * (0.5 + random.nextDouble()),
                        renewal.failed() ? part.failureCost() : OrdinaryPlant.PLANNED_COST));
            }
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("log.csv"), log);
        Files.writeString(
                folder.resolve("parts.csv"),
                IntStream.range(0, kinds)
                        .mapToObj(kind -> name(kind) + "," + name(kind) + "\n")
                        .collect(Collectors.joining("", "phrase,component\n", "")));
        Files.writeString(job(), """
            name: worded
            title: An invented ordinary plant
            input: {files: [log.csv], parts: parts.csv}
            observation: {end: 2024-12-31}
            """);
        return events;
    }

    Path job() {
        return folder.resolve("job.yml");
    }

    /** Different for each of 2,000 kinds. */
    private static String name(int kind) {
        return SECTIONS.get(kind / (PLACES.size() * PARTS.size())) + PLACES.get(kind / PARTS.size() % PLACES.size())
                + " " + PARTS.get(kind % PARTS.size());
    }

    /** One in twenty loses a letter. */
    private static String typed(String name, Random random) {
        return random.nextInt(20) == 0
                ? new StringBuilder(name)
                        .deleteCharAt(1 + random.nextInt(name.length() - 1))
                        .toString()
                : name;
    }
}
