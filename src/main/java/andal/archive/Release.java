package andal.archive;

import andal.archive.compare.Differences;
import andal.report.CsvFiles;
import andal.store.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/**
 * What an earlier release wrote. Its figures cannot all be worked out again, but its fields are known, and so an archive
 * cannot escape an audit by claiming to be old.
 */
final class Release {
    static final String FIRST = "1.0.0";

    private static final int MOST_FAULTS = 10;

    private final String version;
    private final Properties fields;

    private Release(String version, Properties fields) {
        this.version = version;
        this.fields = fields;
    }

    /** Empty for a version that is not an earlier release. */
    static Optional<Release> of(String version) throws IOException {
        try (InputStream in = version.matches("[\\d.]+")
                ? Release.class.getResourceAsStream("results-" + version + ".properties")
                : null) {
            if (in == null) {
                return Optional.empty();
            }
            Properties fields = new Properties();
            fields.load(new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
            return Optional.of(new Release(version, fields));
        }
    }

    /** Where an archive's results have other fields than the release wrote, and where its tables do not follow from them. */
    List<String> faults(Archive archive) throws IOException {
        JsonNode results = Json.mapper().readTree(archive.read(ArchiveDraft.RESULTS));
        Set<String> faults = new TreeSet<>();
        checkFields("", results, "PlantResult", faults);
        List<String> found = new ArrayList<>(faults.stream().limit(MOST_FAULTS).toList());
        checkTable(archive, ArchiveDraft.PLAN, results.at("/plan/jobs"), "machine,component,task,interval,due", found);
        checkTable(archive, ArchiveDraft.FINDINGS, results.path("findings"), "code,severity,file,row,message", found);
        found.addAll(Differences.fromSources(
                ArchiveDraft.WORKBOOK,
                archive.read(ArchiveDraft.WORKBOOK),
                List.of(results, Json.mapper().valueToTree(archive.manifest().inputs()))));
        return found;
    }

    private void checkFields(String path, JsonNode node, String type, Set<String> faults) {
        if (type.startsWith("*") || node.isArray()) {
            String item = node.isArray() ? type : type.substring(1);
            node.forEach(child -> checkFields(path, child, item, faults));
        } else if (node.isObject() && fields.containsKey(type)) {
            Set<String> unknown = new TreeSet<>(node.propertyNames());
            for (String field : fields.getProperty(type).split(" ", -1)) {
                String[] nameAndType = field.split(":", 2);
                String name = nameAndType[0];
                if (!unknown.remove(name)) {
                    faults.add(ArchiveDraft.RESULTS + " lacks " + path + name + ", which Andal " + version + " wrote");
                } else if (nameAndType.length > 1) {
                    checkFields(path + name + ".", node.path(name), nameAndType[1], faults);
                }
            }
            unknown.forEach(name -> faults.add(
                    ArchiveDraft.RESULTS + " has " + path + name + ", which Andal " + version + " did not write"));
        }
    }

    private static void checkTable(Archive archive, String name, JsonNode rows, String header, List<String> faults)
            throws IOException {
        List<String> columns = List.of(header.split(","));
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        CsvFiles.write(
                table,
                columns,
                rows.valueStream()
                        .map(row -> columns.stream()
                                .map(column -> row.path(column).asString(""))
                                .toList()));
        if (!Differences.inFile(name, archive.read(name), table.toByteArray()).isEmpty()) {
            faults.add(name + " does not follow from " + ArchiveDraft.RESULTS);
        }
    }
}
