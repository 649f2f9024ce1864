package andal.report.pdf;

import andal.plant.BadInputException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.SimpleJasperReportsContext;
import net.sf.jasperreports.engine.fonts.FontFamily;
import net.sf.jasperreports.engine.fonts.FontSet;
import net.sf.jasperreports.engine.fonts.SimpleFontFace;
import net.sf.jasperreports.engine.fonts.SimpleFontFamily;
import net.sf.jasperreports.engine.fonts.SimpleFontSet;
import net.sf.jasperreports.engine.fonts.SimpleFontSetFamily;

/** The report's one typeface, and behind it the fonts that a user adds. No font of the system is ever used. */
public final class Typeface {
    /** The font name in the templates. */
    private static final String NAME = "Report";

    private static final String REGULAR = "net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf";
    private static final String BOLD = "net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed-Bold.ttf";
    private static final String FONT_CONFIGURATION = "sun.awt.fontconfig";
    private static final int BOX = '□';

    private final List<Path> files;
    private final List<Font> fonts = new ArrayList<>();
    private final SimpleJasperReportsContext context = new SimpleJasperReportsContext();

    /** Loaded once, and only when first needed. */
    private static final class Bundled {
        static final Font FONT = load(REGULAR);
        static final Font STRONG = load(BOLD);

        private static Font load(String name) {
            try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream("/" + name))) {
                bypassSystemFonts();
                return Font.createFont(Font.TRUETYPE_FONT, in);
            } catch (IOException | FontFormatException fault) {
                throw new IllegalStateException("The bundled font cannot be loaded", fault);
            }
        }

        /** On a server without fontconfig, Java reads no font at all unless it is given a configuration of its own. */
        private static void bypassSystemFonts() throws IOException {
            System.setProperty("java.awt.headless", "true");
            if (System.getProperty(FONT_CONFIGURATION) == null
                    && System.getProperty("os.name", "").startsWith("Linux")) {
                Path file = Files.writeString(
                        Files.createTempFile("andal-fonts", ".properties"), "version=1\nsequence.allfonts=default\n");
                file.toFile().deleteOnExit();
                System.setProperty(FONT_CONFIGURATION, file.toString());
            }
        }
    }

    public Typeface(List<Path> added) {
        this.files = added;
        fonts.add(Bundled.FONT);
        for (Path file : added) {
            try {
                if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.[ot]tf")) {
                    throw new FontFormatException("not .ttf or .otf");
                }
                fonts.add(Font.createFont(Font.TRUETYPE_FONT, file.toFile()));
            } catch (IOException | FontFormatException fault) {
                throw new BadInputException(
                        file + ": report.fonts needs a TrueType font (.ttf), and this is none.", fault);
            }
        }
        register();
    }

    public List<Font> fonts() {
        return List.copyOf(fonts);
    }

    /** The same, with the typeface in bold. */
    public List<Font> boldFonts() {
        return Stream.concat(Stream.of(Bundled.STRONG), fonts.stream().skip(1)).toList();
    }

    /** The characters of a text that no font has. */
    public String lacking(String text) {
        return text.codePoints()
                .filter(character -> !has(character))
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** With a box for each such character, since PDF/A forbids a missing glyph. */
    public String printable(String text) {
        return text.codePoints().allMatch(this::has)
                ? text
                : text.codePoints()
                        .map(character -> has(character) ? character : BOX)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }

    private boolean has(int character) {
        return (character >= ' ' && character < 127)
                || character == '\n'
                || fonts.stream().anyMatch(font -> font.canDisplay(character));
    }

    /** What JasperReports needs to find these fonts. */
    SimpleJasperReportsContext context() {
        return context;
    }

    /** Each font also goes by its own name, which is how a chart's text finds it. */
    private void register() {
        context.setProperty("net.sf.jasperreports.default.font.name", NAME);
        SimpleFontFace bold = face(BOLD);
        List<FontFamily> families = new ArrayList<>(List.of(family(fonts.get(0).getName(), face(REGULAR), bold)));
        for (int i = 0; i < files.size(); i++) {
            SimpleFontFace only = face(files.get(i).toString());
            families.add(family(fonts.get(i + 1).getName(), only, only));
        }
        SimpleFontSet set = new SimpleFontSet();
        set.setName(NAME);
        for (FontFamily family : families) {
            SimpleFontSetFamily member = new SimpleFontSetFamily();
            member.setFamilyName(family.getName());
            member.setPrimary(family.getName().equals(families.get(0).getName()));
            set.addFamily(member);
        }
        if (files.isEmpty()) {
            // A set chooses a font for every character, which one font alone need not pay for.
            SimpleFontFamily alone = (SimpleFontFamily) ((SimpleFontFamily) families.get(0)).clone();
            alone.setName(NAME);
            families.add(alone);
        } else {
            context.setExtensions(FontSet.class, List.of(set));
        }
        families.add(family(Bundled.STRONG.getName(), bold, bold));
        context.setExtensions(FontFamily.class, families);
    }

    private SimpleFontFamily family(String name, SimpleFontFace regular, SimpleFontFace bold) {
        SimpleFontFamily family = new SimpleFontFamily(context);
        family.setName(name);
        family.setNormalFace(regular);
        family.setBoldFace(bold);
        family.setPdfEncoding("Identity-H");
        family.setPdfEmbedded(true);
        return family;
    }

    /** Reads the whole font, so the families share their faces. */
    private SimpleFontFace face(String location) {
        SimpleFontFace face = new SimpleFontFace(context);
        face.setTtf(location);
        return face;
    }
}
