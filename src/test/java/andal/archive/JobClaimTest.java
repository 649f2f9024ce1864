package andal.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.job.JobReader;
import andal.plant.BadInputException;
import andal.store.JobFolders;
import andal.testing.Command;
import andal.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two invented plants whose job files have the same text and the same name. */
class JobClaimTest {
    @TempDir
    Path folder;

    private Path output;

    @BeforeEach
    void runNorth() throws IOException {
        output = folder.resolve("output");
        Site.small(folder.resolve("north"));
        Site.small(folder.resolve("south")).write("logs/log.csv", Site.LOG.replace("P1", "Mill"));
        command("run", "north").succeeded();
    }

    private Command command(String name, String plant) {
        return Command.run(name, folder.resolve(plant + "/plant.yml"), "--output", output);
    }

    private void check(String job, Path outputFolder) throws IOException {
        new JobClaim(JobReader.settings(folder.resolve(job)), new JobFolders(outputFolder, "plant")).check();
    }

    private void assertRefused(String job, String reason) {
        assertThatThrownBy(() -> check(job, output))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aSecondJobOfTheSameNameIsRefusedHoweverAlikeItIs() throws IOException {
        Command south = command("run", "south");
        assertThat(south.status()).isEqualTo(2);
        assertThat(south.err()).contains("north", "a name of its own").hasLineCount(1);
        assertThat(command("history", "south").status()).isEqualTo(2);
        assertThat(ArchiveFinder.below(output)).hasSize(1);
        PathUtils.copyDirectory(folder.resolve("north"), Files.createDirectory(folder.resolve("twin")));
        assertRefused("twin/plant.yml", "north");
        Files.writeString(folder.resolve("north/other name.yml"), "name: plant\n" + Site.JOB);
        check("north/other name.yml", output);
        PathUtils.deleteDirectory(output.resolve("_state"));
        assertRefused("twin/plant.yml", "north");
        PathUtils.deleteDirectory(folder.resolve("north"));
        assertRefused("south/plant.yml", "does not continue");
    }

    @Test
    void aJobMayBeMovedWithOrWithoutItsOutput(@TempDir Path elsewhere) throws IOException {
        PathUtils.copyDirectory(folder, elsewhere);
        check(elsewhere.resolve("north/plant.yml").toString(), elsewhere.resolve("output"));
        assertThatThrownBy(() -> check(elsewhere.resolve("south/plant.yml").toString(), elsewhere.resolve("output")))
                .isInstanceOf(BadInputException.class);
        Site moved = new Site(Files.move(folder.resolve("north"), folder.resolve("moved")));
        check("moved/plant.yml", output);
        moved.write("logs/log.csv", Site.LOG + "P1,Seal,2024-03-25 08:00,2024-03-25 09:00\n");
        command("run", "moved").succeeded();
        Site.small(folder.resolve("north"));
        assertRefused("north/plant.yml", "moved");
        Command.run("run", folder.resolve("north/plant.yml"), "--output", output, "--moved")
                .succeeded();
        assertRefused("moved/plant.yml", "north");
    }
}
