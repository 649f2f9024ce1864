package andal.report.manager;

import andal.analysis.review.FollowUp;
import andal.analysis.review.Review;
import andal.report.Display;
import andal.report.pdf.Block;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import andal.report.wording.FollowUpWording;
import andal.report.wording.GridBuilder;
import andal.report.wording.LikeParts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What became of the advice of earlier reports. */
record EarlierAdvice(Catalogue parts, Economy economy) {
    private static final int ROWS = 6;

    /** Like parts that got the same advice in the same report, and did the same with it. */
    private record Followed(LikeParts members, List<FollowUp.Item> items) {
        FollowUp.Item first() {
            return items.get(0);
        }

        @Nullable
        Double sum(Function<FollowUp.Effect, @Nullable Double> figure) {
            return items.stream()
                    .flatMap(item -> Stream.ofNullable(item.effect()))
                    .map(figure)
                    .filter(Objects::nonNull)
                    .reduce(Double::sum)
                    .orElse(null);
        }
    }

    List<Block> blocks() {
        Review review = parts.result().review();
        return review == null ? List.of() : followUp(review.followUp());
    }

    private List<Block> followUp(FollowUp followUp) {
        Display display = economy.display();
        AdviceWording words = new AdviceWording(display, parts);
        List<Followed> rows = followUp.items().stream()
                .filter(item -> item.status() != FollowUp.Status.NEW
                        && parts.find(item.id()).isPresent())
                .collect(Collectors.groupingBy(
                        item -> Arrays.asList(
                                parts.likeName(parts.get(item.id())),
                                item.status(),
                                item.advice().policy(),
                                item.advice().interval()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(items -> new Followed(
                        new LikeParts(
                                parts.likeName(parts.get(items.get(0).id())),
                                items.stream().map(item -> parts.get(item.id())).toList()),
                        items))
                .toList();
        Display.Magnitude money = display.magnitude(rows.stream().map(row -> row.sum(FollowUp.Effect::costExpected)));
        String taken = new FollowUpWording(display, followUp).taken();
        return new GridBuilder<>(display, rows)
                .limit(economy.rows(ROWS))
                .title(display.say("follow.title"))
                .introduction(Display.sentences(
                        taken,
                        taken.isEmpty() ? "" : display.say("follow.luck"),
                        display.say(
                                "follow.counts",
                                display.count(followUp.notTaken()),
                                display.count(followUp.tooEarly()))))
                .words(display.say("head.parts"), row -> row.members().label(display))
                .words(
                        display.say("head.advice"),
                        row -> words.plan(
                                row.members().first().basis(),
                                row.first().advice().policy(),
                                row.first().advice().interval()))
                .figures(
                        display.say("column.advised"),
                        row -> display.monthOfYear(row.first().advice().period()))
                .words(
                        display.say("head.status"),
                        row -> display.word("status", row.first().status()))
                .figures(
                        display.say("head.failures-before"),
                        row -> display.about(row.sum(FollowUp.Effect::failuresBefore)))
                .figures(
                        display.say("follow.expected"),
                        row -> display.about(row.sum(FollowUp.Effect::failuresExpected)))
                .figures(
                        display.say("head.failures-after"),
                        row -> display.about(row.sum(effect -> (double) effect.failures())))
                .figures(
                        display.inMoney("head.cost-without", money),
                        row -> display.amount(row.sum(FollowUp.Effect::costExpected), null, money))
                .figures(
                        display.say("head.cost-after"),
                        row -> display.amount(row.sum(FollowUp.Effect::cost), null, money))
                .build();
    }
}
