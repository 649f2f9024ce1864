package andal.ingest.header;

import andal.plant.LifeUnit;
import java.util.List;
import java.util.Map;

/**
 * What is known of a table's columns before its header is seen.
 *
 * @param columns as {@code input.columns} gives them
 * @param labels the text of {@link #SHEET} and {@link #FILE}, which may be named like columns
 * @param implied what the sheet's name gives for a column that the header lacks
 * @param typesExplained whether {@code input.types} has entries
 */
public record HeaderRules(
        Map<String, List<String>> columns,
        LifeUnit unit,
        Map<String, String> labels,
        Map<Column, String> implied,
        boolean typesExplained) {
    public static final String SHEET = "#sheet";
    public static final String FILE = "#file";

    public HeaderRules with(Map<String, List<String>> others) {
        return new HeaderRules(others, unit, labels, implied, typesExplained);
    }

    HeaderRules labelled(String sheet, String file) {
        return new HeaderRules(columns, unit, Map.of(SHEET, sheet, FILE, file), implied, typesExplained);
    }

    HeaderRules implying(Column column, String text) {
        return new HeaderRules(columns, unit, labels, Map.of(column, text), typesExplained);
    }
}
