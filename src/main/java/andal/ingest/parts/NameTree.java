package andal.ingest.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The names in a log, from the general to the particular: hose, then cylinder hose, then lift cylinder hose. It decides
 * which of them are parts of their own and which are one part under several names.
 */
final class NameTree {
    /** A qualifier with this share of all qualifiers has no rival, so the bare word means the same thing. */
    private static final double UNRIVALLED = 0.8;
    /** It must also be common beside the bare word, or it marks an exception, as "grease pump" does among pumps. */
    private static final double USUAL = 0.25;

    private static final double RAREST_BRANCH = 0.02;
    private static final double EASED = 0.6;
    private static final int MIXTURE = 5;

    private final Map<String, NameTree> branches = new TreeMap<>();
    private final Tally machines = new Tally();
    /** How the log writes it, where its words stand together. */
    private final Tally spellings = new Tally();

    private final Tally assembled = new Tally();
    private final Tally systemNames = new Tally();
    /** It is a name of one word. */
    private boolean head;

    private boolean minor;
    private boolean assembly;
    /** "Hydraulic" is no name without "system". */
    private boolean standsAlone;

    /**
     * A phrase and its part.
     *
     * @param machine the only one that it is for; empty for all
     * @param mixed the part gathers several rare ones, so its positions would tell nothing apart
     */
    record Line(String phrase, String part, String machine, boolean mixed) {}

    void add(List<Slot> name, LogStudy.Studied studied) {
        NameTree node = this;
        int rows = studied.text().rows();
        for (int length = 1; length <= name.size(); length++) {
            List<Slot> words = name.subList(0, length);
            node = node.branches.computeIfAbsent(name.get(length - 1).word.key(), any -> new NameTree());
            node.head = length == 1;
            node.minor = length == 1 && name.get(0).kind == Kind.MINOR;
            node.assembly = length == 1 && name.get(0).word.kind() == Kind.ASSEMBLY;
            node.standsAlone = length > 1 || name.get(0).word.kind().canHead();
            node.machines.add(studied.text().machine(), rows);
            Spelling spelling = new Spelling(studied.sentence());
            NameTree here = node;
            spelling.asWritten(words).ifPresent(text -> here.spellings.add(text, rows));
            spelling.asSystem(words).ifPresent(text -> here.systemNames.add(text, rows));
            node.assembled.add(spelling.assembled(words), rows);
        }
    }

    /** The lines for all parts that have at least so many rows. */
    List<Line> lines(int leastRows) {
        List<Line> lines = new ArrayList<>();
        branches.values().stream()
                .filter(word -> word.rows() >= eased(leastRows))
                .forEach(word -> word.addLines(leastRows, null, lines));
        return lines;
    }

    /** Returns the part that the bare phrase goes to, which is {@code merged} where the name above has settled that. */
    private String addLines(int leastRows, @Nullable String merged, List<Line> lines) {
        List<NameTree> frequent = frequentBranches(leastRows);
        int qualified = branches.values().stream().mapToInt(NameTree::rows).sum();
        NameTree usual =
                !frequent.isEmpty() && isUsual(frequent.get(0).rows(), qualified, rows()) ? frequent.get(0) : null;
        boolean namedByUsual =
                merged == null && usual != null && (2 * usual.rows() > rows() || (head && usual.rows() == qualified));
        String part = merged == null ? name() : merged;
        Map<NameTree, String> parts = new HashMap<>();
        for (NameTree branch : frequent) {
            parts.put(branch, branch.addLines(leastRows, (branch.equals(usual) && !namedByUsual) ? part : null, lines));
        }
        part = parts.getOrDefault(usual, part);
        if (!minor) {
            lines.add(new Line(phrase(), part, "", part.equals(name()) && isMixed(frequent)));
            addMachineLines(frequent, parts, part, lines);
        }
        return part;
    }

    /** "Pump" alone says less than "hose" alone, so its kinds need fewer rows. */
    private List<NameTree> frequentBranches(int leastRows) {
        double needed = Math.max(assembly ? eased(leastRows) : leastRows, RAREST_BRANCH * rows());
        return branches.values().stream()
                .filter(branch -> branch.rows() >= needed && branch.isWritten())
                .sorted(Comparator.comparingInt(branch -> -branch.rows()))
                .toList();
    }

    /** On a machine with only one kind of belt, "belt" is that one. */
    private void addMachineLines(
            List<NameTree> frequent, Map<NameTree, String> parts, String general, List<Line> lines) {
        Tally qualified = new Tally();
        branches.values().forEach(branch -> branch.machines.counts().forEach(qualified::add));
        for (NameTree branch : frequent) {
            String part = parts.getOrDefault(branch, general);
            branch.machines.counts().forEach((machine, rows) -> {
                boolean hasBareRows = machines.of(machine) > qualified.of(machine);
                if (!machine.isEmpty()
                        && rows > 1
                        && hasBareRows
                        && !part.equals(general)
                        && isUsual(rows, qualified.of(machine), machines.of(machine))) {
                    lines.add(new Line(phrase(), part, machine, false));
                }
            });
        }
    }

    private boolean isMixed(List<NameTree> frequent) {
        List<NameTree> rare = branches.values().stream()
                .filter(branch -> branch.isWritten() && !frequent.contains(branch))
                .toList();
        int left = rows() - frequent.stream().mapToInt(NameTree::rows).sum();
        return rare.size() >= MIXTURE
                && 2 * rare.stream().mapToInt(NameTree::rows).sum() > left;
    }

    /** For a line without which its rows would go to no part or to a vague one. */
    private static double eased(int leastRows) {
        return Math.max(2, EASED * leastRows);
    }

    private static boolean isUsual(int rows, int qualified, int all) {
        return rows >= UNRIVALLED * qualified && rows >= USUAL * all;
    }

    private int rows() {
        return machines.total();
    }

    /** Words that never stand together are a part and its whereabouts, and no name. */
    private boolean isWritten() {
        return spellings.total() > 0;
    }

    private String phrase() {
        return isWritten() ? spellings.commonest() : assembled.commonest();
    }

    private String name() {
        return PartName.capitalised(
                systemNames.total() >= (standsAlone ? USUAL * rows() / 2 : 1) ? systemNames.commonest() : phrase());
    }
}
