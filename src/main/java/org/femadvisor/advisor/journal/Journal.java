package org.femadvisor.advisor.journal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.femadvisor.format.output.RunFolder;

/**
 * A journal as it has been read back.
 *
 * @param lineCount of its whole lines, which include those that give no entry
 * @param entries in the order of their lines
 */
public record Journal(Path path, int lineCount, JournalEntry.Header header, List<JournalEntry> entries) {
    public static final String FILE_NAME = RunFolder.JOURNAL;

    /** It changes only if an older reader would misunderstand a journal. New fields and new types of line leave it. */
    static final int FORMAT = 1;

    public <T extends JournalEntry> List<T> entries(Class<T> kind) {
        return entries.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Empty if the run was killed or is still going on. */
    public Optional<JournalEntry.Ending> ending() {
        return entries(JournalEntry.Ending.class).stream().findFirst();
    }
}
