package andal.report.pdf;

import andal.plant.BadInputException;
import andal.plant.ReportSettings;
import andal.report.chart.ChartStyle;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRStyle;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.util.JRLoader;

/** The layouts for one job: the standard ones, each replaced by the user's copy if that differs. */
public final class Templates {
    /** Names the installed {@code report-templates}, whose edits count for every job that names no folder of its own. */
    public static final String INSTALLED_FOLDER = "andal.templates";

    private final ReportSettings.Paper paper;
    private final Map<Template, Edited> edited = new EnumMap<>(Template.class);
    private final Map<Template, JasperReport> compiled = new EnumMap<>(Template.class);

    private record Edited(Path file, Supplier<byte[]> source) {}

    public Templates(ReportSettings settings) {
        this.paper = settings.paper();
        String installed = System.getProperty(INSTALLED_FOLDER);
        Path folder = settings.templates() == null && installed != null ? Path.of(installed) : settings.templates();
        for (Template template : Template.values()) {
            Path file = folder == null ? null : folder.resolve(template.fileName());
            if (file != null && Files.exists(file)) {
                byte[] source = read(file);
                if (!Arrays.equals(source, resource(template.fileName()))) {
                    edited.put(template, new Edited(file, () -> source));
                }
            }
        }
    }

    /** The user's templates by file name, for the archive. */
    public Map<String, byte[]> editedSources() {
        Map<String, byte[]> sources = new TreeMap<>();
        edited.forEach((template, copy) ->
                sources.put(template.fileName(), copy.source().get()));
        return sources;
    }

    /** Loads them all, so that a broken one stops the run before any work. */
    public void load() {
        Stream.of(Template.values()).forEach(this::get);
    }

    /** The colour of a named style in the outermost template. */
    public Color color(String styleName) {
        return color(Template.REPORT, styleName);
    }

    Color color(Template template, String styleName) {
        return Stream.ofNullable(get(template).getStyles())
                .flatMap(Arrays::stream)
                .filter(style -> styleName.equals(style.getName()))
                .map(JRStyle::getForecolor)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(ChartStyle.INK);
    }

    /** A copy made of an earlier release's template lacks the later parameters. */
    boolean declares(Template template, String parameter) {
        return Arrays.stream(get(template).getParameters())
                .anyMatch(declared -> declared.getName().equals(parameter));
    }

    synchronized JasperReport get(Template template) {
        return compiled.computeIfAbsent(template, this::open);
    }

    /** A fault while filling is the user's to mend only if a template is theirs. */
    RuntimeException blame(Exception fault) {
        return edited.isEmpty()
                ? new IllegalStateException("The report could not be rendered", fault)
                : broken(
                        edited.values().stream()
                                .map(copy -> copy.file().toString())
                                .collect(Collectors.joining(" or ")),
                        fault);
    }

    private JasperReport open(Template template) {
        Edited copy = edited.get(template);
        try {
            return copy == null
                    ? (JasperReport)
                            JRLoader.loadObject(new ByteArrayInputStream(resource(template.compiledName(paper))))
                    : TemplateCompiler.compile(template, copy.source().get(), paper);
        } catch (JRException | RuntimeException fault) {
            throw copy == null
                    ? new IllegalStateException("The standard template cannot be loaded", fault)
                    : broken(copy.file().toString(), fault);
        }
    }

    private static BadInputException broken(String file, Exception fault) {
        Throwable root = fault;
        while (root.getCause() != null && root.getCause().getMessage() != null) {
            root = root.getCause();
        }
        String cause = String.valueOf(root.getMessage())
                .lines()
                .limit(3)
                .map(String::strip)
                .collect(Collectors.joining(" "));
        return new BadInputException(
                file + ": the template is broken: " + cause.substring(0, Math.min(cause.length(), 400))
                        + "\nMend it, or remove it to use the standard one.",
                fault);
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            throw new BadInputException(file + ": the template cannot be read. Check its permissions.", unreadable);
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(Templates.class.getResourceAsStream("/andal/templates/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
