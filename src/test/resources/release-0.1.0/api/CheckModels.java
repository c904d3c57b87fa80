import java.nio.file.Path;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;

/** Solves the decks that are named, and lists their findings. */
public class CheckModels {
    public static void main(String[] decks) {
        Advisor advisor = new Advisor();
        for (String deck : decks) {
            DeckReport report = advisor.run(Path.of(deck), Options.DEFAULT, RunOptions.DEFAULT);
            for (Finding finding : report.findings()) {
                System.out.println(finding.severity() + " " + finding.rule() + " at " + finding.place());
            }
            if (report.run() != null) {
                System.out.println("completed: " + report.run().completed() + ", results in " + report.run().folder());
            } else {
                System.out.println("not solved. " + report.refusal());
            }
        }
    }
}
