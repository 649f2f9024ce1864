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
    private static final String LIKE_MACHINES = Site.LOG.replace("08:00", "07:00");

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
        Site.small(folder.resolve("twin")).write("logs/log.csv", LIKE_MACHINES);
        assertRefused("twin/plant.yml", "north");
        Files.writeString(folder.resolve("north/other name.yml"), "name: plant\n" + Site.JOB);
        check("north/other name.yml", output);
        PathUtils.deleteDirectory(output.resolve("_state"));
        assertRefused("twin/plant.yml", "north");
        PathUtils.deleteDirectory(folder.resolve("north"));
        assertRefused("south/plant.yml", "does not continue");
        assertRefused("twin/plant.yml", "does not continue");
    }

    @Test
    void aCopyMayRunButDoesNotTakeTheName() throws IOException {
        Site copy = Site.small(folder.resolve("copy"));
        assertThat(command("run", "copy").succeeded().err()).contains("a copy of", "north");
        copy.write("logs/april.csv", "machine,component,start\nP1,Seal,2024-04-02 08:00\n");
        check("copy/plant.yml", output);
        copy.write("logs/log.csv", LIKE_MACHINES);
        assertRefused("copy/plant.yml", "north");
    }

    @Test
    void aJobIsKnownByItsRowsWhenItsFileAndItsExportHaveBothChanged() throws IOException {
        new Site(Files.move(folder.resolve("north"), folder.resolve("moved")))
                .job("title: North\n" + Site.JOB)
                .write("logs/log.csv", Site.LOG + "P1,Seal,2024-03-25 08:00,2024-03-25 09:00\n");
        check("moved/plant.yml", output);
    }

    @Test
    void aMoveOfTheOutputFolderLetsNoOtherPlantIn(@TempDir Path elsewhere) throws IOException {
        Site.small(folder.resolve("twin")).write("logs/log.csv", "machine,component,start\nP1,Seal,2024-04-02 08:00\n");
        PathUtils.copyDirectory(folder, elsewhere);
        assertThatThrownBy(() -> check("twin/plant.yml", elsewhere.resolve("output")))
                .hasMessageContaining("north");
        PathUtils.deleteDirectory(folder.resolve("north"));
        assertThatThrownBy(() -> check(elsewhere.resolve("twin/plant.yml").toString(), elsewhere.resolve("output")))
                .hasMessageContaining("north");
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
        Site.small(folder.resolve("north")).write("logs/log.csv", LIKE_MACHINES);
        assertRefused("north/plant.yml", "moved");
        Command.run("run", folder.resolve("north/plant.yml"), "--output", output, "--moved")
                .succeeded();
        assertThat(command("run", "north").succeeded().err()).doesNotContain("a copy of");
    }
}
