# The thresholds that rules compare against. A project changes them under `limits:` in its fem-advisor.yaml.
# Unless a source is named they are model-labelled rules of thumb.

tolerated-error: 0.05         # the share by which an answer may be off before that is a warning
unbalance: 0.02               # the share by which our own result may miss equilibrium, a constraint or its energy
false-strain-energy: 3e-4     # the share of the energy in second-order strain from which CalculiX's rigid links spoil a linear step
follower-share: 0.02          # the share of a buckling factor owed to following loads, from which CalculiX's is reported as wrong
number-change: 1e-6           # the relative change that cutting a long number may cause
temperature-shortfall: 0.005  # below absolute zero, as a share of the size of the temperatures; less is an undershoot
stray-lines: 3                # lines before the first keyword, beyond which they are a warning

# Weighing clues
suspected-certainty: 0.3      # from which a fault counts in the choice of another element
reported-certainty: 0.5       # from which a suspected fault is reported
brick-certainty: 0.7          # the same for brick-expansion, which has many weak clues
strong-clue: 0.5              # the weight from which one clue makes an experiment worth its cost
smooth-stress: 0.05           # the estimated error below which stresses show no locking, so that no experiment is made
major-region: 0.25            # the share of the strain energy from which the model's error is a region's too
minor-region: 4               # the factor by which a region's energy lies below the largest of its type, to be spared
blameless-against-whole: 5    # a type is not to blame if expanding all types moves the answer this many times as far,
blameless-against-other: 4    # and expanding some other type this many times as far

sharpest-angle: 10            # degrees, for quadrilaterals and bricks; Abaqus/CAE marks angles outside 10 to 160
widest-angle: 160
simplex-sharpest-angle: 2     # degrees, for triangles and tetrahedra
simplex-widest-angle: 170
aspect: 1000                  # longest over shortest edge; long elements along a smooth field are sound
warp: 40                      # degrees between the two halves of a four-sided face
jacobian-ratio: 0.03          # least over greatest Jacobian at the integration points
flatness: 0.02                # a tetrahedron's best corner volume over the product of its edges
distorted-share: 0.01         # the share of a region's elements from which distortion is a warning
distorted-for-choice: 0.05    # the share from which distortion counts in the choice of another element
off-plane: 1e-3               # the spread in z of plane elements, as a share of the region's size
negative-radius: 1e-6         # how far an axisymmetric mesh may reach below x = 0, as a share of its size

bending-share: 0.3            # the share of the strain energy from which a region counts as bent
slenderness: 1.5              # the least distance from load to support, in depths, for beam theory to tell
simplex-layers: 8             # linear triangles or tetrahedra through a bent depth
reduced-layers: 3.5           # one-point elements through a bent depth; n layers are 1 / n^2 too soft
locking-length: 0.8           # an element's length over the bent depth, from which shear locking is nearly certain
single-row-share: 0.5         # the share of a region's bricks that must lie in one row for its modes to be free
free-mode-factor: 1e-3        # a buckling factor below this belongs to a free mode of the elements
flowing-share: 0.3            # the yielded share of a region from which its plastic flow can lock it,
flowing-strain: 2             # if the plastic strain is also this many times the elastic one
incompressible-poisson: 0.49
temperature-spread: 0.2       # of the model's range in one element; one temperature for each of five layers loses 4% of the bending
plane-stress-poisson: 0.4     # from which CalculiX's linear plane-stress elements are over 5% too stiff in bending

shell-span: 3                 # the least diameter of a shell, in thicknesses
shell-radius: 2.5             # its least radius of curvature, in thicknesses
beam-span: 2.5                # the least length of a beam, in depths
thin-solid: 80                # the distance from load to support, in depths, from which a solid had better be a shell
beam-axis-angle: 10           # degrees between a beam and the first axis of its profile
parallel-axis-angle: 1        # the same angle, below which that is an error
transverse-load: 0.05         # the share of the loads that must act across a member to bend it
slight-transverse-load: 0.01  # the same share, below which the moment of an offset is the main bending
membrane-bending-share: 0.5   # the share of bending below which a shell works mostly in its plane
fold-angle: 0.7               # radians between two shells, from which they meet at a fold and not on a curve
open-profile: 0.1             # the torsion constant over the least second moment, below which a profile is open
warping-length: 1             # in depths, from which warping matters: an I or a channel, but not a T or a box
twist-share: 0.05             # the share of torsion in a beam's stress from which it counts as twisted
drilling-cosine: 0.3          # between a held rotation and a shell's normal, from which CalculiX stiffens the shell
stacked-knots: 0.5            # the share of a member's nodes in knots, from which they stiffen all of it
slender-brick: 5              # an element's length over its depth, from which CalculiX's S4 and B32 lock
strip-length: 30              # the same ratio, up to which S4 loses under 5% in a strip that does not twist
thin-quadratic-shell: 50      # the same ratio, from which CalculiX's S8 and S6 may lock in shear,
locking-quadratic-shell: 150  # and from which they probably do
membrane-locking-rise: 2      # length^2 / (radius x thickness) of an element, from which S8 probably locks
few-linear-beams: 4.5         # B31 elements along a body, below which they are probably too stiff in CalculiX
few-quadratic-beams: 2.5      # the same for B32
skew-clamp-loosens: 0.999     # the cosine between a profile's axis and the nearest global one, below which it is skew
offset-lever: 0.05            # in depths, the lever of nodal forces about an offset section's centre that CalculiX may drop
brick-torsion: 1.05           # the torsion constant of CalculiX's brick over the profile's, from which run measures the effect
brick-count: 10               # elements across a body, below which run solves it on CalculiX's bricks too
linear-per-half-wave: 3.5     # elements to each half-wave of a mode
quadratic-per-half-wave: 1.4
mode-participation: 0.05      # the share of a mode's amplitude from which a member's half-waves are counted
sensitive-radius: 20          # in thicknesses, from which imperfections govern a shell's buckling
pressed-shell: 0.5            # the share of the loads across a shell from which it buckles under pressure

stable-stretch: 1.5           # a hyperelastic law that turns unstable below this is a warning
largest-stretch: 10           # beyond this it is not even mentioned
rubber-buckles: 1e-3          # D2 over D1, below which D2 governs at a change of volume of a few percent
largest-expansion: 0.005      # per degree
hardening-drop: 0.02          # the share by which a hardening curve may fall
largest-yield-strain: 0.5
least-yield-strain: 1e-7
swapped-first-strain: 0.02    # a hardening curve has its columns swapped if its stresses begin below this,
swapped-last-strain: 5        # end below this,
swapped-curve-ratio: 10       # and its first strain is this many times its first stress
unit-weight: 0.5              # how common material and unit system must be for a modulus alone to settle the units
common-fit: 0.5               # how common a material that fits must be to rule out a metal in mixed units
gravity-match: 0.005          # the relative difference within which an acceleration is the earth's gravity
gravity-mismatch: 0.03        # the relative difference from which it is not

held-share: 0.999             # the share of a load on held freedoms from which it strains nothing
lost-load: 0.05               # the share of a load that may point out of a plane model
lost-load-error: 0.5          # the share of a load on unconnected nodes from which that is an error
hole-enclosed: 0.7            # the share of an unloaded patch's rim that must border on the pressure
hole-area: 0.15               # the largest such patch, as a share of the loaded area
crease-cosine: 0.82           # between the normals of two faces, below which they meet at a crease; about 35 degrees

digits-lost: 12               # of a pivot against its diagonal entry
imbalance: 0.001              # between loads and reactions in a linear step
small-strain: 0.05            # beyond this, linear elasticity and small-strain plasticity are off by more than 5%
metal-elastic-strain: 0.01    # no ordinary metal stays elastic beyond this
second-order-energy: 0.02     # the share of energy in the neglected strain terms that makes NLGEOM worth a trial
second-order-excess: 100      # the multiple of that share which is reported even without a trial
buckling-margin: 1.5          # the buckling factor below which a linear step is at risk
skipped-buckling-factor: 0.5  # the factor below which CalculiX is sure to skip it
missed-mode-margin: 4         # in tolerated errors, how far below a job's first buckling factor a missed one must lie
hourglass-energy: 0.05        # the share of the energy that stabilisation may take
hourglass-trace: 0.1          # the share of that limit from which a trial is made
energy-error: 0.2             # the estimated error in the energy norm that makes a finer mesh worth a trial
singular-exponent: 0.12       # the power of 1 / size with which a peak must grow to count as singular
corner-angle: 40              # degrees by which the boundary must turn to be a corner and not a coarse curve
straight-angle: 3             # degrees below which the boundary is straight, so that a singularity has another cause
settling-peak: 0.85           # a peak's last growth over the one before, below which it converges
extrapolated-peak: 0.7        # the same ratio, below which the growth that is still to come is added to the peak
named-corner-angle: 30        # degrees by which the boundary must turn for a peak's place to be called a corner
audit-solve-nodes: 30000      # up to which an audit solves the deck again on the core, unless --probes says otherwise
uniform-stress: 0.002         # the estimated error below which there is no peak to study

# How a solve went
stalled-increment: 1e-3       # the share of a step below which a failed increment is not to blame for its size
abrupt-cutbacks: 4            # failed attempts that show an abrupt change, if the last is that small
limit-point-stiffness: 0.05   # the share of the stiffness left, below which a stalled step has reached a limit point
collapse-stiffness: 0.02      # the same for plastic collapse
linear-convergence-rate: 0.2  # one residual over the one before, from which convergence is linear and not quadratic
slow-increments: 2            # how many increments must converge linearly for a finding,
slow-share: 0.3               # and which share of all
chatter-ratio: 3              # contacts chatter if they switch in more than one of this many iterations
increment-departure: 0.01     # the share by which increments may differ from the deck's without a note

initial-overlap: 0.25         # the share of a face by which surfaces may overlap at the start
least-overlap: 0.001          # the share below which an overlap is not even mentioned
contact-alignment: 0.5        # the cosine between the outward normals from which two surfaces look the same way
slave-coarseness: 2.5         # the size of slave faces over that of master faces
softest-contact: 0.3          # a linear law's slope over the stiffness of the elements beneath
yielding-contact: 20          # the same ratio, below which the law adds over 5% to the give of one layer of elements
stiffest-contact: 1e4
contact-nodes: 5              # the fewest nodes that can resolve a contact zone
small-contact-zone: 3         # slave nodes over touching ones, from which the zone is only a part of the surface
penetration: 0.1              # the share of a face by which surfaces may sink into each other

steps-per-period: 10          # fixed implicit steps; ten stretch a period by 3%
missed-load: 0.2              # the share of a load's peak that may fall between fixed steps
load-jump: 0.1                # the share of its range by which a load must change at the start to count as sudden
vibrating-kinetic-share: 0.05 # kinetic over strain energy, from which the vibration matters
exciting-rise: 3              # in periods, the rise of a load below which it excites the vibration
dynamic-error-excess: 3       # in tolerated errors, the error that one automatic time step may have
heat-error-excess: 2          # the same for a fixed time step of heat transfer
long-heat-step: 0.05          # as a share of the step, the time step from which that error is judged
longest-heat-step: 0.4        # the time step that is too long whatever its error
explicit-step-excess: 1.2     # a fixed explicit step over the time in which a wave crosses an element
implicit-step-gain: 3         # how many times as long as explicit steps implicit ones must be to pay
energy-loss: 0.15             # the share of the energy that the integration may damp away
tiny-elements: 3              # the factor by which a few elements may shorten the explicit step
tiny-crossing: 0.5            # the share of the usual crossing time of a wave, below which an element is tiny
most-explicit-steps: 2e6
static-kinetic-share: 0.01    # kinetic over strain energy, below which a step is static

# Steering
aimed-iterations: 6           # increments grow while Newton's method needs fewer
most-iterations: 14
most-fixed-step-iterations: 80 # for a time step that cannot be cut back
most-cheap-iterations: 60     # for modified Newton and BFGS
most-cheapest-iterations: 300 # for the initial stiffness and relaxation
few-cheap-iterations: 8       # up to which the increment doubles,
many-cheap-iterations: 150    # and up to which it still grows
negligible-residual: 1e-6     # over the average force; below it, an equilibrium is accepted at any rate of convergence
small-residual: 0.005         # over the average force; below it, nothing counts as divergence and an old tangent will do.
                              # BFGS aims at it too. The tolerance for accepting an equilibrium is fixed, and is not this
fast-contraction: 0.5         # one correction over the one before, below which the remaining error is below the last
remaining-error: 0.005        # as a share of the increment, what slower iterations may leave
reuse-correction: 0.2         # as a share of the increment; below it, a small residual needs no new tangent
divergent-correction: 0.2     # the same share, from which growing corrections end an attempt early
divergence-iterations: 3      # before which divergence is not judged
divergent-growth: 4           # the growth of one correction that counts as much as two growing residuals
lasting-divergence: 6         # iterations after which even small corrections may not grow
slow-rate: 0.7                # one residual or correction over the one before, from which progress is slow
stalled-iterations: 8         # after which slow progress ends an attempt,
stalled-correction: 0.05      # if the correction is still this share of the increment
stale-iterations: 3           # that BFGS takes at least with one factorisation
fresh-iterations: 3           # that it is expected to need after a new one
quasi-newton-compliance: 3    # the growth of the compliance up to which BFGS is used
staggered-accuracy: 1e-4      # the fall of the residual by which the staggered and the coupled tangent are compared
failures-before-exact-strains: 3
failures-before-relaxation: 9
most-failures: 10             # in a row
most-increments: 5000
most-time-steps: 200000
least-first-increment: 0.05   # the share of a plastic step
turn-per-increment: 0.6       # radians
stretch-per-increment: 1.0
plastic-strain-per-increment: 0.005   # plus half of what there is already
plastic-strain-excess: 4      # the multiple of that, plus twice what there is already, at which an increment is rejected
plastic-load-per-increment: 0.15
soft-compliance: 5            # arc length takes over when the compliance has grown by this factor
softening-reach: 2            # the further load to a limit point, in steps, below which it bounds the increment
limit-point-reach: 0.12       # the same as a share of the present load, below which arc length takes over
snap-overshoot: 1.3           # an increment's length over what its tangents predict, from which it has jumped
load-drop: 1e-6               # the share of the step by which the load may fall between two stable states
shortest-rejected-arc: 1e-4   # lengths of path: below this an equilibrium is kept even if it is doubtful,
shortest-bisected-arc: 1e-6   # below this bisection ends,
shortest-arc: 1e-9            # and below this the run ends
most-branches: 3              # bifurcations at which one step changes its branch
collapse-compliance: 1000
collapsed-load: 0.3           # the share of the greatest load below which a yielding structure has collapsed
collapsed-strain: 1           # the plastic strain from which it has collapsed as soon as its load falls
collapse-increments: 15       # past the greatest load, after which it has collapsed too,
collapse-turn: 0.02           # if it turns by fewer radians than this in an increment
unbounded-strain: 3           # the plastic strain that ends a run
unbounded-compliance: 1e7     # the growth of an elastic compliance that ends a run,
unbounded-increments: 5       # this many increments past the greatest load
reversed-load-factor: 3       # a path is given up where the load is reversed to this multiple of the greatest,
reversed-load-margin: 0.01    # plus this share of the step
critical-bracket: 0.01        # the share of the load to which bisection narrows a critical point
increments-below-peak: 150
costly-factorisation: 3       # in iterations
chatter-iterations: 12        # of one failed attempt, in which contacts opened or closed
most-contact-iterations: 40
friction-load-per-increment: 0.25
hard-contact-share: 0.005     # the energy in the penalty of hard contact, over the strain energy
hard-penetration: 0.02        # as a share of a face
final-overlap-excess: 2       # the multiple of these two at which the last increment of a step is repeated
period-error: 0.001           # of implicit dynamics; about 60 steps to a period
impact-error: 0.015           # the same with contact, whose jolts no step can follow smoothly
heat-error: 0.001             # per step, as a share of the range of temperatures
time-error-excess: 3          # the multiple of these errors at which a time step is repeated
first-dynamic-step: 0.05      # the longest first time step, as a share of the step
first-heat-step: 0.001
kept-step-shrinkage: 0.8      # a time step and its factorisation are kept if it would change by a factor between this
kept-step-growth: 1.4         # and this
cutback-room: 1.01            # a time step over the least one, from which it can be repeated shorter
energy-gain: 0.01             # the share of the energy that one step may make
explosive-energy-gain: 1      # the share that an explicit run may make in all, before it counts as unstable
impact-loss: 0.001            # the share that one step with contact may lose
impact-loss-excess: 5         # the multiple of that at which the step is repeated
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
