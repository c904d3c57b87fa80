package org.femadvisor.fem.algebra;

/** A point or direction in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    public static Vec3 axis(int index) {
        return new Vec3(index == 0 ? 1 : 0, index == 1 ? 1 : 0, index == 2 ? 1 : 0);
    }

    public static Vec3 of(double[] values, int offset) {
        return new Vec3(values[offset], values[offset + 1], values[offset + 2]);
    }

    public double get(int index) {
        return index == 0 ? x : index == 1 ? y : z;
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    /** The same direction at length one; the zero vector stays zero. */
    public Vec3 unit() {
        double norm = norm();
        return norm == 0 ? this : times(1 / norm);
    }

    /** The part at right angles to a unit vector. */
    public Vec3 across(Vec3 direction) {
        return minus(direction.times(dot(direction)));
    }

    /** The index of the component of largest magnitude. */
    public int dominant() {
        int index = Math.abs(y) > Math.abs(x) ? 1 : 0;
        return Math.abs(z) > Math.abs(get(index)) ? 2 : index;
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return axis((dominant() + 1) % 3).across(unit()).unit();
    }

    /** Turned about a rotation vector by its length in radians (Rodrigues' formula). */
    public Vec3 rotated(Vec3 rotation) {
        double angle = rotation.norm();
        Vec3 direction = rotation.unit();
        double half = Math.sin(angle / 2);
        return plus(direction.cross(this).times(Math.sin(angle)))
                .minus(across(direction).times(2 * half * half));
    }

    /** The spin in space that a change of one component of this rotation vector causes. */
    public Vec3 spin(int component) {
        double angle = norm();
        double square = angle * angle;
        double first = angle < 1e-3 ? 0.5 - square / 24 : (1 - Math.cos(angle)) / square;
        double second = angle < 1e-3 ? 1.0 / 6 - square / 120 : (angle - Math.sin(angle)) / (square * angle);
        Vec3 turned = cross(axis(component));
        return axis(component).plus(turned.times(first)).plus(cross(turned).times(second));
    }
}
