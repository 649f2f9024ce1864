package andal.archive.compare;

import com.lowagie.text.pdf.PRIndirectReference;
import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares what two PDFs show. Their bytes differ between Java versions, which compress and describe colours differently. */
final class Documents {
    /** A stream's length, the colour profile, and the way back up from a page. */
    private static final Set<PdfName> PASSED_OVER = Set.of(PdfName.LENGTH, PdfName.DESTOUTPUTPROFILE, PdfName.PARENT);

    /** The pairs of objects already compared, since pages share their fonts. */
    private final Set<String> visited = new HashSet<>();

    private Documents() {}

    static Optional<String> firstDifference(byte[] archived, byte[] repeated) throws IOException {
        try (PdfReader one = new PdfReader(archived);
                PdfReader other = new PdfReader(repeated)) {
            if (one.isRebuilt() || one.getNumberOfPages() != other.getNumberOfPages()) {
                return Optional.of(one.isRebuilt() ? "in its structure" : "in its number of pages");
            }
            Documents documents = new Documents();
            for (int page = 1; page <= other.getNumberOfPages(); page++) {
                if (!documents.same(one.getPageOrigRef(page), other.getPageOrigRef(page))) {
                    return Optional.of("on page " + page);
                }
            }
            return documents.same(one.getCatalog(), other.getCatalog())
                    ? Optional.empty()
                    : Optional.of("outside its pages");
        }
    }

    private boolean same(@Nullable PdfObject one, @Nullable PdfObject other) throws IOException {
        if (one == null || other == null || one.type() != other.type()) {
            return one == null && other == null;
        }
        if (one instanceof PRIndirectReference link && other instanceof PRIndirectReference otherLink) {
            return !visited.add(link.getNumber() + " " + otherLink.getNumber())
                    || same(PdfReader.getPdfObject(link), PdfReader.getPdfObject(otherLink));
        }
        if (one instanceof PdfDictionary entries && other instanceof PdfDictionary otherEntries) {
            return sameEntries(entries, otherEntries) && sameContent(entries, otherEntries);
        }
        if (one instanceof PdfArray items && other instanceof PdfArray otherItems) {
            return sameItems(items, otherItems);
        }
        return (one instanceof PdfNumber number && other instanceof PdfNumber otherNumber)
                ? Rounding.POINTS.agree(number.doubleValue(), otherNumber.doubleValue())
                : Arrays.equals(one.getBytes(), other.getBytes());
    }

    private boolean sameEntries(PdfDictionary one, PdfDictionary other) throws IOException {
        boolean same = one.getKeys().equals(other.getKeys());
        for (PdfName key : other.getKeys()) {
            same = same && (PASSED_OVER.contains(key) || same(one.get(key), other.get(key)));
        }
        return same;
    }

    private boolean sameItems(PdfArray one, PdfArray other) throws IOException {
        boolean same = one.size() == other.size();
        for (int i = 0; same && i < one.size(); i++) {
            same = same(one.getPdfObject(i), other.getPdfObject(i));
        }
        return same;
    }

    /** A JPEG logo has a filter that the reader cannot undo, and is embedded as it came. */
    private static boolean sameContent(PdfDictionary one, PdfDictionary other) throws IOException {
        return !(one instanceof PRStream stream && other instanceof PRStream otherStream)
                || Arrays.equals(PdfReader.getStreamBytesRaw(stream), PdfReader.getStreamBytesRaw(otherStream))
                || Rounding.POINTS.firstDifference(
                                PdfReader.getStreamBytes(stream), PdfReader.getStreamBytes(otherStream))
                        < 0;
    }
}
