package andal.job;

import andal.plant.ArchiveSettings;

/** The section that says how archives are signed and kept. */
final class ArchiveSection {
    private ArchiveSection() {}

    static ArchiveSettings read(Section archive) {
        archive.allowing("signing-key", "pack");
        return new ArchiveSettings(
                archive.find("signing-key").map(Value::path).orElse(null),
                archive.find("pack").map(Value::flag).orElse(ArchiveSettings.DEFAULT.pack()));
    }
}
