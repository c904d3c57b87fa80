# The thresholds that rules compare against. A project changes them under `limits:` in its fem-advisor.yaml.
# Unless a source is named they are model-labelled rules of thumb.

tolerated-error: 0.05         # the share by which an answer may be off before that is a warning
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

stable-stretch: 1.5           # a hyperelastic law that turns unstable below this is a warning
largest-expansion: 0.005      # per degree
hardening-drop: 0.02          # the share by which a hardening curve may fall
largest-yield-strain: 0.5
unit-weight: 0.5              # how common material and unit system must be for a modulus alone to settle the units

held-share: 0.999             # the share of a load on held freedoms from which it strains nothing
hole-enclosed: 0.7            # the share of an unloaded patch's rim that must border on the pressure
hole-area: 0.15               # the largest such patch, as a share of the loaded area
