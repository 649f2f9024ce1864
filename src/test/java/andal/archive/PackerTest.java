package andal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import andal.store.JobFolders;
import andal.testing.Command;
import andal.testing.Forger;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Six months of an invented plant with one export that grows, one that is overwritten, and a register that stays. */
class PackerTest {
    private static final String HEAD = "machine,component,start\n";
    private static final int SMALLEST_FILE = 300;

    @TempDir
    static Path folder;

    private static final Map<String, Map<String, String>> AS_SEALED = new TreeMap<>();
    private static Site site;

    private static String rows(String machine, YearMonth from, YearMonth to) {
        return HEAD
                + from.atDay(1)
                        .datesUntil(to.plusMonths(1).atDay(1))
                        .map((LocalDate day) -> machine + ",Seal," + day + " 0" + day.getDayOfYear() * 7 % 10 + ":00\n")
                        .collect(Collectors.joining());
    }

    @BeforeAll
    static void runSixMonths() throws IOException {
        site = new Site(folder)
                .job("input: {files: [logs/*.csv], register: register.csv}\nreport: {detail-components: 0}\n")
                .write("register.csv", "machine,component,failure-cost\nP1,Seal,5\n");
        YearMonth first = YearMonth.of(2024, 1);
        for (YearMonth month = first; month.getMonthValue() <= 6; month = month.plusMonths(1)) {
            site.write("logs/grows.csv", rows("P1", first, month))
                    .write("logs/overwritten.csv", rows("P2", month, month))
                    .run("--period", month)
                    .succeeded();
            AS_SEALED.put(month + "/r1", new Forger(site.archive(month + "/r1")).sums());
            pack(site);
        }
    }

    private static void pack(Site plant) throws IOException {
        new Packer(new JobFolders(plant.output(), "plant"), SMALLEST_FILE).run();
    }

    private static List<Path> pieces(Path archive) throws IOException {
        try (Stream<Path> pieces = Files.list(archive.resolve("packed"))) {
            return pieces.toList();
        }
    }

    @Test
    void whatRecursLiesOnDiskOnceAndTheNewestTablesStayPlain() throws IOException {
        String register = "/r1/inputs/register/register.csv";
        assertThat(Files.isSameFile(site.archive("2024-01" + register), site.archive("2024-06" + register)))
                .isTrue();
        assertThat(site.archive("2024-04/r1/lives.csv")).doesNotExist();
        assertThat(List.of(site.archive("2024-05/r1/lives.csv"), site.archive("2024-06/r1/lives.csv")))
                .allMatch(Files::exists);
        Path march = site.archive("2024-03/r1");
        assertThat(pieces(march)).anyMatch(piece -> piece.toString().endsWith(".delta"));
        for (Path piece : pieces(march)) {
            assertThat(Files.isSameFile(piece, site.archive("2024-04/r1").resolve(march.relativize(piece))))
                    .isTrue();
        }
    }

    @Test
    void everyArchiveStillVerifiesAndItsSumsListWhatIsOnDisk() throws IOException {
        Command.run("verify", site.output()).succeeded();
        for (Path archive : ArchiveFinder.below(site.output())) {
            assertThat(Sums.read(archive).byName()).isEqualTo(new Forger(archive).sums());
        }
    }

    @Test
    void aPackedArchiveProvesItselfElsewhereAndUnpacksToWhatWasSealed(@TempDir Path copy, @TempDir Path plain)
            throws IOException {
        PathUtils.copyDirectory(site.archive("2024-03/r1"), copy);
        Command.run("verify", copy, "--recompute").succeeded();
        Command.run("unpack", copy, plain).succeeded();
        assertThat(new Forger(plain).sums()).isEqualTo(AS_SEALED.get("2024-03/r1"));
        Command.run("verify", plain).succeeded();
        String lives = Manifest.read(copy).files().get("lives.csv");
        Files.copy(
                copy.resolve(new Pieces(copy).needed(lives).get(1)),
                copy.resolve(Pieces.delta(lives)),
                StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(copy.resolve(Pieces.whole("0".repeat(64))), "smuggled");
        Files.write(copy.resolve(Sums.FILE), Sums.text(new Forger(copy).sums()));
        Command forged = Command.run("verify", copy);
        assertThat(forged.status()).isEqualTo(3);
        assertThat(forged.err()).contains("lives.csv has changed", "0.gz was added");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anArchiveThatWasMadeReadOnlyIsLeftAsItIsAndTheOthersArePacked(@TempDir Path copy) throws IOException {
        Site plain = new Site(copy);
        for (String place : AS_SEALED.keySet()) {
            Packer.unpack(Archive.at(site.archive(place)).orElseThrow(), plain.archive(place));
        }
        Path january = plain.archive("2024-01/r1");
        Files.setPosixFilePermissions(january, PosixFilePermissions.fromString("r-xr-xr-x"));
        pack(plain);
        assertThat(new Forger(january).sums()).isEqualTo(AS_SEALED.get("2024-01/r1"));
        assertThat(plain.archive("2024-02/r1").resolve("lives.csv")).doesNotExist();
        Command.run("verify", plain.output()).succeeded();
    }

    @Test
    void packingThatWasKilledAtAnyStepVerifiesAndIsFinishedLater(@TempDir Path copy) throws IOException {
        PathUtils.copyDirectory(folder, copy);
        Site killed = new Site(copy);
        Path april = killed.archive("2024-04/r1");
        Map<String, String> packed = new Forger(april).sums();
        Archive archive = Archive.at(april).orElseThrow();
        String lives = archive.manifest().files().get("lives.csv");
        List<String> pieces = new Pieces(april).needed(lives);
        Files.write(april.resolve("lives.csv"), archive.read("lives.csv"));
        Command.run("verify", april).succeeded();
        Map<String, String> earlier = new Forger(april).sums();
        earlier.keySet().removeAll(pieces);
        Files.write(april.resolve(Sums.FILE), Sums.text(earlier));
        Command.run("verify", april).succeeded();
        Files.delete(april.resolve(Pieces.delta(lives)));
        Command.run("verify", april).succeeded();
        pack(killed);
        assertThat(new Forger(april).sums()).isEqualTo(packed);
        assertThat(Sums.read(april).byName()).isEqualTo(packed);
    }

    @Test
    void aLostDatabaseIsRebuiltFromPiecesAndDamageDoesNotSpread(@TempDir Path copy) throws IOException {
        PathUtils.copyDirectory(folder, copy);
        Site restored = new Site(copy);
        PathUtils.deleteDirectory(restored.output().resolve("_state"));
        Files.writeString(restored.archive("2024-06/r1/inputs/register/register.csv"), "rot");
        restored.write("logs/overwritten.csv", rows("P2", YearMonth.of(2024, 7), YearMonth.of(2024, 7)))
                .run("--period", "2024-07")
                .succeeded();
        Path july = restored.archive("2024-07/r1");
        assertThat(restored.results("2024-07/r1")
                        .at("/components/1/observed/failureEvents")
                        .asInt())
                .isEqualTo(LocalDate.of(2024, 7, 31).getDayOfYear());
        assertThat(pieces(july)).isNotEmpty();
        assertThat(restored.command("history").out().lines().filter(line -> line.endsWith("logs/grows.csv")))
                .hasSize(6);
        try (Stream<Path> logs = Files.list(restored.output().resolve("_logs/plant"))) {
            assertThat(logs.max(Comparator.naturalOrder()).orElseThrow())
                    .as("seven overwritten versions, and only the last of those that grew")
                    .content()
                    .contains("Parsed 8 of 8");
        }
        Command.run("verify", july, "--recompute").succeeded();
    }
}
