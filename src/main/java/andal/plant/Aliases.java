package andal.plant;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The job's {@code input.aliases}: replaces a name by the one it stands for, whatever its case or spacing. */
public final class Aliases implements UnaryOperator<String> {
    private final Map<String, String> byKey = new HashMap<>();

    public Aliases(Map<String, String> aliases) {
        aliases.forEach((alias, name) -> byKey.put(Names.key(alias), name));
    }

    @Override
    public String apply(String name) {
        String resolved = name;
        // An alias may name another alias; the bound ends a circle.
        for (int i = 0; i < byKey.size(); i++) {
            String next = byKey.get(Names.key(resolved));
            if (next == null || next.equals(resolved)) {
                break;
            }
            resolved = next;
        }
        return resolved;
    }
}
