package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.planning.Spares;
import andal.planning.Stock;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the demand for spares, taking one part for each planned job and each failure. */
final class SparesPlanner {
    private final Map<ComponentId, Spares> byComponent = new HashMap<>();
    private final List<Stock> stocks = new ArrayList<>();

    private record User(
            ComponentId id,
            @Nullable String partNumber,
            @Nullable Double leadTime,
            double existing,
            double proposed) {}

    SparesPlanner(List<ComponentHistory> histories, List<ComponentResult> results) {
        Map<List<String>, List<User>> byPart = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            ComponentResult result = results.get(i);
            Double existing = demand(result.existing());
            Double proposed = demand(result.proposed().figures());
            if (existing != null && proposed != null && !histories.get(i).mixed()) {
                ComponentSettings settings = histories.get(i).settings();
                String part = settings.text(ComponentSetting.PART_NUMBER);
                byPart.computeIfAbsent(
                                part == null ? List.of(result.machine(), result.component()) : List.of(Names.key(part)),
                                key -> new ArrayList<>())
                        .add(new User(
                                result.id(),
                                part,
                                settings.number(ComponentSetting.LEAD_TIME_DAYS),
                                existing,
                                proposed));
            }
        }
        byPart.values().forEach(this::stock);
        stocks.sort(Comparator.comparingDouble(stock -> -stock.spares().yearlyDemand()));
    }

    /** Its own demand, with the stock that it shares. */
    @Nullable
    Spares of(ComponentId id) {
        return byComponent.get(id);
    }

    /** The largest demand first. */
    List<Stock> stocks() {
        return List.copyOf(stocks);
    }

    private void stock(List<User> users) {
        Double leadTime = users.stream()
                .map(User::leadTime)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        double existing = users.stream().mapToDouble(User::existing).sum();
        double proposed = users.stream().mapToDouble(User::proposed).sum();
        Spares shared =
                new Spares(proposed, Stock.level(proposed, leadTime), existing, Stock.level(existing, leadTime));
        stocks.add(new Stock(
                users.get(0).partNumber(), users.stream().map(User::id).toList(), leadTime, shared));
        users.forEach(user -> byComponent.put(
                user.id(), new Spares(user.proposed(), shared.stock(), user.existing(), shared.existingStock())));
    }

    private static @Nullable Double demand(PolicyFigures figures) {
        Double failures = figures.yearlyFailures();
        Double planned = figures.yearlyPlannedJobs();
        return failures == null || planned == null ? null : failures + planned;
    }
}
