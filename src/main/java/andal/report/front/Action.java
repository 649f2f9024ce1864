package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.report.Instruction;
import andal.report.wording.LikeParts;
import java.util.List;

/**
 * A thing to do.
 *
 * @param about the components that it concerns, so that none is the subject of two
 */
record Action(Instruction instruction, List<ComponentResult> about) {
    static Action general(String lead, String detail) {
        return new Action(new Instruction(lead, detail), List.of());
    }

    static Action on(LikeParts parts, String lead, String detail) {
        return new Action(new Instruction(lead, detail), parts.members());
    }
}
