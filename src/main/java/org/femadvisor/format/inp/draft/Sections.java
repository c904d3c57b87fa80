package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Section;

/** The sections so far, and which one each element has. Where two sections name an element, the later one holds. */
public final class Sections {
    private final List<Section> all = new ArrayList<>();
    private final int[] sectionOf;

    private final Mesh mesh;

    /** By node. It is made when it is first needed. */
    private double[] gyration = {};

    Sections(Mesh mesh) {
        this.mesh = mesh;
        sectionOf = new int[mesh.elementCount()];
        Arrays.fill(sectionOf, -1);
    }

    public void assign(Section section, int[] elements) {
        for (int element : elements) {
            sectionOf[element] = all.size();
        }
        all.add(section);
    }

    /** An element's thickness or area; zero without a section. */
    public double measure(int element) {
        return sectionOf[element] < 0 ? 0 : all.get(sectionOf[element]).measure();
    }

    /**
     * The square of the radius of gyration of the beam or shell section at a node. It is for the phases after
     * {@link Phase#RIGID_BODIES}.
     */
    public double gyration(int node) {
        if (gyration.length == 0) {
            gyration = new double[mesh.nodeCount()];
            for (int element = 0; element < mesh.elementCount(); element++) {
                double size = mesh.family(element).structural() ? measure(element) : 0;
                for (int member : size > 0 ? mesh.nodes(element) : new int[0]) {
                    gyration[member] = (mesh.family(element) == Family.SHELL ? size * size : size) / 12;
                }
            }
        }
        return gyration[node];
    }

    List<Section> all() {
        return all;
    }

    int[] sectionOf() {
        return sectionOf;
    }
}
