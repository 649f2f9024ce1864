package andal.borrowing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weighs a grid of curves and mean lives for each part: its own likelihood, times what its like parts say, times what the
 * plant's other kinds show to be usual. Nothing is random, and the cost is linear in the parts.
 */
public final class Borrowing {
    private final Levels levels;
    private final List<List<Integer>> positions;
    private final List<List<OwnEvidence>> kinds;
    private final UsualLevels usualLevels;
    private final PlantMix plantMix;

    private Borrowing(List<PartRecord> parts, double yardstick) {
        this.levels = Levels.spanning(parts, yardstick);
        List<OwnEvidence> evidence =
                parts.parallelStream().map(part -> OwnEvidence.of(part, levels)).toList();
        Map<Object, List<Integer>> byKind = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            byKind.computeIfAbsent(parts.get(i).kind(), kind -> new ArrayList<>())
                    .add(i);
        }
        this.positions = List.copyOf(byKind.values());
        this.kinds = positions.stream()
                .map(members -> members.stream().map(evidence::get).toList())
                .toList();
        this.usualLevels = new UsualLevels(kinds, levels.count());
        this.plantMix = new PlantMix(kinds, usualLevels);
    }

    /**
     * Each part's plausible curves, in the parts' order. No record may be empty.
     *
     * @param yardstick any fixed length of time, such as a year, to which the grid is tied
     */
    public static List<PlausibleCurves> among(List<PartRecord> parts, double yardstick) {
        if (parts.isEmpty()) {
            return List.of();
        }
        Borrowing borrowing = new Borrowing(parts, yardstick);

        PlausibleCurves[] curves = new PlausibleCurves[parts.size()];
        IntStream.range(0, borrowing.kinds.size()).parallel().forEach(kind -> borrowing.weigh(kind, curves));
        return List.of(curves);
    }

    /** One part's plausible curves from its own record alone. */
    public static PlausibleCurves alone(PartRecord part, double yardstick) {
        return among(List.of(part), yardstick).get(0);
    }

    /** At most so many, evenly spaced. */
    static <T> List<T> evenly(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * all.size() / most)))
                        .toList();
    }

    private void weigh(int kind, PlausibleCurves[] curves) {
        List<OwnEvidence> members = kinds.get(kind);
        Mix mix = plantMix.without(kind);
        UsualLevels.Prior usual = usualLevels.without(kind);
        Kinship kinship = members.size() > 1 ? new Kinship(members, mix, usual) : null;
        IntStream.range(0, members.size())
                .parallel()
                .forEach(i -> curves[positions.get(kind).get(i)] =
                        weigh(members.get(i), kinship, mix, usual.of(members.get(i))));
    }

    private PlausibleCurves weigh(OwnEvidence member, @Nullable Kinship kinship, Mix mix, double[] usual) {
        Cells likelihood = member.onCells();
        Cells prior = likelihood.blank();
        double alike = 0;
        if (kinship == null) {
            prior.addProducts(mix.curves, usual);
        } else {
            alike = kinship.inform(likelihood, usual, prior);
        }
        return new PlausibleCurves(new Condenser(levels).curves(member, prior), alike);
    }
}
