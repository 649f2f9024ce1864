package andal.archive;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** File operations whose results outlast a power cut. */
final class Disk {
    private Disk() {}

    static void write(Path file, ArchiveDraft.Content content) throws IOException {
        writeUnsynced(file, content);
        syncFile(file);
    }

    static void writeUnsynced(Path file, ArchiveDraft.Content content) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        try (FileOutputStream disk = new FileOutputStream(file.toFile())) {
            content.writeTo(disk);
        }
    }

    static void syncFile(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Gives a file a second name, which takes no room. False where the file system has no hard links. */
    static boolean link(Path name, Path existing) throws IOException {
        Files.createDirectories(name.resolveSibling(""));
        try {
            Files.createLink(name, existing);
            return true;
        } catch (IOException | UnsupportedOperationException unsupported) {
            return false;
        }
    }

    static void linkOrCopy(Path name, Path existing) throws IOException {
        if (!link(name, existing)) {
            write(name, out -> Files.copy(existing, out));
        }
    }

    static void sync(Path directory) {
        try (FileChannel channel = FileChannel.open(directory, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder this way, and journals its renames instead.
        }
    }
}
