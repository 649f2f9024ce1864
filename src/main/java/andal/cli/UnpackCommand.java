package andal.cli;

import andal.archive.Archive;
import andal.archive.Packer;
import andal.archive.Verifier;
import andal.plant.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code andal unpack}. */
@Command(name = "unpack", description = "Copy an archive, with its packed tables and logs as plain files.")
final class UnpackCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "ARCHIVE", description = "One archive. It stays as it is.")
    private Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder for the copy.")
    private Path target = Path.of("");

    UnpackCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Archive archive = Archive.at(folder)
                .orElseThrow(() -> new BadInputException(
                        folder + ": there is no archive here. Name a folder such as output/plant/2024-01/r1."));
        if (Files.exists(target) && !(Files.isDirectory(target) && PathUtils.isEmptyDirectory(target))) {
            throw new BadInputException(target + " exists already. Name a new or empty folder.");
        }
        if (target.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            throw new BadInputException(target + " lies inside the archive. Name a folder outside it.");
        }
        try {
            Verifier.intact(folder, archive.sha256());
        } catch (IOException altered) {
            return new Failure(Exit.VERIFICATION_FAILED, folder + ": " + altered.getMessage() + ".").report(terminal);
        }
        Packer.unpack(archive, target);
        terminal.say("Unpacked into " + target + "  manifest " + archive.sha256());
        return Exit.DONE;
    }
}
