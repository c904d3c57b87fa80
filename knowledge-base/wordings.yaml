# The words of cases that one rule treats alike. Each row is a Wording fact with a topic, a key and named texts.
# {} stands for what the rule fills in. A text named "advice for shell" takes the place of "advice" for shells.
# A text "for one" is the singular.
# Many findings of one kind are folded into one.

bifurcation:
  switch:
    says: The run goes on along the buckled branch.
    says of a job: The job's solver does not look for that, so its results beyond may lie on an unstable path.
  follow:
    says: The results beyond lie on an unstable path.
    says of a job: The job's solver does not look for that, so its results beyond may lie on an unstable path.

# The gravest fault comes first.
brick-fault:
  loose:
    effect: its answer will be arbitrary
    advice: let the beam pass its torque to several of the shell's nodes, by short cross beams or a *COUPLING
  moved:
    effect: it loses a moment of the loads
    advice: put the nodes at the centre of the section, and give any moment of the loads with *CLOAD
  drilled:
    effect: it loses a moment of the loads
    advice: give the moment as a pair of forces in the shell's surface
  plastic:
    effect: it will be too stiff
    advice: take the answer of run, or give CalculiX more points with a mesh of solids
    advice for shell: >-
      take the answer of run, or give CalculiX more points with a COMPOSITE section of four or more layers on S8R
  twisted:
    effect: it will be too stiff
    advice: where torsion matters, take the answer of run, or model the section with shells or solids
  layered:
    effect: it will be too stiff
    advice: take the answer of run, or mesh the layers with solids
  stacked:
    effect: it will be too stiff
    advice: take the answer of run, or model layers as one COMPOSITE section and stiffeners as shells of their own

flipped-normals:
  pressure:
    effect: the pressure pushes them the other way
    effect for one: the pressure pushes it the other way
  layers:
    effect: their offset or layers lie on the other side
    effect for one: its offset or layers lie on the other side
  stresses:
    effect: their top and bottom stresses are swapped
    effect for one: its top and bottom stresses are swapped

free-body:
  none: {advice: "hold it with *BOUNDARY, or join it to a held body with *TIE"}
  lacks one: {advice: add a support against this motion; one node is enough where no load acts that way}
  lacks several: {advice: add a support against each of these motions; one node is enough where no load acts that way}

incompressible:
  abaqus: {advice: "use hybrid elements, whose names end in H"}
  calculix: {advice: use 0.499 with reduced-integration quadratic elements}

inversion:
  midside:
    kind: midside
    says: A midside node folds {}
    because: with straight edges they would be sound; a node snapped onto a tight curve has crossed the element
    because for one: with straight edges it would be sound; a node snapped onto a tight curve has crossed the element
    advice: refine the mesh at the curve, or keep midside nodes on straight edges (Mesh.SecondOrderLinear in Gmsh)
  tie:
    kind: tie
    says: A tie folds {}
    because: they are sound as meshed, but the tie moves their nodes onto the master surface
    because for one: it is sound as meshed, but the tie moves its nodes onto the master surface
    advice: add ADJUST=NO to the tie, or lower its POSITION TOLERANCE
  tangled:
    kind: collapsed
    says: "{} fold over themselves"
    says for one: "{} folds over itself"
    because: "the Jacobian changes sign inside them: two nodes are swapped, or one lies on the wrong side"
    because for one: "the Jacobian changes sign inside it: two nodes are swapped, or one lies on the wrong side"
    advice: check the node order and the coordinates of these elements, or mesh the region again
    advice for one: check the node order and the coordinates of this element, or mesh the region again
  flat:
    kind: collapsed
    says: "{} have no volume"
    says for one: "{} has no volume"
    because: their nodes lie in one plane or on one line, or go round a face crosswise
    because for one: its nodes lie in one plane or on one line, or go round a face crosswise
    advice: check the node order and the coordinates of these elements, or mesh the region again
    advice for one: check the node order and the coordinates of this element, or mesh the region again

locking-brick:
  by type:
    effect: it is too stiff
    effect for S4R: its stiffness is that of the hourglass control
    effect for B31R: its stiffness is that of the hourglass control

missing-section:
  by family:
    card: "*SOLID SECTION"
    card for shell: "*SHELL SECTION"
    card for beam: "*BEAM SECTION"
    card for plane-beam: "*BEAM SECTION"
    card for spring: "*SPRING"
    card for axial-spring: "*SPRING"

new-mesh:
  shell: {advice: "mesh it with {}"}
  beam: {advice: "use {}, or at least twelve elements to each member"}

singular-peak:
  by feature:
    because: materials or loads change abruptly there
    because for corner: it lies in a sharp inner corner
    because for point load: a force acts on a single point there
    because for support: a rigid support begins or acts on a point there
    advice: spread the load or support as it really is, or read the stress a few elements away
    advice for corner: model the real fillet, or read the stress a few elements away

unreadable-file:
  utf-16:
    kind: encoding
    says: The file is saved as UTF-16, in which a solver finds no keyword.
    advice: save it as plain ASCII or UTF-8 with ordinary line endings
  carriage-returns:
    kind: encoding
    says: The lines end in bare carriage returns, so a solver sees one long line.
    advice: save it as plain ASCII or UTF-8 with ordinary line endings
  wide-line:
    kind: line
    says: The line has more than the 16 fields that a solver reads.{}
    advice: end the line with a comma after 16 fields, and go on in the next
  no-break-space:
    kind: line
    says: The line holds a no-break space, which a solver does not take for a blank.{}
    advice: delete it; it usually comes from pasted text

unreadable-for-calculix:
  blank-in-path:
    says: CalculiX drops the blanks from {} and then cannot open it.
    advice: rename the file and its folders without blanks
  continued-keyword:
    says: CalculiX reads the continuation of this keyword line as data.
    advice: put all parameters on the keyword's own line

unstable-material:
  by symmetry:
    advice: check the order of the constants, and that each Poisson's ratio nu_ij stays below sqrt(E_i / E_j)
    advice for isotropic: give a positive modulus
    advice for hyperelastic: >-
      check the order and signs of the constants; the shear modulus must be positive and D1 not negative
