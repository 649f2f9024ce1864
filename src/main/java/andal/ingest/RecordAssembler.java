package andal.ingest;

import andal.ingest.Duplicates.Filed;
import andal.ingest.Versions.InForce;
import andal.ingest.cell.Conventions;
import andal.plant.AgeRow;
import andal.plant.BadInputException;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputFile;
import andal.plant.JobSettings;
import andal.plant.LifetimeRow;
import andal.plant.Phrasebook;
import andal.plant.PlantRecords;
import andal.plant.RowCounts;
import andal.plant.Severity;
import andal.plant.SourceRow;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the parsed files into one period's records, and accounts for every row. */
final class RecordAssembler {
    private final JobSettings job;
    private final YearMonth period;
    private final Phrasebook words;
    private final List<Finding> findings = new ArrayList<>();
    private final List<LifetimeRow> lifetimes = new ArrayList<>();
    private final List<AgeRow> ages = new ArrayList<>();
    private final Map<String, String> tablesByChecksum = new HashMap<>();
    private final Map<List<Object>, Finding> headlines = new HashMap<>();
    private final Set<Finding> remarks = new HashSet<>();

    RecordAssembler(JobSettings job, YearMonth period) {
        this.job = job;
        this.period = period;
        this.words = Phrasebook.of("findings", job.language());
    }

    PlantInput assemble(
            List<ReadFile> read, @Nullable SourceFile register, @Nullable SourceFile rcm, @Nullable SourceFile parts) {
        Instant end = job.observationEnd(period);
        Versions versions = new Versions(job.timeZone(), end, words, findings);
        Map<String, List<ReadFile>> byName = WholeLog.settle(job, read).stream()
                .collect(Collectors.groupingBy(ReadFile::name, TreeMap::new, Collectors.toList()));
        List<InForce> files = byName.values().stream()
                .flatMap(ofOneFile -> versions.inForce(ofOneFile).stream())
                .toList();
        Spellings machines = spellings(files, Event::machine, row -> row.id().machine(), ComponentId::machine);
        Spellings components =
                spellings(files, Event::component, row -> row.id().component(), ComponentId::component);
        Spellings modes = spellings(files, Event::mode, LifetimeRow::mode, id -> null);
        UnaryOperator<ComponentId> rename =
                id -> new ComponentId(machines.of(id.machine()), components.of(id.component()));
        List<Filed> named = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            for (Event event : files.get(i).events()) {
                named.add(new Filed(
                        rename(event, machines, components, modes),
                        i,
                        files.get(i).file().name()));
            }
        }
        Duplicates duplicates = new Duplicates(named, words, findings);
        List<Filed> distinct = duplicates.remove();
        List<InputFile> listed = account(files, named, duplicates, rename, modes);
        List<Event> events = distinct.stream().map(Filed::event).toList();
        if (events.isEmpty() && lifetimes.isEmpty() && ages.isEmpty()) {
            throw new BadInputException(job.file() + ": the log has no rows up to the end of " + period
                    + ". Choose a later --period or observation.end.");
        }
        new NameReview(words, findings).review(events, lifetimes, ages);
        WholeMachines wholeMachines = new WholeMachines();
        events = wholeMachines.mark(
                parts == null ? events : new PartAssignment(job, parts, components, modes).applyTo(distinct));
        wholeMachines.report(words, findings);
        Stream.of(register, rcm, parts)
                .filter(Objects::nonNull)
                .forEach(file -> listed.add(new InputFile(file.fileName(), file.sha256(), null)));
        Conventions habits = Conventions.agreed(
                files.stream().map(file -> file.file().parsed().used()).toList());
        Deliveries deliveries = new Deliveries(job, period);
        PlantRecords records = new PlantRecords(
                events,
                lifetimes,
                ages,
                register == null ? List.of() : RegisterReader.read(job, register, habits),
                rcm == null ? List.of() : FailureModeReader.read(job, rcm, rename),
                findings,
                listed,
                deliveries.vouchedUntil(files, events),
                deliveries.silentMonths(files));
        long later = byName.values().stream()
                .flatMap(ofOneFile -> ofOneFile.get(ofOneFile.size() - 1).parsed().events().stream())
                .filter(event -> !event.start().isBefore(end))
                .count();
        return new PlantInput(
                records,
                files.stream().map(InForce::file).toList(),
                register,
                rcm,
                later,
                parts,
                end,
                List.copyOf(versions.superseded()));
    }

    private Spellings spellings(
            List<InForce> files,
            Function<Event, @Nullable String> ofEvent,
            Function<LifetimeRow, @Nullable String> ofLife,
            Function<ComponentId, @Nullable String> ofAge) {
        Stream<@Nullable String> tabulated = files.stream()
                .filter(InForce::newest)
                .map(file -> file.file().parsed())
                .flatMap(parsed -> Stream.concat(
                        parsed.lifetimes().stream().map(ofLife),
                        parsed.ages().stream().map(AgeRow::id).map(ofAge)));
        return new Spellings(
                job.input().aliases(),
                Stream.concat(
                        files.stream().flatMap(file -> file.events().stream()).map(ofEvent), tabulated));
    }

    private static Event rename(Event event, Spellings machines, Spellings components, Spellings modes) {
        String machine = event.machine() == null ? null : machines.of(event.machine());
        String component = event.component() == null ? null : components.of(event.component());
        String mode = event.mode() == null ? null : modes.of(event.mode());
        return Objects.equals(machine, event.machine())
                        && Objects.equals(component, event.component())
                        && Objects.equals(mode, event.mode())
                ? event
                : event.named(machine, component).ruled(component, mode, null);
    }

    /** The rows come file by file. */
    private List<InputFile> account(
            List<InForce> files,
            List<Filed> rows,
            Duplicates duplicates,
            UnaryOperator<ComponentId> rename,
            Spellings modes) {
        List<InputFile> listed = new ArrayList<>();
        int next = 0;
        for (InForce file : files) {
            List<Event> kept = new ArrayList<>(file.events().size());
            for (int end = next + file.events().size(); next < end; next++) {
                if (duplicates.keeps(rows.get(next))) {
                    kept.add(rows.get(next).event());
                }
            }
            listed.add(account(file, kept, rename));
        }
        lifetimes.replaceAll(row -> row.mode() == null
                ? row
                : new LifetimeRow(
                        row.id(),
                        row.life(),
                        row.failed(),
                        row.count(),
                        row.repairHours(),
                        row.source(),
                        row.entry(),
                        modes.of(row.mode())));
        return listed;
    }

    /** Of a file's versions, the newest that has a doubt for page one states it. */
    private void addRemarks(InForce version) {
        ReadFile file = version.file();
        for (Finding remark : version.events().isEmpty() && !version.newest()
                ? List.<Finding>of()
                : file.parsed().remarks()) {
            Finding older = remark.onPageOne()
                    ? headlines.put(List.of(file.name(), String.valueOf(remark.file()), remark.code()), remark)
                    : null;
            if (older != null && !file.parsed().remarks().contains(older)) {
                findings.remove(older);
                remarks.remove(older);
            }
            if (remarks.add(remark)) {
                findings.add(remark);
            }
        }
    }

    private InputFile account(InForce file, List<Event> kept, UnaryOperator<ComponentId> rename) {
        ParsedFile parsed = file.file().parsed();
        List<Finding> rejections = file.skipped().stream()
                .map(SkippedRow::rejection)
                .filter(Objects::nonNull)
                .toList();
        findings.addAll(rejections);
        addRemarks(file);
        long usedEvents =
                kept.stream().filter(event -> event.type() != EventType.IGNORE).count();
        long ignored = kept.size() - usedEvents + file.skipped().size() - rejections.size();
        int tabulated =
                file.newest() ? parsed.lifetimes().size() + parsed.ages().size() : 0;
        List<SourceRow> usedInTables = tabulated > 0 ? addTables(file.file(), rename) : List.of();
        long used = usedEvents + usedInTables.size();
        if (!parsed.doubts().isEmpty()) {
            Set<SourceRow> usedRows = new HashSet<>(usedInTables);
            kept.stream()
                    .filter(event -> event.type() != EventType.IGNORE)
                    .forEach(event -> usedRows.add(event.source()));
            parsed.doubts().stream()
                    .filter(doubt -> usedRows.contains(
                            new SourceRow(Objects.requireNonNull(doubt.file()), Objects.requireNonNull(doubt.row()))))
                    .forEach(findings::add);
        }
        int read = file.events().size() + file.skipped().size() + tabulated;
        long duplicate = read - used - ignored - rejections.size();
        return new InputFile(
                file.file().name(),
                file.file().source().sha256(),
                new RowCounts(read, used, duplicate, ignored, rejections.size()));
    }

    /** Lives have no dates to tell a repeat by, so only a copy of a whole file counts as one. */
    private List<SourceRow> addTables(ReadFile file, UnaryOperator<ComponentId> rename) {
        String original = tablesByChecksum.putIfAbsent(file.source().sha256(), file.name());
        if (original != null) {
            findings.add(new Finding(
                    FindingCode.DUPLICATE, Severity.INFO, file.name(), null, words.say("duplicate.file", original)));
            return List.of();
        }
        ParsedFile parsed = file.parsed();
        parsed.lifetimes().forEach(row -> lifetimes.add(row.named(rename.apply(row.id()))));
        parsed.ages()
                .forEach(row -> ages.add(new AgeRow(rename.apply(row.id()), row.age(), row.failed(), row.source())));
        return Stream.concat(
                        parsed.lifetimes().stream().map(LifetimeRow::source),
                        parsed.ages().stream().map(AgeRow::source))
                .toList();
    }
}
