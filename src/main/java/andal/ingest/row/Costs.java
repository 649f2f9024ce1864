package andal.ingest.row;

import andal.ingest.cell.MoneyText;
import andal.ingest.cell.Quote;
import andal.ingest.header.Column;
import andal.ingest.vocabulary.Currencies;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row's cost, and the currency that it is in. */
final class Costs {
    private Costs() {}

    /** Several columns, such as labour and materials, are added up if they are in one currency. */
    static @Nullable Double amount(RowValues values) throws UnreadableRow {
        Column column = column(values);
        Double total = null;
        String first = "";
        for (int index : values.header().columns(column)) {
            Double amount = values.amount(index);
            if (amount != null) {
                String currency =
                        values.header().columns(column).size() > 1 && amount != 0 ? currency(values, index) : "";
                if (!first.isEmpty() && !currency.isEmpty() && !currency.equals(first)) {
                    throw values.reject("row.currencies", column);
                }
                first = first.isEmpty() ? currency : first;
                total = total == null ? amount : total + amount;
            }
        }
        return total;
    }

    /** Empty where nothing names it. */
    static String currency(RowValues values) {
        List<Integer> indexes = values.header().columns(column(values));
        for (int index : indexes) {
            String cell = values.row().cell(index);
            String currency = indexes.size() == 1 || Codes.isFigure(cell) ? currency(values, index) : "";
            if (!currency.isEmpty()) {
                return currency;
            }
        }
        return "";
    }

    /** The cell's own comes first, then the header's, and last a column of currencies, which may speak of another amount. */
    private static String currency(RowValues values, int index) {
        String own = MoneyText.currency(values.row().cell(index));
        String ofHeader = values.header().heading(index).currency();
        String beside = values.text(Column.CURRENCY);
        String general = ofHeader != null || beside.isEmpty()
                ? Objects.requireNonNullElse(ofHeader, "")
                : Objects.requireNonNullElse(
                        Currencies.named(beside), Quote.of(beside).toUpperCase(Locale.ROOT));
        return own == null ? general : Currencies.among(own, List.of(general));
    }

    private static Column column(RowValues values) {
        return values.header().has(Column.FOREIGN_COST)
                        && !Codes.isFigure(values.text(Column.COST))
                        && !values.text(Column.FOREIGN_COST).isEmpty()
                ? Column.FOREIGN_COST
                : Column.COST;
    }
}
