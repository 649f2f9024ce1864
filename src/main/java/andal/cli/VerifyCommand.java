package andal.cli;

import andal.archive.ArchiveFinder;
import andal.archive.Verifier;
import andal.plant.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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
        Verifier verifier = new Verifier();
        int failed = 0;
        for (Path archive : archives) {
            Verifier.Examination found = verifier.examine(archive, archive.equals(path), recompute);
            terminal.say((found.problems().isEmpty() ? "ok      " : "FAILED  ")
                    + archive
                    + (found.manifestSha256() == null ? "" : "  manifest " + found.manifestSha256()));
            found.notes().forEach(note -> terminal.say("        Note: " + note + "."));
            found.problems().forEach(problem -> terminal.warn("andal: " + archive + ": " + problem + "."));
            failed += found.problems().isEmpty() ? 0 : 1;
        }
        terminal.say("Archives " + (recompute ? "checked and recomputed: " : "checked: ") + archives.size()
                + ". Failed: " + failed + ".");
        return failed == 0 ? Exit.DONE : Exit.VERIFICATION_FAILED;
    }
}
