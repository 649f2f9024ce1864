package andal.ingest.vocabulary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits text into words that case, accents and punctuation no longer tell apart. */
public final class Words {
    private Words() {}

    /** A capital after a small letter starts a word too, as in ActualStart. */
    public static List<String> of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        int before = ' ';
        for (int i = 0; i < plain.length(); i += Character.charCount(plain.codePointAt(i))) {
            int letter = plain.codePointAt(i);
            if (!isMark(letter)) {
                boolean inWord = Character.isLetterOrDigit(letter);
                if (!inWord || (Character.isUpperCase(letter) && Character.isLowerCase(before))) {
                    finish(word, words);
                }
                if (inWord) {
                    word.appendCodePoint(letter);
                }
                before = letter;
            }
        }
        finish(word, words);
        return words;
    }

    /** Letters and digits alone, in lower case. */
    public static String squash(String text) {
        char[] kept = new char[text.length()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            char letter = text.charAt(i);
            if (letter > 127) {
                return String.join("", of(text));
            }
            if (Character.isLetterOrDigit(letter)) {
                kept[count++] = Character.toLowerCase(letter);
            }
        }
        return new String(kept, 0, count);
    }

    /** Whether the word is in a script that leaves no spaces, so that it may stand inside a longer one. */
    public static boolean isUnspaced(String word) {
        return !word.isEmpty()
                && word.charAt(0) >= '\u0E00'
                && (word.charAt(0) < '\u1E00' || word.charAt(0) >= '\u2E80');
    }

    private static boolean isMark(int letter) {
        int type = Character.getType(letter);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    private static void finish(StringBuilder word, List<String> words) {
        if (word.length() > 0) {
            words.add(word.toString().toLowerCase(Locale.ROOT).replace("ß", "ss"));
            word.setLength(0);
        }
    }
}
