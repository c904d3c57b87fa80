package org.femadvisor.advisor.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.JointFacts;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.format.inp.CardIndex;
import org.femadvisor.format.inp.syntax.Line;

/** Makes elements, sets, supports and loads use the first of each group of coincident nodes. */
final class MergeNodes implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "merging the coincident nodes";
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        Map<Integer, Integer> survivors = JointFacts.coincidentNodes(deck.model(), deck.regions());
        Mesh mesh = deck.model().mesh();
        ElementLines lines = new ElementLines(deck.reading(), deck.edits());
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = Arrays.stream(mesh.nodes(element))
                    .map(node -> survivors.getOrDefault(node, node))
                    .toArray();
            if (!Arrays.equals(nodes, mesh.nodes(element))) {
                lines.rewrite(element, lines.labels(nodes));
            }
        }
        for (CardIndex.Use use : deck.reading().cardIndex().uses("NSET", "BOUNDARY", "CLOAD", "TEMPERATURE")) {
            if (!use.card().parameters().containsKey("GENERATE")
                    && use.value("INSTANCE").isEmpty()) {
                use.card().data().forEach(line -> renumber(deck, use, line, survivors));
            }
        }
    }

    private static void renumber(DeckEditor deck, CardIndex.Use use, Line line, Map<Integer, Integer> survivors) {
        List<String> fields = new ArrayList<>(line.fields());
        int nodeFields = use.card().keyword().equals("NSET") ? fields.size() : Math.min(1, fields.size());
        for (int i = 0; i < nodeFields; i++) {
            int[] named = fields.get(i).matches("\\d+") ? use.nodes(fields.get(i)) : new int[0];
            if (named.length == 1 && survivors.containsKey(named[0])) {
                fields.set(i, Integer.toString(deck.model().mesh().nodeLabels().label(survivors.get(named[0]))));
            }
        }
        if (!fields.equals(line.fields())) {
            deck.edits().replace(line, Edits.rows(fields, false));
        }
    }
}
