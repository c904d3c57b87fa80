package org.femadvisor.fem.expansion;

import java.util.Collection;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.CrossSection;

/**
 * The section of a beam or shell at one node.
 *
 * @param first a beam's axis 1; zero for a shell
 * @param second a beam's axis 2, or a shell's normal
 */
record Cut(Vec3 first, Vec3 second, CrossSection.Outline outline) {
    /** CalculiX lets sections that turn by less than 20 degrees share their nodes. */
    private static final double SMOOTH = Math.cos(Math.toRadians(20));

    boolean shell() {
        return outline.width() == 0;
    }

    boolean continues(Cut other) {
        return outline.equals(other.outline)
                && second.dot(other.second) > SMOOTH
                && (shell() || first.cross(second).dot(other.first.cross(other.second)) > SMOOTH);
    }

    /** Whether both are shells that lie in about one plane, whichever way they face. */
    boolean inLineWith(Cut other) {
        return shell() && other.shell() && Math.abs(second.dot(other.second)) > SMOOTH;
    }

    static Cut mean(Collection<Cut> cuts) {
        Vec3 along = Vec3.ZERO;
        Vec3 second = Vec3.ZERO;
        for (Cut cut : cuts) {
            along = along.plus(cut.first.cross(cut.second));
            second = second.plus(cut.second);
        }
        second = second.across(along.unit()).unit();
        return new Cut(second.cross(along.unit()), second, cuts.iterator().next().outline);
    }

    /** From the node to a point of the section, whose two coordinates run from -1 to 1. */
    Vec3 arm(double s, double t) {
        double half = outline.form() == CrossSection.Form.ELLIPSE && s * t != 0 ? Math.sqrt(0.125) : 0.5;
        return first.times(outline.first() + s * half * outline.width())
                .plus(second.times(outline.second() + t * half * outline.height()));
    }
}
