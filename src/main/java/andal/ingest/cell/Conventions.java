package andal.ingest.cell;

import andal.plant.InputSettings;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import andal.plant.InputSettings.DurationUnit;
import andal.plant.InputSettings.FileEntry;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The habits of a file that no single cell need reveal. Each is null while unknown.
 *
 * @param entry its entry of {@code input.files}, kept so that it is still read alike once it has left that list
 */
public record Conventions(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable DurationUnit durationUnit,
        @Nullable FileEntry entry) {
    public static final Conventions UNKNOWN = new Conventions(null, null, null);

    public Conventions(
            @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark, @Nullable DurationUnit durationUnit) {
        this(dateOrder, decimalMark, durationUnit, null);
    }

    public Conventions under(@Nullable FileEntry own) {
        return new Conventions(dateOrder, decimalMark, durationUnit, own);
    }

    public static Conventions of(InputSettings input) {
        return new Conventions(input.dateOrder(), input.decimalMark(), input.durationUnit());
    }

    /** What the files agree on, among those that show anything. */
    public static Conventions agreed(List<Conventions> files) {
        return new Conventions(
                only(files, Conventions::dateOrder),
                only(files, Conventions::decimalMark),
                only(files, Conventions::durationUnit));
    }

    public Conventions orElse(Conventions weaker) {
        return new Conventions(
                dateOrder == null ? weaker.dateOrder : dateOrder,
                decimalMark == null ? weaker.decimalMark : decimalMark,
                durationUnit == null ? weaker.durationUnit : durationUnit,
                entry == null ? weaker.entry : entry);
    }

    private static <T> @Nullable T only(List<Conventions> files, Function<Conventions, @Nullable T> habit) {
        List<@Nullable T> shown =
                files.stream().map(habit).filter(Objects::nonNull).distinct().toList();
        return shown.size() == 1 ? shown.get(0) : null;
    }
}
