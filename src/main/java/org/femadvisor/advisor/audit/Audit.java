package org.femadvisor.advisor.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.FailOn;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.journal.Journal;
import org.femadvisor.advisor.journal.JournalReader;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.log.JobFiles;

/** Finds the job that a path stands for, and reviews it. */
public record Audit(KnowledgeBase knowledge, Options options, RunOptions run) {
    /**
     * Reviews a journal, an output folder, a deck or a log.
     *
     * @param replay whether to repeat the decisions of one of our runs
     * @throws Refusal if there is no job, or it cannot be read
     */
    public AuditReport of(Path path, boolean replay) {
        Optional<JobFiles> named = path.endsWith(Journal.FILE_NAME) ? Optional.empty() : JobFiles.at(path);
        Optional<Path> journal = journal(path, named).filter(Files::isRegularFile);
        if (journal.isPresent()) {
            Criteria criteria = Criteria.of(knowledge, journal.get(), options);
            return new JournalAudit(JournalReader.read(journal.get()), criteria).review(replay);
        }
        JobFiles files = named.or(() -> Optional.of(outputFolder(path))
                        .filter(Files::isDirectory)
                        .flatMap(JobFiles::at))
                .orElseThrow(
                        () -> new Refusal(
                                path
                                        + " has no job to audit. Name an output folder of run, or a deck or log with a .sta, .msg, .log or .dat file of the same name."));
        if (replay) {
            throw new Refusal("only a run of FEM Advisor can be replayed. Leave out --replay.");
        }
        JobAudit job = JobAudit.of(files);
        // A deck whose job lies in its output folder is judged itself, not by the copy there.
        Optional<Path> deck = named.isEmpty() && Files.isRegularFile(path) ? Optional.of(path) : files.deck();
        if (deck.isEmpty()) {
            return job.withoutDeck(Criteria.of(knowledge, path, options));
        }
        try (Examination examination = Examination.open(
                knowledge, deck.get(), options.withDialect(job.dialect()).withFailOn(FailOn.ERROR))) {
            return job.withDeck(examination, run);
        }
    }

    /** Where the journal would be, if the path stands for one of our runs. {@code named} are the logs of its name. */
    private static Optional<Path> journal(Path path, Optional<JobFiles> named) {
        if (path.endsWith(Journal.FILE_NAME)) {
            return Optional.of(path);
        }
        if (Files.isDirectory(path) || named.isEmpty()) {
            return Optional.of(outputFolder(path).resolve(Journal.FILE_NAME));
        }
        // Our own runs leave a .dat file, with no other log and no deck beside it.
        boolean ownResults =
                named.get().logs().size() == 1 && named.get().deck().isEmpty();
        return ownResults ? Optional.of(path.resolveSibling(Journal.FILE_NAME)) : Optional.empty();
    }

    /** A folder itself, or the one that a run of a deck writes to by default. */
    private static Path outputFolder(Path path) {
        if (Files.isDirectory(path)) {
            return path;
        }
        return path.resolveSibling(path.getFileName().toString().replaceFirst("(?i)\\.inp(\\.gz)?$", ".out"));
    }
}
