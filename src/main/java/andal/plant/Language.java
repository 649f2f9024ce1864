package andal.plant;

import java.util.Locale;

/** The language of the report. */
public enum Language implements Keyed {
    EN,
    ID;

    public Locale locale() {
        return Locale.forLanguageTag(key());
    }
}
