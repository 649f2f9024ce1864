package andal.cli;

import andal.archive.ArchiveFinder;
import andal.archive.Signatures;
import andal.archive.Verifier;
import andal.plant.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code andal verify}. */
@Command(name = "verify", description = "Check the checksums and the chain of one archive, or of all below a folder.")
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PATH", description = "An archive, or a folder above some.")
    private Path path = Path.of("");

    @Option(names = "--recompute", description = "Also repeat the analysis from the archive's own inputs, and compare.")
    private boolean recompute;

    @Option(
            names = "--expect",
            paramLabel = "CHECKSUM",
            description = "The newest manifest's checksum, as its mail quotes it. Give one for each job.")
    private List<String> checksums = new ArrayList<>();

    @Option(
            names = "--public-key",
            paramLabel = "FILE",
            description = "Require signatures by this Ed25519 key. Give one for each key that was used.")
    private List<Path> keyFiles = new ArrayList<>();

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<Path> archives = Files.isDirectory(path) ? ArchiveFinder.below(path) : List.of();
        if (archives.isEmpty()) {
            throw new BadInputException(path
                    + ": there is no archive here. Name a folder such as output/plant/2024-01/r1, or one above it.");
        }
        Set<String> expected = checksums.stream().map(VerifyCommand::checksum).collect(Collectors.toSet());
        Verifier verifier = new Verifier(
                expected, keyFiles.stream().map(Signatures::publicKey).toList());
        Set<String> unmet = new TreeSet<>(expected);
        int failed = 0;
        int notRecomputed = 0;
        for (Path archive : archives) {
            Verifier.Examination found = verifier.examine(archive, archive.equals(path), recompute);
            boolean onlyIntact =
                    recompute && !found.recomputed() && found.problems().isEmpty();
            tell(archive, found, onlyIntact);
            unmet.remove(String.valueOf(found.manifestSha256()));
            failed += found.problems().isEmpty() ? 0 : 1;
            notRecomputed += onlyIntact ? 1 : 0;
        }
        unmet.forEach(checksum -> terminal.warn("andal: " + path + ": no archive here has the expected checksum "
                + checksum + ". That archive was changed or removed, or lies elsewhere."));
        terminal.say("Archives " + (recompute ? "checked and recomputed: " : "checked: ")
                + (archives.size() - notRecomputed) + "."
                + (notRecomputed == 0 ? "" : " Checked but not recomputed: " + notRecomputed + ".")
                + " Failed: " + failed + "."
                + (expected.isEmpty() ? "" : " Expected checksums not found: " + unmet.size() + "."));
        return failed == 0 && unmet.isEmpty() ? Exit.DONE : Exit.VERIFICATION_FAILED;
    }

    private void tell(Path archive, Verifier.Examination found, boolean onlyIntact) {
        String verdict = found.problems().isEmpty() ? "ok      " : "FAILED  ";
        terminal.say((onlyIntact ? "intact  " : verdict)
                + archive
                + (found.manifestSha256() == null ? "" : "  manifest " + found.manifestSha256()));
        found.notes().forEach(note -> terminal.say("        Note: " + note + "."));
        found.problems().forEach(problem -> terminal.warn("andal: " + archive + ": " + problem + "."));
    }

    /** A mail program may have broken it over two lines. */
    private static String checksum(String typed) {
        String checksum = typed.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
        if (!checksum.matches("[0-9a-f]{64}")) {
            throw new BadInputException(
                    "--expect takes a whole checksum of 64 hexadecimal digits, as it stands at the end of a report's mail.");
        }
        return checksum;
    }
}
