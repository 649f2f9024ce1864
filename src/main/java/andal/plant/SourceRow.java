package andal.plant;

/**
 * Where a fact was read.
 *
 * @param file the file's name for readers, never an absolute path
 * @param row the row as a spreadsheet numbers it, from 1
 */
public record SourceRow(String file, int row) {}
