package andal.cli;

import andal.ingest.cell.Quote;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** What {@code init} could not settle, each with the lines of the job file that answer it. */
final class Questions {
    private static final int MOST_LINES = 8;

    private final List<Question> open = new ArrayList<>();

    private record Question(String text, List<JobLine> answers) {}

    void ask(String text, List<JobLine> answers) {
        if (open.stream().noneMatch(question -> question.text().equals(text))) {
            open.add(new Question(text, answers));
        }
    }

    void ask(String text, JobLine answer) {
        ask(text, List.of(answer));
    }

    boolean areOpen() {
        return !open.isEmpty();
    }

    void print(Terminal terminal, String jobText) {
        if (open.isEmpty()) {
            terminal.say("No question is open.");
            return;
        }
        terminal.say("\nStill open. Edit the line in " + JobDraft.JOB
                + " if need be; one behind a # has no effect until you remove the #.");
        List<String> lines = jobText.lines().map(String::strip).toList();
        for (int i = 0; i < open.size(); i++) {
            terminal.say((i + 1) + ". " + open.get(i).text());
            List<JobLine> answers = open.get(i).answers();
            answers.stream()
                    .limit(MOST_LINES)
                    .map(answer -> answer.text(0).strip())
                    .forEach(line -> terminal.say("     line " + (lines.indexOf(line) + 1) + ":  " + line));
            if (answers.size() > MOST_LINES) {
                terminal.say("     and " + (answers.size() - MOST_LINES) + " more below these");
            }
        }
    }

    static String quoted(Collection<String> values) {
        return values.stream().map(value -> "\"" + Quote.of(value) + "\"").collect(Collectors.joining(", "));
    }
}
