package andal.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A user's folder, with a job named "plant" and its output. */
public record Site(Path folder) {
    /** Invented: one pump that fails in each of the first three months of 2024. */
    public static final String LOG = """
        machine,component,start,end
        P1,Seal,2024-01-05 08:00,2024-01-05 10:00
        P1,Seal,2024-01-20 08:00,2024-01-20 12:00
        P1,Seal,2024-02-11 08:00,2024-02-11 11:00
        P1,Seal,2024-03-15 08:00,2024-03-15 09:00
        """;

    public static final String JOB =
            "input: {files: [logs/*.csv]}\nobservation: {end: 2024-03-31}\nreport: {detail-components: 0}\n";

    public static Site small(Path folder) throws IOException {
        return new Site(folder).job(JOB).write("logs/log.csv", LOG);
    }

    public Site write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
        return this;
    }

    public Site job(String yaml) throws IOException {
        return write("plant.yml", yaml);
    }

    public Path job() {
        return folder.resolve("plant.yml");
    }

    public Path output() {
        return folder.resolve("output");
    }

    public Path archive(String place) {
        return output().resolve("plant").resolve(place);
    }

    public Command command(String name, Object... more) {
        return Command.run(Stream.concat(Stream.of(name, job(), "--output", output()), Arrays.stream(more))
                .toArray());
    }

    public Command run(Object... more) {
        return command("run", more);
    }

    public JsonNode results(String place) {
        return json(archive(place).resolve("results.json"));
    }

    public static JsonNode json(Path file) {
        return JsonMapper.shared().readTree(file);
    }

    /** With every run of white space as one space. */
    public static String pdfText(Path archive, int firstPage, int lastPage) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(archive.resolve("report.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            text.setStartPage(firstPage);
            text.setEndPage(lastPage);
            return text.getText(pdf).replaceAll("\\s+", " ");
        }
    }
}
