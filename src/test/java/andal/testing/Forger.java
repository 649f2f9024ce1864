package andal.testing;

import andal.plant.Checksum;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** Changes an archive as a forger would: a file, and then every checksum of it within the archive. */
public record Forger(Path archive) {
    public Forger edit(String name, UnaryOperator<String> edit) throws IOException {
        String before = Files.readString(archive.resolve(name));
        String after = edit.apply(before);
        if (after.equals(before)) {
            throw new IllegalArgumentException("The edit leaves " + name + " as it is");
        }
        return replace(name, after.getBytes(StandardCharsets.UTF_8));
    }

    public Forger editJson(String name, Consumer<ObjectNode> edit) throws IOException {
        ObjectNode json = (ObjectNode) Site.json(archive.resolve(name));
        edit.accept(json);
        return edit(name, text -> json.toPrettyString());
    }

    public Forger replace(String name, byte[] content) throws IOException {
        Files.deleteIfExists(archive.resolve(name));
        Files.write(archive.resolve(name), content);
        return reseal();
    }

    public Forger reseal() throws IOException {
        ObjectNode manifest = (ObjectNode) Site.json(archive.resolve("manifest.json"));
        ObjectNode files = manifest.putObject("files");
        sums().forEach((name, sum) -> {
            if (!name.startsWith("manifest.json")) {
                files.put(name, sum);
            }
        });
        Files.writeString(archive.resolve("manifest.json"), manifest.toPrettyString());
        Files.writeString(
                archive.resolve("SHA256SUMS"),
                sums().entrySet().stream()
                        .map(file -> file.getValue() + "  " + file.getKey() + "\n")
                        .collect(Collectors.joining()));
        return this;
    }

    /** The checksum of the manifest, as the mail quotes it. */
    public static String checksum(Path archive) throws IOException {
        return Checksum.of(Files.readAllBytes(archive.resolve("manifest.json")));
    }

    /** Of every file but the sums themselves. */
    public Map<String, String> sums() throws IOException {
        Map<String, String> sums = new TreeMap<>();
        try (Stream<Path> all = Files.walk(archive)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                sums.put(archive.relativize(file).toString(), Checksum.of(Files.readAllBytes(file)));
            }
        }
        sums.remove("SHA256SUMS");
        return sums;
    }
}
