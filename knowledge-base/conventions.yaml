# Ways of their own that the solvers have with a deck. Those of CalculiX were read in the source of release 2.20 and
# tried on it. Those of Abaqus follow its manual.
#
# effect says what the core does, and so which rule reports it:
#   remark, surprise   the core does the same (surprising-meaning, as info or as a warning)
#   fault              the solver gives a wrong answer, and the core the right one (dialect-trap, a warning)
#   fault-if-turning   the same, but only a solve can tell whether it matters
#   fault-within-step  the same, but the end of an elastic static step is right (info unless its way there matters)
#   fault-if-soft      the same, but only where a contact law is soft enough to shape the answer
#   fault-if-coarse    the same, but it fades as the mesh is refined (info)
#   refusal             the solver stops (dialect-trap, an error)
# {} stands for the name or card concerned.

# What one step inherits from another
late-op-new:
  effect: surprise
  says: CalculiX takes OP=NEW only from the first {} card of a step, so this one removes nothing.
  advice: put OP=NEW on the first such card of the step
loads-end:
  effect: surprise
  says: In CalculiX, {} ends loads and temperatures of the steps before it, so they no longer act in the steps after it.
  advice: state them again in the next step, or move this step to the end
modal-loads-stay:
  effect: surprise
  says: In CalculiX this load of a frequency or buckling step goes on acting in the steps after it.
  advice: give the next step a card of this kind with OP=NEW
modal-supports-stay:
  effect: surprise
  says: In CalculiX this support of a frequency or buckling step stays in the steps after it.
  advice: give the next step *BOUNDARY, OP=NEW with the supports that it should have
supports-zeroed:
  effect: surprise
  says: In CalculiX, *FREQUENCY sets every prescribed displacement and temperature to zero, also for the steps after it.
  advice: state the values again in the next step
fluxes-end:
  effect: surprise
  says: In CalculiX, *CLOAD with OP=NEW also removes the heat of every *CFLUX.
  advice: state the *CFLUX again after this card
two-spins:
  effect: fault
  says: CalculiX applies only one of the centrifugal loads that an element has had in any step, and OP=NEW does not help. Run applies those that the deck states.
  advice: give each element one axis and one set for all its centrifugal loads, or use a deck for each axis
displacement-buckles:
  effect: surprise
  says: In CalculiX this displacement of an earlier step is also part of the load that the buckling factors scale.
  advice: set it to zero with *BOUNDARY in the buckling step
displacement-in-perturbation:
  effect: fault
  says: In a buckling step with PERTURBATION, CalculiX applies this displacement to its nodes alone, which gives false stress and false factors. Run does not.
  advice: set it to zero with *BOUNDARY in the buckling step; the base state keeps its effect
base-after-heat:
  effect: fault
  says: CalculiX bases this step on the stress of the last mechanical step and the temperatures of the heat step after it. Run includes their thermal stress.
  advice: put a static step between the heat step and this one
rigid-links-turn:
  effect: fault-if-turning
  says: In this geometrically linear step CalculiX still turns its rigid bodies and kinematic couplings finitely, which gives false stress beside them.
  advice: write NLGEOM on this step
late-energy:
  effect: refusal
  says: CalculiX stops where a nonlinear or dynamic step is the first to need the energy, and an earlier step has not kept it.
  advice: ask for ENER under *EL FILE in the first step
gravity-kept:
  effect: remark
  says: CalculiX adds this gravity to that of an earlier step, because it has another direction or set.
  advice: if it should replace the earlier one, use OP=NEW
nlgeom-ends:
  effect: surprise
  says: In CalculiX a frequency or buckling step switches NLGEOM off, so this step is geometrically linear.
  advice: write NLGEOM on this step, or NLGEOM=NO if that is meant
nlgeom-stays:
  effect: surprise
  says: In Abaqus large displacements stay on once a step has had them, so NLGEOM=NO changes nothing here.
  advice: remove NLGEOM=NO, or put this step first
velocities-end:
  effect: surprise
  says: A step before the dynamic one brings the model to rest, so these velocities are gone when the motion begins.
  advice: make the dynamic step the first one, or start the motion with a short load
explicit-jump:
  effect: surprise
  says: Abaqus/Explicit admits no jump in a displacement, so without an amplitude this support only holds its nodes.
  advice: give the card an AMPLITUDE that starts at zero
buckling-amplitude:
  effect: surprise
  says: CalculiX applies no amplitude in a buckling step, so the factors refer to the value on this line.
  advice: remove AMPLITUDE, and give the load that the factors should refer to
temperature-amplitude-again:
  effect: fault
  says: CalculiX applies the amplitude of this temperature again in later steps. Its manual and run keep the value reached.
  advice: state the temperature again in the next step without an amplitude
temperature-amplitude-within:
  effect: fault-within-step
  says: CalculiX applies the amplitude of this temperature again within later steps. Its manual and run keep the value reached.
  advice: state the temperature again in the next step without an amplitude, or use one with TIME=TOTAL TIME
last-amplitude:
  effect: fault
  says: CalculiX gives this body load and the earlier one of the same kind a single amplitude, the last one. Run gives each its own.
  advice: give the two loads different element sets, or join them into one load
solved-as-linear:
  effect: fault
  says: CalculiX will leave out the nonlinear material, spring or contact in this step. Run keeps it.
  advice: write NLGEOM on this step
base-after-buckling:
  effect: fault
  says: In CalculiX a buckling step overwrites the displacements, so this step starts from a state that is no equilibrium.
  advice: repeat the static step before this one
motion-after-buckling:
  effect: fault
  says: In CalculiX a buckling step overwrites the displacements, so this step starts from those of the buckling load.
  advice: move the buckling step to the end
fixed-after-buckling:
  effect: fault
  says: In CalculiX a buckling step overwrites the displacements, so FIXED holds these nodes where the buckling load has moved them.
  advice: move the buckling step to the end, or give the displacement as a number
fixed-in-transform:
  effect: fault
  says: At a node with a *TRANSFORM, CalculiX takes the value of FIXED from the global displacement instead of the local one, so the node jumps. Run keeps it where it is.
  advice: remove the transform, or give the displacement as a number
fixed-rotation:
  effect: refusal
  says: CalculiX stops at FIXED on a rotation.
  advice: use FIXED for the freedoms 1 to 3 only
rotations-held-again:
  effect: fault
  says: After *BOUNDARY with OP=NEW, CalculiX does not hold this rotation of a shell or beam again, so a clamp becomes a hinge or the job stops. Run holds it.
  advice: leave out OP=NEW, or put this step into a deck of its own
volume-loads-stay:
  effect: fault
  says: In CalculiX, OP=NEW in a later step does not remove this load per volume. Run removes it.
  advice: state the load again in that step, with the value zero
amplitude-after-buckling:
  effect: fault
  says: In the steps after a buckling step, CalculiX gives this load the value of some load of an earlier step. Run ends it.
  advice: remove AMPLITUDE, or give the next step a card of this kind with OP=NEW
temperature-buckles:
  effect: fault
  says: CalculiX counts the thermal strain of earlier steps as part of the load that the buckling factors scale. Run keeps it in the base state.
  advice: raise the load in a static step with NLGEOM instead, or remove PERTURBATION if the thermal stress is small
face-loads-shift:
  effect: fault-within-step
  says: With this new face load CalculiX ramps the face loads of the step from wrong values, so the states within the step are false, and so is any plastic strain.
  advice: state this load in the first step too, with the value zero
body-loads-shift:
  effect: fault-within-step
  says: CalculiX ramps this new body load from the value of another one, so the states within the step are false, and so is any plastic strain.
  advice: state this load in the first step too, with the value zero
ramp-after-coupled:
  effect: fault-within-step
  says: After a coupled step CalculiX ramps the temperatures of this step from older ones, so the states within the step are false, and so is any plastic strain.
  advice: make this step a coupled one too
heat-after-modes:
  effect: fault
  says: A frequency or buckling step makes CalculiX lose the temperatures that this step should start from. Run keeps them.
  advice: move that step to the end
modes-after-heat:
  effect: fault
  says: Without a static step after the heat step, CalculiX finds these frequencies at the initial temperatures. Run uses those of the heat step.
  advice: put a static step between the heat step and this one
rubber-stays-strained:
  effect: fault
  says: CalculiX gives rubber the stiffness of the strain that earlier steps have left, even without PERTURBATION. Run starts from the unloaded state.
  advice: put this step first, or add PERTURBATION if the loaded state is meant
modal-support-jumps:
  effect: fault-within-step
  says: In the next step CalculiX moves the nodes of this support back at once instead of gradually, so the states within that step are false, and so is any plastic strain or motion.
  advice: give the next step *BOUNDARY, OP=NEW with the supports that it should have
ramp-after-buckling:
  effect: fault-within-step
  says: After a buckling step CalculiX ramps the loads and displacements of this step from wrong values, so the states within the step are false, and so is any plastic strain.
  advice: move the buckling step to the end
fixed-in-buckling:
  effect: fault
  says: In a buckling step CalculiX takes the displacement at which FIXED holds these nodes as a load, which gives false factors. Run only holds them.
  advice: set it to zero with *BOUNDARY in the buckling step
rubber-buckles:
  effect: fault
  says: CalculiX finds the stress of the buckling load with the nonlinear law, in which D2 and D3 are very stiff here, so its factors depend on the size of the load. Run's do not.
  advice: make the load of this step a thousand times smaller
skew-clamp-loosens:
  effect: fault
  says: After a step with NLGEOM, CalculiX may hold the rotations of a beam wrongly where its section is turned against the global axes, which gives false modes here.
  advice: leave out NLGEOM before this step, or give the section a direction along a global axis
joined-for-heat-only:
  effect: fault
  says: Without a static or dynamic step CalculiX prepares ties, plane elements, beams and shells for heat alone, so it finds false modes here.
  advice: put a static step before this one
springs-buckle:
  effect: fault
  says: CalculiX also counts springs and closed contacts as part of the stress stiffness, so its buckling factors are wrong where a mode strains them. Run's are not.
  advice: model springs as trusses and closed contacts as ties, or use a static step with NLGEOM
two-amplitudes:
  effect: refusal
  says: CalculiX stops where one step loads the same freedom or face twice with different amplitudes.
  advice: join the two loads into one, with one amplitude
nlgeom-in-perturbation:
  effect: refusal
  says: CalculiX stops at NLGEOM after PERTURBATION on one *STEP card.
  advice: write NLGEOM on the static step before this one
temperature-in-buckling:
  effect: refusal
  says: CalculiX stops at *TEMPERATURE in a buckling step.
  advice: raise the temperature in a static step with NLGEOM, with a small imperfection in the mesh
temperature-in-heat-step:
  effect: refusal
  says: CalculiX stops at *TEMPERATURE in a step that conducts heat.
  advice: hold the temperature with *BOUNDARY on freedom 11

# Fields and lines that are passed over
eight-numbers:
  effect: surprise
  says: CalculiX reads eight numbers on a line of {}, and passes over the rest of this one.
  advice: go on in a new line after eight numbers
range-end-missed:
  effect: fault
  says: The steps of this range pass over its last number, {}. CalculiX still loads and holds that member, or stops. Run leaves it out.
  advice: end the range at a number that its steps reach
first-line-only:
  effect: surprise
  says: CalculiX reads one data line of {}, and passes over this one and those after it.
  advice: give each pair of surfaces a card of its own
origin-dropped:
  effect: surprise
  says: "The solver passes over the third point of this {}, and takes the first two from the global origin."
  advice: subtract the third point from the first two, and remove it
set-before-surface:
  effect: surprise
  says: "{} names both an element set and a surface. CalculiX takes the set, so the pressure acts along the shells' normals."
  advice: give the surface a name of its own
set-hides-surface:
  effect: fault
  says: "{} names both an element set and a surface. CalculiX takes the set and finds no face to load; run loads the surface."
  advice: give the surface a name of its own
total-repeats:
  effect: fault
  says: "{} lists a node more than once. CalculiX counts that node each time in the total force; run counts it once."
  advice: list each node once; a union of sets repeats the nodes that they share
spring-without-point:
  effect: refusal
  says: CalculiX takes {} for the number of a freedom, because it has no decimal point, and loses this line of the spring.
  advice: write the number with a decimal point
turned-cylinder:
  effect: refusal
  says: CalculiX stops at a further rotation of a cylindrical *ORIENTATION.
  advice: remove the second line, and turn the material constants instead
plastic-first:
  effect: refusal
  says: CalculiX stops where *PLASTIC comes before *ELASTIC.
  advice: put *ELASTIC first

# Materials, ties and contact
compressible-rubber:
  effect: surprise
  says: CalculiX replaces a D1 below 1e-10 by one that gives a Poisson's ratio of 0.475, so this material is compressible.
  advice: give D1 as 2 divided by the bulk modulus; real rubber has a bulk modulus of about 2 GPa
back-stress-reversed:
  effect: fault
  says: Without NLGEOM, CalculiX moves the yield surface of kinematic hardening the wrong way, so the material is too soft once it yields.
  advice: write NLGEOM on this step
one-point-conduction:
  effect: fault
  says: CalculiX conducts heat through one point of each C3D8R, so its temperatures can zigzag from node to node. Run integrates fully.
  advice: use C3D8 for heat steps
modes-with-inertia:
  effect: fault-if-coarse
  says: CalculiX gives the incompatible modes of C3D8I and B31 an inertia. On a coarse mesh that shifts the motion, by 5 to 45% at a given time. Run gives them none.
  advice: use quadratic elements, or refine the mesh until both solvers agree
warm-rubber-modes:
  effect: fault
  says: CalculiX's frequencies of rubber change with a thermal expansion that gives no stress, by up to a half. Run's do not.
  advice: leave out *EXPANSION if the thermal stress is small
plane-stress-layer:
  effect: fault-if-coarse
  says: CalculiX solves CPS3 as a layer of wedges whose thickness is continuous. On a coarse mesh its answer differs from that of plane stress by about 5%.
  advice: use CPS6, or refine the mesh until both solvers agree
hourglass-along-x:
  effect: fault-if-coarse
  says: CalculiX takes the hourglass stiffness of C3D8R from the stiffness against strain along the global x axis, and run from Young's modulus. With rubber or an anisotropic material the answers differ on a coarse mesh.
  advice: use C3D20R, or refine the mesh until both solvers agree
ogden-at-rest:
  effect: fault
  says: Where an Ogden material is almost unstrained, CalculiX's stiffness for it is wrong, and so are the eigenvalues of this step.
  advice: for this step use a polynomial law or *ELASTIC with the same initial moduli
tie-reach:
  effect: surprise
  says: The tie {} leaves out nodes that are close to its master surface. CalculiX's default reach is under 1% of a face.
  advice: give the tie a POSITION TOLERANCE that spans the gap
tie-reach-borderline:
  effect: fault
  says: The gap of the tie {} is near CalculiX's default reach, so CalculiX may join other nodes than run does.
  advice: give the tie a POSITION TOLERANCE that spans the gap
slave-nodes-without-area:
  effect: fault-if-soft
  says: CalculiX finds no faces for the nodes of {}, and gives each node the area of a whole master face, so the contact is too stiff. Run gives each its own area.
  advice: give the slave surface as element faces
mixed-contact-types:
  effect: fault
  says: CalculiX gives all contact pairs the TYPE of the last one. Run gives each its own.
  advice: use one TYPE for all pairs

# Axisymmetric models
ring-springs:
  effect: fault
  says: CalculiX sets these elements against 2 degrees of the ring, which makes them 180 times as stiff. Run sets them against the whole ring.
  advice: for CalculiX, divide their stiffness or area by 180
ring-totals:
  effect: fault
  says: CalculiX prints forces, heat and volumes for 2 degrees of the ring, which is 1/180 of what run prints for the whole ring.
  advice: multiply CalculiX's figures by 180

# Couplings
coupling-joins-nothing:
  effect: fault
  says: CalculiX's *DISTRIBUTING only spreads loads. A support, element or constraint at its reference node does not reach the surface, as it does in run.
  advice: use *DISTRIBUTING COUPLING with a DCOUP3D element, or *KINEMATIC
coupling-drops-moment:
  effect: fault
  says: CalculiX drops this moment, because *DISTRIBUTING does not list its freedom. Run applies it.
  advice: list the freedoms 1, 6 under *DISTRIBUTING
coupling-loaded-by-set:
  effect: fault
  says: CalculiX may not spread this load over its coupling, because the set {} names the reference node. Run spreads it.
  advice: give the number of the reference node
coupling-loads-replaced:
  effect: fault
  says: CalculiX keeps one load on each node of a *DISTRIBUTING surface, so a later load there replaces all earlier ones, and all need one amplitude. Run keeps them apart.
  advice: state all loads of the reference node and its surface again in each step that changes one, with one amplitude
coupling-prints-zero:
  effect: fault
  says: CalculiX prints no motion and no force for the reference node of *DISTRIBUTING. Run prints those of its surface.
  advice: print the nodes of the surface
coupling-on-shell-edge:
  effect: fault
  says: CalculiX drops the loads of *DISTRIBUTING on the edge of a shell. Run applies them.
  advice: put the loads on the nodes of the edge
coupling-on-nodes:
  effect: refusal
  says: CalculiX stops at *DISTRIBUTING on a surface of nodes.
  advice: give a surface of element faces
kinematic-freedoms:
  effect: refusal
  says: CalculiX's *KINEMATIC needs a line of freedoms, and stops at those above 3.
  advice: list the freedoms 1, 3

# Elements that CalculiX expands into solids
plane-buckling-doubled:
  effect: fault
  says: With these elements CalculiX prints buckling factors that are twice the true ones, which run gives.
  advice: use fully integrated elements with eight nodes, or triangles with six
plane-mass-halved:
  effect: fault
  says: In an implicit dynamic step CalculiX integrates only half of each of these elements, so their inertia is wrong. Run takes all of it.
  advice: use fully integrated elements with eight nodes, or triangles with six
expanded-temperature-buckles:
  effect: fault
  says: In plane elements, beams and shells CalculiX counts the temperatures of earlier steps as part of the load that the buckling factors scale. Run does not.
  advice: use solid elements, or a static step with NLGEOM
trusses-bend:
  effect: fault
  says: CalculiX solves each truss as a hinged beam of square section, so it also finds modes in which single bars bend. Run does not.
  advice: pass over those modes, or model the bars as beams if their bending matters
expanded-velocities:
  effect: fault
  says: CalculiX loses initial velocities at the nodes of these elements, and starts them from rest. Run applies them.
  advice: start the motion with a short load, or use solid elements
transformed-flux:
  effect: fault
  says: CalculiX loses this heat, because its node has a *TRANSFORM. Run applies it.
  advice: put the heat on faces with *DFLUX, or remove the transform
transformed-support:
  effect: fault-within-step
  says: CalculiX moves this new support of a node with a *TRANSFORM from a wrong start, so the states within the step are false, and so is any plastic strain.
  advice: hold the node from the first step on, or remove the transform
ring-twists:
  effect: fault
  says: CalculiX lets a ring of anisotropic material turn about its axis, so it also prints modes of torsion, the first near zero. Run has none.
  advice: pass over those modes, or hold freedom 3 at the supports
lines-turn-nonlinear:
  effect: fault
  says: With beams, trusses or held rotations of shells, CalculiX often stops in a nonlinear step that follows a linear first one ("MPC has wrong number of terms").
  advice: begin with a step that has NLGEOM
rigid-links-stay-turned:
  effect: fault
  says: In this linear step CalculiX keeps its rigid bodies and kinematic couplings as an earlier nonlinear step has turned them. Run starts them afresh.
  advice: write NLGEOM on this step, or PERTURBATION if it is a buckling step
