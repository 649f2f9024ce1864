package andal.ingest;

/**
 * A version of a file and what it holds.
 *
 * @param name as readers see it: the file's name, with as many folders as it takes to tell it from another
 */
public record ReadFile(SourceFile source, String name, ParsedFile parsed) {}
