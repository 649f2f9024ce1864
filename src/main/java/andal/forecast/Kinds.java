package andal.forecast;

import java.util.List;

/** Which parts are alike. */
final class Kinds {
    private Kinds() {}

    /** For each kind, the places of its parts in the list. */
    static int[][] members(List<PartLog> parts) {
        int[] sizes =
                new int[parts.stream().mapToInt(part -> part.kind + 1).max().orElse(0)];
        parts.forEach(part -> sizes[part.kind]++);
        int[][] members = new int[sizes.length][];
        for (int kind = 0; kind < sizes.length; kind++) {
            members[kind] = new int[sizes[kind]];
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            int kind = parts.get(i).kind;
            members[kind][--sizes[kind]] = i;
        }
        return members;
    }
}
