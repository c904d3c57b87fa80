package org.femadvisor.advisor.repair;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.DiffAlgorithmI;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A diff in linear time, for edits that move no line. Myers' algorithm would take hours when every element of a large
 * mesh has changed.
 */
final class LineMatching implements DiffAlgorithmI<String> {
    @Override
    public List<Change> computeDiff(List<String> before, List<String> after, @Nullable DiffAlgorithmListener progress) {
        Map<String, Integer> oldLeft = new HashMap<>();
        Map<String, Integer> newLeft = new HashMap<>();
        before.forEach(line -> oldLeft.merge(line, 1, Integer::sum));
        after.forEach(line -> newLeft.merge(line, 1, Integer::sum));
        List<Change> changes = new ArrayList<>();
        for (int i = 0, k = 0; i < before.size() || k < after.size(); i++, k++) {
            int oldStart = i;
            int newStart = k;
            while ((i < before.size() || k < after.size())
                    && !(i < before.size() && k < after.size() && before.get(i).equals(after.get(k)))) {
                // Of two unequal lines, the one that its own side has more of than the other is the one that was
                // removed or added.
                boolean removed = k == after.size()
                        || (i < before.size()
                                && oldLeft.getOrDefault(before.get(i), 0) > newLeft.getOrDefault(before.get(i), 0));
                if (removed) {
                    oldLeft.merge(before.get(i++), -1, Integer::sum);
                } else {
                    newLeft.merge(after.get(k++), -1, Integer::sum);
                }
            }
            if (i > oldStart || k > newStart) {
                changes.add(new Change(kind(i - oldStart, k - newStart), oldStart, i, newStart, k));
            }
            if (i < before.size()) {
                oldLeft.merge(before.get(i), -1, Integer::sum);
                newLeft.merge(before.get(i), -1, Integer::sum);
            }
        }
        return changes;
    }

    private static DeltaType kind(int removed, int added) {
        if (removed == 0) {
            return DeltaType.INSERT;
        }
        return added == 0 ? DeltaType.DELETE : DeltaType.CHANGE;
    }
}
