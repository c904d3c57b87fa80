package org.femadvisor.fem.expansion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;

/** Sorts the beams and shells at a node into those that continue each other. Where there are several such runs, it is a knot. */
public final class Cuts {
    private final Model model;
    private final Mesh mesh;
    private final Adjacency adjacency;

    public Cuts(Model model, Adjacency adjacency) {
        this.model = model;
        this.mesh = model.mesh();
        this.adjacency = adjacency;
    }

    /** Whether the element is a shell, or a beam in space with a profile that CalculiX has. */
    boolean outlined(int element) {
        Section section = model.section(element);
        CrossSection across = section == null ? null : section.across();
        return (mesh.family(element) == Family.SHELL && across instanceof CrossSection.Layup)
                || (mesh.family(element) == Family.BEAM
                        && across instanceof CrossSection.Profile profile
                        && profile.outline() != null);
    }

    /** From the node to the centre of each run's section. */
    public List<Vec3> centres(int node) {
        return runs(node, this::outlined).stream()
                .map(run -> run.values().iterator().next().arm(0, 0))
                .toList();
    }

    /** The mean normal of the shells at a node; zero at a knot, whose rotations are true ones. */
    public Vec3 normal(int node) {
        List<Map<Integer, Cut>> runs = runs(node, this::outlined);
        Cut cut = runs.size() == 1 ? Cut.mean(runs.get(0).values()) : null;
        return cut != null && cut.shell() ? cut.second() : Vec3.ZERO;
    }

    /** The sections of some of the elements at a node, by element, in runs. */
    List<Map<Integer, Cut>> runs(int node, IntPredicate chosen) {
        List<Map<Integer, Cut>> runs = new ArrayList<>(1);
        List<Cut> leaders = new ArrayList<>(1);
        for (int element : adjacency.elementsAt(node)) {
            if (chosen.test(element)) {
                Cut cut = cut(element, node);
                int run = 0;
                while (run < runs.size() && !leaders.get(run).continues(cut)) {
                    run++;
                }
                if (run == runs.size()) {
                    leaders.add(cut);
                    runs.add(new LinkedHashMap<>());
                }
                runs.get(run).put(element, cut);
            }
        }
        return runs;
    }

    private Cut cut(int element, int node) {
        int[] nodes = mesh.nodes(element);
        int index = 0;
        while (nodes[index] != node) {
            index++;
        }
        ShapePoint point = Quadrature.atNodes(mesh.type(element).shape()).get(index);
        double[] coordinates = mesh.coordinates(nodes);
        Section section = Objects.requireNonNull(model.section(element));
        if (section.across() instanceof CrossSection.Profile profile) {
            Vec3 along = point.tangent(0, coordinates).unit();
            Vec3 first = model.firstAxis(element, index).across(along).unit();
            return new Cut(first, along.cross(first), Objects.requireNonNull(profile.outline()));
        }
        CrossSection.Layup layup = (CrossSection.Layup) Objects.requireNonNull(section.across());
        double thickness = layup.thicknesses().getOrDefault(node, section.measure());
        return new Cut(
                Vec3.ZERO,
                point.orCentre(mesh.type(element).shape(), coordinates)
                        .normal(coordinates)
                        .unit(),
                new CrossSection.Outline(CrossSection.Form.RECTANGLE, 0, thickness, 0, 0)
                        .moved(0, -layup.offset() * thickness));
    }
}
