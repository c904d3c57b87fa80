package org.femadvisor.format.inp.cards.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.history.LoadHistory;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Sides;
import org.jspecify.annotations.Nullable;

/** Reads pressures and tractions on faces, and line loads across beams. */
final class FaceLoads {
    static final Pattern LABEL = Pattern.compile("(?<type>P|TRVEC)(?<side>\\d?)(?<network>NP)?");

    private final LoadContext context;
    private final CardInput card;
    private final ModelDraft model;
    private final Mesh mesh;

    /** Whether the card is *DSLOAD. */
    private final boolean onSurfaces;

    FaceLoads(LoadContext context, boolean onSurfaces) {
        this.context = context;
        this.onSurfaces = onSurfaces;
        card = context.card();
        model = context.model();
        mesh = model.mesh;
    }

    void read(DataLine line, Matcher label) {
        String type = label.group("type");
        boolean traction = type.equals("TRVEC");
        line.atMost(traction ? 6 : 3, 2);
        Frame frame = model.orientation(card);
        boolean follows = !traction || !card.value("FOLLOWER").equals("NO");
        boolean grows = !card.flag("CONSTANTRESULTANT") || !traction;
        if (traction && card.calculix()) {
            line.reference(1).foreign("the load type TRVEC");
        }
        List<Face> faces = faces(line, label.group("side"));
        Place place = line.place();
        Vec3 given = traction ? line.vector(3).unit() : Vec3.ZERO;
        DoubleConsumer apply = value -> {
            Magnitude magnitude = context.magnitude(value);
            for (Face face : faces) {
                Load load = beam(face.element())
                        ? new Load.OnBeam(place, face.element(), face.side(), card.calculix(), magnitude)
                        : new Load.OnFace(
                                place,
                                face,
                                traction ? inGlobalAxes(given, frame, face) : null,
                                follows,
                                grows,
                                magnitude);
                context.history().state(face.element() + " " + face.side() + type, load);
            }
        };
        if (label.group("network") == null) {
            apply.accept(line.number(2));
        } else {
            applyFromNetwork(line, apply);
        }
    }

    private Vec3 inGlobalAxes(Vec3 local, @Nullable Frame frame, Face face) {
        if (frame == null) {
            return local;
        }
        Vec3[] axes = frame.axesAt(mesh.centre(mesh.nodes(face)));
        return axes[0].times(local.x()).plus(axes[1].times(local.y())).plus(axes[2].times(local.z()));
    }

    /** PxNP takes its pressure from freedom 2 of a network node, which the step may prescribe further down. */
    private void applyFromNetwork(DataLine line, DoubleConsumer apply) {
        int[] sources = model.nodes.resolve(line, 2);
        LoadHistory supports = model.steps().inheritance().history(LoadKind.SUPPORT);
        model.steps().atEndOfStep(() -> {
            for (int node : sources) {
                supports.value(LoadHistory.key(node, 1))
                        .ifPresentOrElse(apply, () -> card.unread(line.place(), "a pressure from a fluid network"));
            }
        });
    }

    private boolean beam(int element) {
        return mesh.family(element).structural() && mesh.family(element) != Family.SHELL;
    }

    /** For a beam, the side is the axis of its profile. */
    private List<Face> faces(DataLine line, String number) {
        if (namesSurface(line, number)) {
            return context.loadedFaces(line);
        }
        List<Face> faces = new ArrayList<>();
        int side = FortranNumbers.whole(number) - 1;
        for (int element : model.elements.loaded(line)) {
            ElementType type = mesh.type(element);
            Face face = type.sheet() ? new Face(element, Face.BOTTOM) : Sides.numbered(element, type, side + 1);
            if (face != null) {
                faces.add(face);
            } else if (beam(element) && line.name(1).matches("P\\d?")) {
                if (side == 1 || (side == 0 && type.family() == Family.BEAM)) {
                    faces.add(new Face(element, side));
                } else {
                    line.malformed(
                            1,
                            "'" + line.name(1) + "' on a " + type.name(),
                            type.family() == Family.BEAM
                                    ? "P1 or P2, along an axis of the profile"
                                    : "P2, across the beam in its plane");
                }
            } else if (type.family().continuum()) {
                line.malformed(
                        1,
                        "'" + line.name(1) + "'",
                        "a side that a " + type.name() + " has, P1 to P"
                                + type.shape().faceCount());
            } else {
                card.unread(line.place(), "a distributed load on a " + type.name());
            }
        }
        return faces;
    }

    /**
     * Abaqus takes elements under *DLOAD and a surface under *DSLOAD. CalculiX takes either under both, and elements if
     * a set has the name of a surface.
     */
    private boolean namesSurface(DataLine line, String number) {
        boolean surface = model.surfaces.peek(card, line.name(0)) != null;
        if (model.elements.sets().peek(card, line.name(0)) == null) {
            return number.isEmpty() ? surface || onSurfaces : surface && card.calculix();
        }
        if (!number.isEmpty() || !card.calculix()) {
            return number.isEmpty() && onSurfaces;
        }
        boolean shells = Arrays.stream(model.elements.resolve(line, 0))
                .allMatch(element -> mesh.family(element) == Family.SHELL);
        if (surface) {
            card.convention(line.place(), shells ? "set-before-surface" : "set-hides-surface", line.name(0));
        }
        return !shells && (surface || onSurfaces);
    }
}
