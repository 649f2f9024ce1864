package andal.ingest.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes out a name as one text has it, without its typos, abbreviations, plurals and positions. */
final class Spelling {
    private final Sentence sentence;
    private final List<Slot> slots;

    Spelling(Sentence sentence) {
        this.sentence = sentence;
        this.slots = sentence.slots();
    }

    /** Empty where other words stand between the name's, or share a compound with them. */
    Optional<String> asWritten(List<Slot> name) {
        int from = name.stream().mapToInt(slots::indexOf).min().orElseThrow();
        int to = name.stream().mapToInt(slots::indexOf).max().orElseThrow();
        StringJoiner text = new StringJoiner(" ");
        for (int i = from; i <= to; i++) {
            Slot slot = slots.get(i);
            if (slot.group != name.get(0).group || (slot.kind.names() && !name.contains(slot))) {
                return Optional.empty();
            }
            boolean compound = sentence.grammar().compounds() && i < to && slots.get(i + 1).token == slot.token;
            if (compound) {
                int last = i;
                while (last < to && slots.get(last + 1).token == slot.token) {
                    last++;
                }
                text.add(compound(i, last));
                i = last;
            } else if (name.contains(slot) || slot.kind == Kind.LINK || slot.kind == Kind.ARTICLE) {
                text.add(slot.word.spelling());
            }
        }
        return Optional.of(text.toString());
    }

    /** With the word like "system" that stands beside it. */
    Optional<String> asSystem(List<Slot> name) {
        Sentence.Group group = sentence.groupOf(name.get(0));
        return slots.subList(group.from, group.to).stream()
                .filter(slot -> slot.kind == Kind.VAGUE)
                .findFirst()
                .flatMap(vague -> {
                    List<Slot> longer = new ArrayList<>(name);
                    longer.add(vague);
                    boolean beyondHead = slots.indexOf(vague) > slots.indexOf(name.get(0))
                            != sentence.grammar().headFirst();
                    return beyondHead || vague.token == name.get(0).token ? asWritten(longer) : Optional.empty();
                });
    }

    /** In the language's order, for words that the text has apart. */
    String assembled(List<Slot> name) {
        List<Slot> ordered = new ArrayList<>(name);
        if (!sentence.grammar().headFirst()) {
            Collections.reverse(ordered);
        }
        return ordered.stream().map(slot -> slot.word.spelling()).collect(Collectors.joining(" "));
    }

    /** A whole compound keeps its joints as typed. Part of one, as in "Motorlagerschaden", is put together anew. */
    private String compound(int first, int last) {
        int token = slots.get(first).token;
        boolean whole = (first == 0 || slots.get(first - 1).token != token)
                && (last == slots.size() - 1 || slots.get(last + 1).token != token);
        return whole
                ? slots.get(first).typed.replace(" ", "")
                : slots.subList(first, last + 1).stream()
                        .map(slot -> slot.word.spelling())
                        .collect(Collectors.joining());
    }
}
