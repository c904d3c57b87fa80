package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Physics;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.history.AbaqusInheritance;
import org.femadvisor.format.inp.history.CalculixInheritance;
import org.femadvisor.format.inp.history.Inheritance;
import org.femadvisor.format.inp.history.Nonlinearity;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;
import org.jspecify.annotations.Nullable;

/** All that the cards have stated so far. Readers add to it and look names up in it, and at the end it gives the model. */
public final class ModelDraft {
    public final CardQueue cards = new CardQueue();
    public final PartAssembly assembly;
    public final Mesh mesh = new Mesh();
    public final LabelsAndSets nodes = new LabelsAndSets("node", mesh.nodeLabels());
    public final LabelsAndSets elements = new LabelsAndSets("element", mesh.elementLabels());
    public final BeamNormals normals = new BeamNormals(mesh);
    public final Names<Surface> surfaces = new Names<>("surface");

    /** An orientation that was not understood is empty. */
    public final Names<Optional<Frame>> orientations = new Names<>("orientation");

    public final Amplitudes amplitudes = new Amplitudes();
    public final Names<Amplitude> timePoints = new Names<>("list of time points");
    public final Names<Material> materials = new Names<>("material");
    public final Names<Interaction> interactions = new Names<>("surface interaction");
    public final PhysicsDraft physics = new PhysicsDraft();
    public final List<Constraint> constraints = new ArrayList<>();

    /** The local axes of nodes, by node. */
    public final Map<Integer, Frame> transforms = new HashMap<>();

    /** The thickness of shells, by node. */
    public final Map<Integer, Double> nodalThickness = new HashMap<>();

    /** The nodes that ties have moved, with where they were. */
    public final Map<Integer, Vec3> movedByTies = new HashMap<>();

    /** The nodes of beams and shells. */
    public final BitSet thinNodes = new BitSet();

    /** The reference nodes of *COUPLING with *DISTRIBUTING. */
    public final BitSet distributingNodes = new BitSet();

    private final Dialect dialect;
    private boolean materialChanged;

    // These depend on earlier phases, so each is made when it is first needed.
    private @Nullable Adjacency adjacency;
    private @Nullable Sections sections;
    private @Nullable InitialState initialState;
    private @Nullable StepSequence steps;
    private @Nullable Boolean conductsHeat;

    /** {@code instanced} tells whether the deck makes instances of its parts. */
    public ModelDraft(Dialect dialect, boolean instanced) {
        this.dialect = dialect;
        assembly = new PartAssembly(instanced);
        nodes.sets().confusedWith(elements.sets(), surfaces);
        elements.sets().confusedWith(nodes.sets(), surfaces);
        surfaces.confusedWith(nodes.sets(), elements.sets());
    }

    /** For the phases after {@link Phase#ELEMENTS}. It need not know the nodes that rigid bodies add. */
    public Adjacency adjacency() {
        if (adjacency == null) {
            adjacency = new Adjacency(mesh);
        }
        return adjacency;
    }

    /** For the phases after {@link Phase#ELEMENTS}. */
    public Sections sections() {
        if (sections == null) {
            sections = new Sections(mesh);
        }
        return sections;
    }

    /** For the phases after {@link Phase#RIGID_BODIES}. */
    public InitialState initialState() {
        if (initialState == null) {
            initialState = new InitialState(mesh.nodeCount());
        }
        return initialState;
    }

    /** For {@link Phase#STEPS}. */
    public StepSequence steps() {
        if (steps == null) {
            steps = new StepSequence(this, inheritance());
        }
        return steps;
    }

    private Inheritance inheritance() {
        Nonlinearity nonlinearity = Nonlinearity.of(sections().all(), constraints);
        double[] temperatures = initialState().temperatures;
        return switch (dialect) {
            case ABAQUS -> new AbaqusInheritance(mesh, temperatures, nonlinearity, !interactions.isEmpty());
            case CALCULIX -> new CalculixInheritance(mesh, temperatures, nonlinearity);
        };
    }

    public void noteMaterialChange() {
        materialChanged = true;
    }

    /** Whether *CHANGE MATERIAL has come, after which the options of a material may stand in a step. */
    public boolean materialChanged() {
        return materialChanged;
    }

    /** Whether some step of the deck conducts heat. */
    public boolean conductsHeat() {
        if (conductsHeat == null) {
            conductsHeat =
                    cards.anyReader(reader -> reader instanceof ProcedureReader procedure && procedure.conductsHeat());
        }
        return conductsHeat;
    }

    /** A surface, or an empty one after a complaint. */
    public Surface surface(Reference name) {
        return Objects.requireNonNullElse(surfaces.find(name), Surface.EMPTY);
    }

    /** The frame that a card's ORIENTATION parameter names, if there is one and it was understood. */
    public @Nullable Frame orientation(CardInput card) {
        return orientation(card.reference("ORIENTATION"));
    }

    public @Nullable Frame orientation(Reference name) {
        Optional<Frame> frame = orientations.find(name);
        return frame == null ? null : frame.orElse(null);
    }

    /** The one node that a parameter names, or -1. */
    public int node(CardInput card, String parameter) {
        int[] found = nodes.resolve(card.reference(parameter));
        if (found.length > 1) {
            card.malformedParameter(parameter, found.length + " nodes", "one node for " + parameter);
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** Ends the last step, and gives the model. */
    public Model build() {
        List<Step> allSteps = steps().finish();
        InitialState initial = initialState();
        initial.noteLostVelocities(allSteps);
        return new Model(
                mesh,
                sections().all(),
                sections().sectionOf(),
                constraints,
                transforms,
                initial.temperatures,
                allSteps,
                new Physics(
                        physics.absoluteZero,
                        physics.stefanBoltzmann,
                        physics.damping,
                        initial.velocities,
                        dialect.methods()));
    }
}
