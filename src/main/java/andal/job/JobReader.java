package andal.job;

import andal.plant.BadInputException;
import andal.plant.JobSettings;
import andal.plant.Language;
import andal.plant.LifeUnit;
import andal.plant.MailSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a job file into settings, or says what is wrong with it. */
public final class JobReader {
    private static final Pattern FOLDER_NAME =
            Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{N} ._()&+,'-]{0,98}[\\p{L}\\p{N}_)])?");

    private JobReader() {}

    /** Reads the file, and checks that the other files it names exist. The logs are the importer's concern. */
    public static JobFile read(Path file) {
        byte[] content = bytes(file);
        JobSettings job = parse(file, content);
        requireFile(job, "input.register", job.input().register());
        requireFile(job, "mail.ca-file", job.mail() == null ? null : job.mail().caFile());
        requireFile(job, "input.parts", job.input().parts());
        requireFile(job, "archive.signing-key", job.archive().signingKey());
        requireFile(job, "rcm", job.rcm());
        requireFile(job, "report.logo", job.report().logo());
        job.report().fonts().forEach(font -> requireFile(job, "report.fonts", font));
        Path templates = job.report().templates();
        if (templates != null && !Files.isDirectory(templates)) {
            throw new BadInputException(file + ": report.templates names " + templates
                    + ", which is not a folder. Paths are relative to the job file.");
        }
        return new JobFile(job, () -> content.clone());
    }

    /** The settings alone, for a command that needs none of the files that they name. */
    public static JobSettings settings(Path file) {
        return parse(file, bytes(file));
    }

    /** Touches no file. */
    public static JobSettings parse(Path file, byte[] content) {
        Section job = new Value(file, "", 1, JobYaml.compose(file, content))
                .section()
                .allowing(
                        "name",
                        "title",
                        "language",
                        "currency",
                        "time-zone",
                        "time-unit",
                        "schedule",
                        "input",
                        "observation",
                        "analysis",
                        "defaults",
                        "components",
                        "systems",
                        "production",
                        "rcm",
                        "report",
                        "mail",
                        "archive");
        String name = job.find("name")
                .map(Value::text)
                .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        if (!FOLDER_NAME.matcher(name).matches()) {
            throw new BadInputException(
                    file + ": the name \"" + name
                            + "\" cannot be a folder. Set name to at most 100 letters, digits, spaces, dots and hyphens, starting with a letter or digit.");
        }
        LifeUnit unit =
                job.find("time-unit").map(value -> value.choice(LifeUnit.class)).orElse(LifeUnit.HOURS);
        return new JobSettings(
                file,
                name,
                job.find("title").map(JobReader::caption).orElse(name),
                job.find("language").map(value -> value.choice(Language.class)).orElse(Language.EN),
                job.find("currency").map(JobReader::caption).orElse(null),
                job.find("time-zone").map(JobReader::zone).orElse(ZoneId.of("UTC")),
                unit,
                job.find("schedule").map(JobReader::schedule).orElse(null),
                InputSection.read(job.section("input")),
                ObservationSection.read(job.section("observation")),
                AnalysisSection.read(job.section("analysis"), unit),
                PlantSections.defaults(job.section("defaults")),
                job.list("components").stream().map(PlantSections::component).toList(),
                PlantSections.systems(job.list("systems")),
                job.find("production").map(PlantSections::production).orElse(null),
                job.find("rcm").map(Value::path).orElse(null),
                ReportSection.read(job.section("report")),
                job.find("mail").map(MailSection::read).orElse(null),
                ArchiveSection.read(job.section("archive")));
    }

    /** The mail section alone, so that a mistake elsewhere in the file can still be reported by mail. */
    public static Optional<MailSettings> mailOf(Path file) {
        try {
            return new Value(file, "", 1, JobYaml.compose(file, bytes(file)))
                    .section()
                    .find("mail")
                    .map(MailSection::read);
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    private static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    file + ": there is no such job file. Check the path, or make one with \"andal init\".");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(JobYaml.MOST_BYTES + 1);
            if (content.length > JobYaml.MOST_BYTES) {
                throw new BadInputException(
                        file + ": over the job file size limit of 5 MB. Move component settings to a register.");
            }
            return content;
        } catch (IOException unreadable) {
            throw new BadInputException(file + ": cannot be read. Check its permissions.", unreadable);
        }
    }

    private static String caption(Value value) {
        if (value.text().length() > 200) {
            throw value.mistake("is over the limit of 200 characters. Shorten it.");
        }
        return value.text();
    }

    private static ZoneId zone(Value value) {
        try {
            return ZoneId.of(value.text());
        } catch (DateTimeException unknown) {
            throw value.mustBe("a time zone such as Asia/Jakarta or UTC");
        }
    }

    private static String schedule(Value value) {
        if (!CronSchedule.isValid(value.text())) {
            throw value.mustBe("five cron fields (minute, hour, day, month, weekday) such as \"0 6 1 * *\"");
        }
        return value.text();
    }

    private static void requireFile(JobSettings job, String key, @Nullable Path path) {
        if (path != null && !Files.isRegularFile(path)) {
            throw new BadInputException(job.file() + ": " + key + " names " + path
                    + ", which does not exist. Paths are relative to the job file.");
        }
    }
}
