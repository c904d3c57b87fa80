package org.femadvisor.advisor.audit;

import java.util.List;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.log.JobFiles;
import org.femadvisor.format.log.JobText;
import org.femadvisor.format.log.StatusTable;

/**
 * All that another solver has written about a job.
 *
 * @param ended whether the solver's process is known to be gone
 */
record JobLogs(JobFiles files, JobText text, List<StatusTable.Row> rows, boolean ended) {
    static JobLogs read(JobFiles files, boolean ended) {
        JobText text = new JobText(files);
        List<StatusTable.Row> rows = StatusTable.of(files);
        if (text.dialect().isEmpty() && rows.isEmpty() && !text.failed() && !ended) {
            throw new Refusal(files.logs().get(0)
                    + " is no log of CalculiX or Abaqus. Name a job's .sta, .msg, .log or .dat file.");
        }
        return new JobLogs(files, text, rows, ended);
    }

    Dialect dialect() {
        return text.dialect().orElse(Dialect.CALCULIX);
    }

    /** The line that a finding on the whole job points at. */
    Place end() {
        return rows.isEmpty()
                ? new Place(files.logs().get(0).toString(), 1)
                : rows.get(rows.size() - 1).place();
    }
}
