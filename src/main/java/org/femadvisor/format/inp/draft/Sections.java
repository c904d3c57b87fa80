package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.model.Section;

/** The sections so far, and which one each element has. Where two sections name an element, the later one holds. */
public final class Sections {
    private final List<Section> all = new ArrayList<>();
    private final int[] sectionOf;

    Sections(int elementCount) {
        sectionOf = new int[elementCount];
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

    List<Section> all() {
        return all;
    }

    int[] sectionOf() {
        return sectionOf;
    }
}
