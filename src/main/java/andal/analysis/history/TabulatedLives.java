package andal.analysis.history;

import andal.plant.AgeRow;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Life;
import andal.plant.LifetimeRow;
import andal.plant.Phrasebook;
import andal.plant.TableKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Takes lifetimes and ages tables as given. */
record TabulatedLives(Phrasebook words, Collection<Finding> findings) {
    private static final int FEWEST_TO_LOOK_SORTED = 5;

    void addLifetimes(HistoryDraft draft, List<LifetimeRow> rows) {
        draft.readFrom(TableKind.LIFETIMES);
        List<Life> lives = new ArrayList<>();
        for (LifetimeRow row : rows) {
            lives.addAll(Collections.nCopies(
                    row.count(), new Life(row.life(), row.failed(), row.source(), row.entry(), row.mode())));
            for (int i = 0; i < row.count() && row.failed(); i++) {
                draft.addFailure(row.repairHours());
            }
            // A tally has no order in time.
            if (row.count() > 1) {
                draft.forgetOrder();
            }
        }
        lives.forEach(draft::addLife);
        if (lives.stream().skip(1).anyMatch(life -> life.entry() > 0)) {
            // Only a position's first part can be old when it is first seen, so these are different units.
            draft.forgetOrder();
        } else if (looksSorted(lives)
                || looksSorted(lives.stream().filter(Life::failed).toList())) {
            draft.forgetOrder();
            findings.add(Finding.at(
                    FindingCode.SORTED_LIFETIMES,
                    rows.get(0).source(),
                    words.say(
                            "sorted-lifetimes",
                            draft.id().component(),
                            words.machine(draft.id().machine()))));
        }
    }

    void addAges(HistoryDraft draft, List<AgeRow> rows) {
        draft.readFrom(TableKind.AGES);
        List<AgeRow> failures = rows.stream()
                .filter(AgeRow::failed)
                .sorted(Comparator.comparingDouble(AgeRow::age))
                .toList();
        double previous = 0;
        for (AgeRow row : failures) {
            draft.addLife(new Life(row.age() - previous, true, row.source()));
            draft.addFailure(null);
            previous = row.age();
        }
        AgeRow end = rows.stream()
                .filter(row -> !row.failed())
                .max(Comparator.comparingDouble(AgeRow::age))
                .orElse(null);
        if (end != null && end.age() > previous) {
            draft.addLife(new Life(end.age() - previous, false, end.source()));
        } else if (end != null && end.age() < previous) {
            findings.add(Finding.at(
                    FindingCode.END_BEFORE_START,
                    end.source(),
                    words.say("end-before-failure", words.number(end.age(), 9), words.number(previous, 9))));
        }
    }

    private static boolean looksSorted(List<Life> lives) {
        boolean rises = false;
        boolean falls = false;
        for (int i = 1; i < lives.size(); i++) {
            rises |= lives.get(i).duration() > lives.get(i - 1).duration();
            falls |= lives.get(i).duration() < lives.get(i - 1).duration();
        }
        return lives.size() >= FEWEST_TO_LOOK_SORTED && !(rises && falls);
    }
}
