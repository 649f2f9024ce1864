package andal.ingest.header;

import andal.ingest.table.Table;
import andal.ingest.table.Tables;
import andal.plant.InputSettings;
import andal.plant.LifeUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The tables of a file, each with its header.
 *
 * @param unheaded those in which no row makes a log, a lifetimes table or an ages table
 */
public record HeadedFile(Map<Table, Header> headers, List<Table> unheaded, HeaderRules rules) {
    public static HeadedFile open(String name, byte[] content, InputSettings input, LifeUnit unit) {
        String stem = name.replaceFirst(".*/", "").replaceFirst("(\\.\\w{2,4})?(\\.gz)?$", "");
        HeaderRules general = new HeaderRules(
                        input.columns(),
                        unit,
                        Map.of(),
                        Map.of(),
                        !input.types().isEmpty())
                .labelled(stem, stem);
        Map<Table, Header> headers = new LinkedHashMap<>();
        Map<Table, HeaderRules> rules = new HashMap<>();
        List<Table> unheaded = new ArrayList<>();
        for (Table table : Tables.open(
                name,
                content,
                input.encoding(),
                input.sheet(),
                row -> HeaderSearch.mayBeHeader(row) ? new Header(row, general, List.of()).score() : 0)) {
            HeaderRules own = general.labelled(Objects.requireNonNullElse(table.sheet(), stem), stem);
            rules.put(table, own);
            HeaderSearch.find(table.topRows(), own)
                    .filter(header ->
                            header.kind() != null || !header.intervalBounds().isEmpty())
                    .ifPresentOrElse(header -> headers.put(table, header), () -> unheaded.add(table));
        }
        SheetNames.imply(headers, rules);
        return new HeadedFile(headers, unheaded, general);
    }
}
