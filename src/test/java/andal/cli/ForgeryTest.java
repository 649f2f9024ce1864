package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Command;
import andal.testing.Forger;
import andal.testing.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

/** What {@code verify} finds when someone who can write to the folder reseals what they changed. */
class ForgeryTest {
    /** The key pair of RFC 8032, 7.1, test 1, after the DER headers of RFC 8410. */
    private static final String PRIVATE_KEY =
            "302e020100300506032b6570042204209d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";

    private static final String PUBLIC_KEY =
            "302a300506032b6570032100d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";

    @TempDir
    static Path original;

    @TempDir
    Path root;

    private Path job;
    private Path march;

    private static String pem(String kind, byte[] der) {
        return "-----BEGIN " + kind + "-----\n" + Base64.getEncoder().encodeToString(der) + "\n-----END " + kind
                + "-----\n";
    }

    /** January is unsigned. */
    @BeforeAll
    static void archiveThreeMonths() throws IOException {
        Site site = Site.small(original)
                .write("key.pem", pem("PRIVATE KEY", HexFormat.of().parseHex(PRIVATE_KEY)))
                .write("public.pem", pem("PUBLIC KEY", HexFormat.of().parseHex(PUBLIC_KEY)));
        site.run("--period", "2024-01").succeeded();
        site.job(Site.JOB + "archive: {signing-key: key.pem}");
        Stream.of("2024-02", "2024-03")
                .forEach(period -> site.run("--period", period).succeeded());
    }

    @BeforeEach
    void copyTheArchives() throws IOException {
        job = Files.createDirectory(root.resolve("plant"));
        PathUtils.copyDirectory(original.resolve("output/plant"), job);
        march = job.resolve("2024-03/r1");
    }

    private static Command verify(Object... arguments) {
        return Command.run(
                Stream.concat(Stream.of("verify"), Arrays.stream(arguments)).toArray());
    }

    private static String problems(Object... arguments) {
        Command verify = verify(arguments);
        assertThat(verify.status()).as(verify.out()).isEqualTo(3);
        return verify.err();
    }

    private Path secondRevision(String period, String folder, Consumer<ObjectNode> edit) throws IOException {
        Path forged = Files.createDirectory(job.resolve(period + "/" + folder));
        PathUtils.copyDirectory(job.resolve(period + "/r1"), forged);
        Files.deleteIfExists(forged.resolve("manifest.json.sig"));
        new Forger(forged)
                .replace("report.pdf", "forged".getBytes(StandardCharsets.UTF_8))
                .editJson("manifest.json", manifest -> edit.accept(manifest.put("revision", 2)));
        return forged;
    }

    private void assertFoundAndRemove(Path forged, String problem) throws IOException {
        assertThat(problems(job)).contains(forged + ": " + problem);
        PathUtils.deleteDirectory(forged);
    }

    @Test
    void aRevisionThatIsSlippedInBesideTheChainFailsWhateverNumberItTakes() throws IOException {
        assertFoundAndRemove(secondRevision("2024-01", "r2", manifest -> {}), "fork");
        assertFoundAndRemove(secondRevision("2024-02", "r2", manifest -> {}), "fork");
        assertFoundAndRemove(secondRevision("2024-03", "r2", manifest -> {}), "fork");
        assertFoundAndRemove(
                secondRevision("2024-02", "r2", manifest -> manifest.put("sequence", 4)), "it is number 4");
        assertFoundAndRemove(
                secondRevision("2024-01", "r2", manifest -> manifest.put("sequence", 0)), "it is number 0");
        assertFoundAndRemove(secondRevision("2024-02", "r02", manifest -> {}), "it lies among its job's archives");
        verify(job).succeeded();
    }

    @Test
    void theChecksumFromTheMailFindsAnArchiveThatWasAddedRewrittenOrRemoved() throws IOException {
        String mailed = Forger.checksum(march);
        verify(root, "--expect", mailed.toUpperCase(Locale.ROOT)).succeeded();
        verify(march, "--expect", mailed).succeeded();
        assertThat(verify(job, "--expect", mailed.substring(9)).status()).isEqualTo(2);
        Path added = secondRevision(
                "2024-01",
                "r2",
                manifest -> manifest.put("sequence", 4)
                        .putObject("previous")
                        .put("period", "2024-03")
                        .put("revision", 1)
                        .put("sha256", mailed));
        assertThat(problems(job, "--expect", mailed)).contains(added + ": it repeats 2024-01/r1 for no reason");
        new Forger(added)
                .editJson("manifest.json", manifest -> ((ObjectNode) manifest.get("fingerprint")).put("data", "0"));
        verify(job).succeeded();
        assertThat(verify(job, "--expect", mailed).out()).contains("later   " + added);
        assertThat(problems(job, "--expect", mailed, "--newest"))
                .contains(added + ": it was made after")
                .hasLineCount(1);
        assertThat(problems(job, "--public-key", original.resolve("public.pem")))
                .contains(added + ": it is not signed")
                .hasLineCount(1);
        PathUtils.deleteDirectory(added);
        new Forger(march).edit("lives.csv", text -> text + "x");
        assertThat(problems(job, "--expect", mailed)).contains("no archive here has the expected checksum");
        PathUtils.deleteDirectory(march.getParent());
        assertThat(problems(job, "--expect", mailed)).contains("no archive here has the expected checksum");
    }

    @Test
    void anyMailsChecksumProvesItsArchiveAndThoseBeforeIt() throws IOException {
        Path january = job.resolve("2024-01/r1");
        String february = Forger.checksum(job.resolve("2024-02/r1"));
        Command all = verify(root, "--expect", february).succeeded();
        assertThat(all.out()).contains("ok      " + january, "later   " + march);
        assertThat(all.err()).contains("cannot vouch for: 1.");
        verify(january, "--expect", february).succeeded();
        assertThat(problems(march, "--expect", february)).contains("no archive here has the expected checksum");
        assertThat(verify(root, "--newest").status()).isEqualTo(2);
        new Forger(january).edit("lives.csv", text -> text + "x");
        assertThat(problems(january, "--expect", february)).contains("no archive here has the expected checksum");
    }

    @Test
    void damageToTheReportBeforeIsNotBlamedOnASoundOne() throws IOException {
        Files.writeString(job.resolve("2024-02/r1/results.json"), "{}");
        assertThat(verify(march, "--recompute").succeeded().out()).contains("previous.json is not checked");
    }

    @Test
    void thePublicKeyAloneChecksTheSignatures() throws Exception {
        Path key = original.resolve("public.pem");
        assertThat(verify(job, "--public-key", key).succeeded().out())
                .containsOnlyOnce("it is not signed, but a later");
        assertThat(march.resolve("manifest.json.sig")).hasSize(64);
        Path otherKey = Files.writeString(
                root.resolve("other.pem"),
                pem(
                        "PUBLIC KEY",
                        KeyPairGenerator.getInstance("Ed25519")
                                .generateKeyPair()
                                .getPublic()
                                .getEncoded()));
        assertThat(problems(march, "--public-key", otherKey)).contains("not made with the given key");
        verify(job, "--public-key", otherKey, "--public-key", key).succeeded();
        assertThat(verify(job, "--public-key", original.resolve("key.pem")).status())
                .isEqualTo(2);
        new Forger(march).edit("lives.csv", text -> text + "x");
        assertThat(problems(job, "--public-key", key))
                .contains("not made with the given key")
                .hasLineCount(1);
    }

    @Test
    void recomputingFindsAForgeryInEveryFileThatARunWrites() throws IOException {
        try (FileSystem workbook = FileSystems.newFileSystem(march.resolve("results.xlsx"))) {
            Path sheet = workbook.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(sheet, Files.readString(sheet).replaceFirst("<v>", "<v>1"));
        }
        ByteArrayOutputStream covered = new ByteArrayOutputStream();
        try (PDDocument pdf = Loader.loadPDF(march.resolve("report.pdf").toFile())) {
            try (PDPageContentStream page =
                    new PDPageContentStream(pdf, pdf.getPage(1), PDPageContentStream.AppendMode.APPEND, true)) {
                page.addRect(50, 500, 300, 40);
                page.fill();
            }
            pdf.save(covered, CompressParameters.NO_COMPRESSION);
        }
        new Forger(march)
                .replace("report.pdf", covered.toByteArray())
                .replace("summary.pdf", covered.toByteArray())
                .edit("plan.csv", plan -> plan + "P1,Motor,replace,10,2024-04-01\n")
                .edit("plan.ics", calendar -> calendar.replace("PUBLISH", "CANCEL"))
                .edit("lives.csv", lives -> lives.replaceFirst("failure", "suspension"))
                .editJson("inputs/previous.json", previous -> previous.put("failures", 1))
                .editJson("results.json", results -> {
                    ((ObjectNode) results.at("/components/0")).remove("observed");
                    results.put("approved", true);
                })
                .editJson("manifest.json", manifest -> ((ObjectNode) manifest.get("settings")).put("currency", "EUR"));
        verify(job).succeeded();
        assertThat(problems(march, "--recompute"))
                .contains(
                        "report.pdf differs from the one that the inputs give, on page",
                        "summary.pdf is no file that a run writes",
                        "results.xlsx differs from the one that the inputs give, in xl/worksheets/sheet1.xml",
                        "plan.csv differs",
                        "plan.ics differs",
                        "lives.csv differs from the one that the inputs give, on line 2",
                        "previous.json at failures is 1, but the inputs give 3",
                        "results.json at components[0].observed is missing",
                        "results.json at approved is true",
                        "list of settings at currency");
    }

    @Test
    void anotherProcessorsRoundingAndAnotherCompressorAreNoForgery() throws IOException {
        ByteArrayOutputStream rewritten = new ByteArrayOutputStream();
        try (PDDocument pdf = Loader.loadPDF(march.resolve("report.pdf").toFile())) {
            pdf.save(rewritten, CompressParameters.NO_COMPRESSION);
        }
        new Forger(march)
                .replace("report.pdf", rewritten.toByteArray())
                .edit("lives.csv", lives -> lives.replace(",358,", ",357.99999999,"))
                .editJson("results.json", results -> results.put("missionTime", 720.00000001));
        verify(march, "--recompute").succeeded();
    }

    @Test
    void anArchiveCannotEscapeByClaimingAnotherVersion() throws IOException {
        Forger forger =
                new Forger(march).editJson("manifest.json", manifest -> manifest.put("programVersion", "1.0.0"));
        assertThat(problems(march, "--recompute")).contains("which Andal 1.0.0 did not write");
        forger.editJson("manifest.json", manifest -> manifest.put("programVersion", "7.0.0"));
        assertThat(problems(march, "--recompute")).contains("Recompute it with that version");
    }
}
