package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.report.Screen;
import org.junit.jupiter.api.Test;

class ShellContextTest {
    private final PrintWriter silent = new PrintWriter(Writer.nullWriter());
    private final ShellContext context = new ShellContext(silent, silent, Screen.PIPE);

    @Test
    void onlyTheFirstInterruptOfARunningCommandIsTakenUp() {
        assertThat(context.cancel()).isFalse();
        ProgressMonitor monitor = context.monitor();
        assertThat(context.cancel()).isTrue();
        assertThat(monitor.isCancelled()).isTrue();
        assertThat(context.cancel()).isFalse();
        context.commandEnded();
        assertThat(context.monitor().isCancelled()).isFalse();
    }
}
