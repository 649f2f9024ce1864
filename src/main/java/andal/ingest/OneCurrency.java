package andal.ingest;

import andal.ingest.cell.MoneyText;
import andal.ingest.vocabulary.Currencies;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two currencies from being added. Costs in the job's, or else in the commonest, stay. Others are converted at the job's
 * rates, and left out where it has none. A cost that names no currency is in the one that stays.
 */
final class OneCurrency {
    private final Phrasebook words;
    private final Map<String, Double> rates = new HashMap<>();
    /** By what a row names, the currency that this is: $ may be the USD of other rows. */
    private final Map<String, String> resolved = new HashMap<>();

    private final Map<String, Tally> tallies = new TreeMap<>();
    private final @Nullable String kept;

    private record Tally(int rows, double amount) {
        Tally plus(Tally other) {
            return new Tally(rows + other.rows, amount + other.amount);
        }
    }

    OneCurrency(JobSettings job, List<ReadFile> versions, Collection<ParsedFile> newest, Phrasebook words) {
        this.words = words;
        Set<String> named = versions.stream()
                .flatMap(version -> version.parsed().events().stream())
                .map(Event::currency)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        String ofJob = job.currency() == null
                ? null
                : MoneyText.currency(job.currency().toUpperCase(Locale.ROOT));
        List<String> known = new ArrayList<>();
        if (ofJob != null) {
            known.add(ofJob);
        }
        job.input().answers().exchangeRates().keySet().forEach(name -> known.add(canonical(name)));
        known.addAll(named);
        named.forEach(name -> resolved.put(name, Currencies.among(name, known)));
        job.input()
                .answers()
                .exchangeRates()
                .forEach((name, rate) -> rates.put(Currencies.among(canonical(name), known), rate));
        if (!named.isEmpty()) {
            newest.forEach(file -> file.events().forEach(this::count));
        }
        this.kept = ofJob != null
                ? Currencies.among(ofJob, known)
                : tallies.keySet().stream()
                        .filter(name -> !rates.containsKey(name))
                        .max(Comparator.comparing(name ->
                                Objects.requireNonNull(tallies.get(name)).rows()))
                        .orElse(null);
    }

    ParsedFile settle(ParsedFile file) {
        if (resolved.values().stream().allMatch(name -> name.equals(kept))) {
            return file;
        }
        ParsedFile settled =
                file.withEvents(file.events().stream().map(this::convert).toList());
        boolean loses = file.events().stream().anyMatch(event -> counts(event) && isLeftOut(currencyOf(event)));
        return loses ? settled.withRemarks(List.of(doubt())) : settled;
    }

    private Event convert(Event event) {
        String currency = currencyOf(event);
        Double cost = event.cost();
        if (currency == null || cost == null || cost == 0 || currency.equals(kept)) {
            return event;
        }
        Double rate = rates.get(currency);
        return event.costing(rate == null ? null : cost * rate, kept);
    }

    private Finding doubt() {
        List<String> lost = resolved.values().stream()
                .filter(this::isLeftOut)
                .distinct()
                .sorted()
                .toList();
        int rows = lost.stream()
                .map(tallies::get)
                .filter(Objects::nonNull)
                .mapToInt(Tally::rows)
                .sum();
        return Finding.general(
                FindingCode.MIXED_CURRENCIES,
                words.say(
                        tallies.size() > 1 ? "mixed-currencies" : "foreign-currency",
                        words.say(rows == 1 ? "rows.one" : "rows.many", words.count(rows)),
                        tallies.entrySet().stream()
                                .map(tally -> tally.getKey() + " "
                                        + words.count(
                                                Math.round(tally.getValue().amount())))
                                .collect(Collectors.joining("; ")),
                        String.valueOf(kept),
                        lost.stream().map(name -> name + ": RATE").collect(Collectors.joining(", "))));
    }

    private void count(Event event) {
        String currency = currencyOf(event);
        if (currency != null && counts(event)) {
            tallies.merge(currency, new Tally(1, Objects.requireNonNull(event.cost())), Tally::plus);
        }
    }

    private static boolean counts(Event event) {
        return event.type() != EventType.IGNORE && event.cost() != null && event.cost() != 0;
    }

    private boolean isLeftOut(@Nullable String currency) {
        return currency != null && !currency.equals(kept) && !rates.containsKey(currency);
    }

    private @Nullable String currencyOf(Event event) {
        return event.currency() == null ? null : resolved.get(event.currency());
    }

    private static String canonical(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return Objects.requireNonNullElse(Currencies.named(upper), upper);
    }
}
