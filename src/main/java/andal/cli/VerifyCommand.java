package andal.cli;

import andal.archive.ArchiveFinder;
import andal.archive.Signatures;
import andal.archive.Verifier;
import andal.plant.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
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
            description = "A manifest's checksum, as its mail quotes it. It proves that archive and all before it.")
    private List<String> checksums = new ArrayList<>();

    @Option(names = "--newest", description = "With --expect: fail any archive that was made after the expected one.")
    private boolean newest;

    @Option(
            names = "--public-key",
            paramLabel = "FILE",
            description = "Require signatures by this Ed25519 key. Give one for each key that was used.")
    private List<Path> keyFiles = new ArrayList<>();

    private enum Verdict {
        OK,
        /** Its checksums hold, but this version cannot work out its results. */
        INTACT,
        /** It is sound in itself, but was made after the expected one. */
        LATER,
        FAILED
    }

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
        Set<String> expected = expected();
        Verifier verifier = new Verifier(
                expected, keyFiles.stream().map(Signatures::publicKey).toList());
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        int notRecomputed = 0;
        for (Path archive : archives) {
            Verifier.Examination found = verifier.examine(archive, archive.equals(path), recompute);
            Verdict verdict = verdict(found);
            tell(archive, found, verdict);
            counts.merge(verdict, 1, Integer::sum);
            notRecomputed += recompute && !found.recomputed() && verdict != Verdict.FAILED ? 1 : 0;
        }
        Set<String> unmet = verifier.unmet();
        unmet.forEach(checksum -> terminal.warn("andal: " + path + ": no archive here has the expected checksum "
                + checksum + ". That archive was changed or removed, or lies elsewhere."));
        int failed = counts.getOrDefault(Verdict.FAILED, 0);
        int later = counts.getOrDefault(Verdict.LATER, 0);
        terminal.say("Archives " + (recompute ? "checked and recomputed: " : "checked: ")
                + (archives.size() - notRecomputed) + "."
                + (notRecomputed == 0 ? "" : " Checked but not recomputed: " + notRecomputed + ".")
                + " Failed: " + failed + "."
                + (expected.isEmpty() ? "" : " Expected checksums not found: " + unmet.size() + "."));
        if (later > 0 && unmet.isEmpty()) {
            terminal.warn(
                    "andal: " + path + ": archives made after the expected one, which it cannot vouch for: " + later
                            + ". To prove them, expect the checksum in the newest mail. If this is that one, find out who made them.");
        }
        return failed == 0 && unmet.isEmpty() ? Exit.DONE : Exit.VERIFICATION_FAILED;
    }

    private Set<String> expected() {
        if (newest && checksums.isEmpty()) {
            throw new BadInputException("--newest needs --expect, with the checksum in the newest mail.");
        }
        return checksums.stream().map(VerifyCommand::checksum).collect(Collectors.toSet());
    }

    private Verdict verdict(Verifier.Examination found) {
        if (!found.problems().isEmpty() || (newest && found.later())) {
            return Verdict.FAILED;
        }
        if (found.later()) {
            return Verdict.LATER;
        }
        return recompute && !found.recomputed() ? Verdict.INTACT : Verdict.OK;
    }

    private void tell(Path archive, Verifier.Examination found, Verdict verdict) {
        String word =
                verdict == Verdict.FAILED ? verdict.name() : verdict.name().toLowerCase(Locale.ROOT);
        terminal.say(StringUtils.rightPad(word, 8)
                + archive
                + (found.manifestSha256() == null ? "" : "  manifest " + found.manifestSha256()));
        found.notes().forEach(note -> terminal.say("        Note: " + note + "."));
        found.problems().forEach(problem -> terminal.warn("andal: " + archive + ": " + problem + "."));
        if (newest && found.later()) {
            terminal.warn("andal: " + archive + ": it was made after the archive that should be the newest.");
        }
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
