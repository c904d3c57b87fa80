# The thresholds that rules compare against. A project changes them under `limits:` in its fem-advisor.yaml.
# Unless a source is named they are model-labelled rules of thumb.

tolerated-error: 0.05         # the share by which an answer may be off before that is a warning
unbalance: 0.02               # the share by which our own result may miss equilibrium, a constraint or its energy
false-strain-energy: 3e-4     # the share of the energy in second-order strain from which CalculiX's rigid links spoil a linear step
follower-share: 0.02          # the share of a buckling factor owed to following loads, from which CalculiX's is reported as wrong
number-change: 1e-6           # the relative change that cutting a long number may cause

sharpest-angle: 10            # degrees, for quadrilaterals and bricks; Abaqus/CAE marks angles outside 10 to 160
widest-angle: 160
simplex-sharpest-angle: 2     # degrees, for triangles and tetrahedra
simplex-widest-angle: 170
aspect: 1000                  # longest over shortest edge; long elements along a smooth field are sound
warp: 40                      # degrees between the two halves of a four-sided face
jacobian-ratio: 0.03          # least over greatest Jacobian at the integration points
flatness: 0.02                # a tetrahedron's best corner volume over the product of its edges
distorted-share: 0.01         # the share of a region's elements from which distortion is a warning

bending-share: 0.3            # the share of the strain energy from which a region counts as bent
slenderness: 1.5              # the least distance from load to support, in depths, for beam theory to tell
simplex-layers: 8             # linear triangles or tetrahedra through a bent depth
reduced-layers: 3.5           # one-point elements through a bent depth; n layers are 1 / n^2 too soft
incompressible-poisson: 0.49
temperature-spread: 0.2       # of the model's range in one element; one temperature for each of five layers loses 4% of the bending
plane-stress-poisson: 0.4     # from which CalculiX's linear plane-stress elements are over 5% too stiff in bending

shell-span: 3                 # the least diameter of a shell, in thicknesses
shell-radius: 2.5             # its least radius of curvature, in thicknesses
beam-span: 2.5                # the least length of a beam, in depths
thin-solid: 80                # the distance from load to support, in depths, from which a solid had better be a shell
beam-axis-angle: 10           # degrees between a beam and the first axis of its profile
offset-lever: 0.05            # in depths, the lever of nodal forces about an offset section's centre that CalculiX may drop
brick-torsion: 1.05           # the torsion constant of CalculiX's brick over the profile's, from which run measures the effect
brick-count: 10               # elements across a body, below which run solves it on CalculiX's bricks too
linear-per-half-wave: 3.5     # elements to each half-wave of a mode
quadratic-per-half-wave: 1.4
sensitive-radius: 20          # in thicknesses, from which imperfections govern a shell's buckling

stable-stretch: 1.5           # a hyperelastic law that turns unstable below this is a warning
largest-expansion: 0.005      # per degree
hardening-drop: 0.02          # the share by which a hardening curve may fall
largest-yield-strain: 0.5
unit-weight: 0.5              # how common material and unit system must be for a modulus alone to settle the units

held-share: 0.999             # the share of a load on held freedoms from which it strains nothing
hole-enclosed: 0.7            # the share of an unloaded patch's rim that must border on the pressure
hole-area: 0.15               # the largest such patch, as a share of the loaded area

digits-lost: 12               # of a pivot against its diagonal entry
imbalance: 0.001              # between loads and reactions in a linear step
small-strain: 0.05            # beyond this, linear elasticity and small-strain plasticity are off by more than 5%
metal-elastic-strain: 0.01    # no ordinary metal stays elastic beyond this
second-order-energy: 0.02     # the share of energy in the neglected strain terms that makes NLGEOM worth a trial
buckling-margin: 1.5          # the buckling factor below which a linear step is at risk
hourglass-energy: 0.05        # the share of the energy that stabilisation may take
energy-error: 0.2             # the estimated error in the energy norm that makes a finer mesh worth a trial
singular-exponent: 0.12       # the power of 1 / size with which a peak must grow to count as singular
corner-angle: 40              # degrees by which the boundary must turn to be a corner and not a coarse curve

initial-overlap: 0.25         # the share of a face by which surfaces may overlap at the start
slave-coarseness: 2.5         # the size of slave faces over that of master faces
softest-contact: 0.3          # a linear law's slope over the stiffness of the elements beneath
yielding-contact: 20          # the same ratio, below which the law adds over 5% to the give of one layer of elements
stiffest-contact: 1e4
contact-nodes: 5              # the fewest nodes that can resolve a contact zone
penetration: 0.1              # the share of a face by which surfaces may sink into each other

steps-per-period: 10          # fixed implicit steps; ten stretch a period by 3%
missed-load: 0.2              # the share of a load's peak that may fall between fixed steps
energy-loss: 0.15             # the share of the energy that the integration may damp away
tiny-elements: 3              # the factor by which a few elements may shorten the explicit step
most-explicit-steps: 2e6
static-kinetic-share: 0.01    # kinetic over strain energy, below which a step is static

# Steering
aimed-iterations: 6           # increments grow while Newton's method needs fewer
most-iterations: 14
turn-per-increment: 0.6       # radians
stretch-per-increment: 1.0
plastic-strain-per-increment: 0.005   # plus half of what there is already
plastic-load-per-increment: 0.15
soft-compliance: 5            # arc length takes over when the compliance has grown by this factor
collapse-compliance: 1000
critical-bracket: 0.01        # the share of the load to which bisection narrows a critical point
increments-below-peak: 150
costly-factorisation: 3       # in iterations
chatter-iterations: 12        # of one failed attempt, in which contacts opened or closed
most-contact-iterations: 40
friction-load-per-increment: 0.25
hard-contact-share: 0.005     # the energy in the penalty of hard contact, over the strain energy
hard-penetration: 0.02        # as a share of a face
period-error: 0.001           # of implicit dynamics; about 60 steps to a period
impact-error: 0.015           # the same with contact, whose jolts no step can follow smoothly
heat-error: 0.001             # per step, as a share of the range of temperatures
energy-gain: 0.01             # the share of the energy that one step may make
impact-loss: 0.001            # the share that one step with contact may lose
explicit-safety: 0.85
phase-lag: 0.05               # in periods, summed over a step of fixed implicit steps; it moves a value by up to 30% of its amplitude
explicit-steps-per-period: 60
iterative-slenderness: 8      # the diameter over the cube root of the volume, below which a solid is bulky
iterative-bulk: 4             # the bulk modulus over Young's modulus; 4 is a Poisson's ratio of 0.458
iterative-contrast: 1000      # between the moduli of the materials
iterative-unknowns: 3000      # below which the equations are always factorised
iterative-patience: 40        # the steps of conjugate gradients within which they must gain one digit

# Steering of contact
few-contact-iterations: 10    # up to which the next increment doubles
many-contact-iterations: 20   # beyond which it does not grow
adrift-failures: 5            # the failed attempts after which a part that nothing holds ends the run
static-penalty: 100           # of hard contact at the start, over the stiffness of the elements beneath
dynamic-penalty: 5
stiffest-penalty: 2000        # a penalty is stiffened only below this
softest-penalty: 2            # and softened only above this
steady-slip-cosine: 0.9       # between the slips of two iterations; below it friction takes the secant
steady-slip-share: 0.95       # of the slip's length in the iteration before; below it friction takes the secant
