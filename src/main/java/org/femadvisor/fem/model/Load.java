package org.femadvisor.fem.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** What a step imposes on one node, face or element, or on a body. See {@link SetLoad} for the whole set. */
public sealed interface Load {
    /** The data line that states it. */
    Place place();

    Magnitude magnitude();

    Load with(Magnitude other);

    /** The load as the next step inherits it. */
    default Load after(Timing timing) {
        return with(magnitude().after(timing));
    }

    /** The nodes that a support holds or a mechanical load acts on. */
    default IntStream nodes(Mesh mesh) {
        return IntStream.empty();
    }

    /** The direction that stands for temperature; 0 to 5 are translations and rotations. */
    int THERMAL = 10;

    /** A load on one node or element, which can be put on another. */
    sealed interface MemberBound extends Load {
        int member();

        /** Whether the member is a node instead of an element. */
        boolean onNode();

        Load on(int other);
    }

    /** A load on one node. */
    sealed interface AtNode extends MemberBound {
        int node();

        @Override
        default int member() {
            return node();
        }

        @Override
        default boolean onNode() {
            return true;
        }
    }

    /** A load that may be on a face, and can then be put on another. */
    sealed interface FaceBound extends Load {
        @Nullable
        Face face();

        Load on(Face other);
    }

    /**
     * A prescribed value of a freedom, in the node's own coordinate system.
     *
     * @param frozen whether the freedom keeps whatever value it has when the step starts
     */
    record Support(Place place, int node, int direction, boolean frozen, Magnitude magnitude) implements AtNode {
        @Override
        public Support on(int other) {
            return new Support(place, other, direction, frozen, magnitude);
        }

        public boolean holdsRotation() {
            return direction > 2 && direction < Model.FREEDOMS;
        }

        /** The support that only keeps the freedom where it finds it. */
        public Support holding() {
            return new Support(place, node, direction, true, new Magnitude(0, 0, null));
        }

        @Override
        public Support with(Magnitude other) {
            return new Support(place, node, direction, frozen, other);
        }

        @Override
        public IntStream nodes(Mesh mesh) {
            return IntStream.of(node);
        }
    }

    /** A force or moment, in the node's own coordinate system. */
    record Force(Place place, int node, int direction, Magnitude magnitude) implements AtNode {
        @Override
        public Force on(int other) {
            return new Force(place, other, direction, magnitude);
        }

        @Override
        public Force with(Magnitude other) {
            return new Force(place, node, direction, other);
        }

        @Override
        public IntStream nodes(Mesh mesh) {
            return IntStream.of(node);
        }
    }

    /**
     * A load per area.
     *
     * @param direction that of a traction, or null for a pressure, which pushes into the face
     * @param follows whether it turns with the face under large displacements
     * @param grows whether it then acts on the present area instead of the initial one
     */
    record OnFace(Place place, Face face, @Nullable Vec3 direction, boolean follows, boolean grows, Magnitude magnitude)
            implements FaceBound {
        @Override
        public OnFace on(Face other) {
            return new OnFace(place, other, direction, follows, grows, magnitude);
        }

        @Override
        public OnFace with(Magnitude other) {
            return new OnFace(place, face, direction, follows, grows, other);
        }

        @Override
        public IntStream nodes(Mesh mesh) {
            return Arrays.stream(mesh.nodes(face));
        }
    }

    /**
     * A load per length along an axis of a beam's profile, which turns with the beam.
     *
     * @param axis 0 or 1
     * @param pressure whether the magnitude is per area of the beam's side, as it is in CalculiX
     */
    record OnBeam(Place place, int element, int axis, boolean pressure, Magnitude magnitude) implements MemberBound {
        @Override
        public int member() {
            return element;
        }

        @Override
        public boolean onNode() {
            return false;
        }

        @Override
        public OnBeam on(int other) {
            return new OnBeam(place, other, axis, pressure, magnitude);
        }

        @Override
        public OnBeam with(Magnitude other) {
            return new OnBeam(place, element, axis, pressure, other);
        }

        @Override
        public IntStream nodes(Mesh mesh) {
            return Arrays.stream(mesh.nodes(element));
        }
    }

    /** What a body load's magnitude is. */
    enum Field {
        ACCELERATION,
        /** The square of an angular velocity. */
        SPIN,
        FORCE_PER_VOLUME,
        FORCE_PER_LENGTH
    }

    /** A load on volume along a direction, or away from the axis through {@code origin} along that direction. */
    record OnBody(Place place, int[] elements, Field field, Vec3 origin, Vec3 direction, Magnitude magnitude)
            implements Load {
        /** Its field at a point, per magnitude. */
        public Vec3 at(Vec3 point) {
            return field == Field.SPIN ? point.minus(origin).across(direction) : direction;
        }

        public OnBody on(int[] others) {
            return new OnBody(place, others, field, origin, direction, magnitude);
        }

        @Override
        public OnBody with(Magnitude other) {
            return new OnBody(place, elements, field, origin, direction, other);
        }

        @Override
        public IntStream nodes(Mesh mesh) {
            return Arrays.stream(mesh.nodesOf(elements));
        }
    }

    /** A node's temperature in a mechanical step. */
    record Temperature(Place place, int node, Magnitude magnitude) implements AtNode {
        @Override
        public Temperature on(int other) {
            return new Temperature(place, other, magnitude);
        }

        @Override
        public Temperature with(Magnitude other) {
            return new Temperature(place, node, other);
        }
    }

    /** How heat enters. */
    enum Way {
        POINT,
        BODY,
        FLUX,
        FILM,
        RADIATION
    }

    /**
     * Heat put in or, by a film or radiation, exchanged with surroundings whose temperature is the magnitude.
     *
     * @param target the node or the element
     * @param coefficient the film's, or the emissivity
     */
    record Heat(Place place, Way way, int target, @Nullable Face face, Magnitude magnitude, Magnitude coefficient)
            implements MemberBound, FaceBound {
        @Override
        public int member() {
            return target;
        }

        @Override
        public boolean onNode() {
            return way == Way.POINT;
        }

        @Override
        public Heat on(int other) {
            return new Heat(place, way, other, null, magnitude, coefficient);
        }

        @Override
        public Heat on(Face other) {
            return new Heat(place, way, other.element(), other, magnitude, coefficient);
        }

        public boolean exchange() {
            return way == Way.FILM || way == Way.RADIATION;
        }

        /** A node on which it acts. */
        public int node(Mesh mesh) {
            return way == Way.POINT ? target : mesh.node(target, 0);
        }

        @Override
        public Heat with(Magnitude other) {
            return new Heat(place, way, target, face, other, coefficient);
        }

        public Heat withCoefficient(Magnitude other) {
            return new Heat(place, way, target, face, magnitude, other);
        }

        @Override
        public Heat after(Timing timing) {
            return with(magnitude.after(timing)).withCoefficient(coefficient.after(timing));
        }
    }
}
