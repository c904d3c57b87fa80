# The words of the recommendations of consult, in the form of wordings.yaml.

# box and simplex name the cells that a mesher of each kind makes.
idealisation:
  solid:
    advice: a solid model, without the small details that are far from what you need
    reason: no dimension can be left out
    box: hex8
    simplex: tet4
  axisymmetric:
    advice: one half-section, with x as the radius and y as the axis
    reason: every section deforms alike
    box: quad4
    simplex: tri3
  plane-strain:
    advice: one cross-section in plane strain
    reason: every section deforms alike
    box: quad4
    simplex: tri3
  shell:
    advice: shells on the mid-surface
    reason: solids would need very many elements to bend as well
  beam:
    advice: beams along the centre lines
    reason: solids would need very many elements to bend as well

shell-or-beam:
  calculix: {reason: "CalculiX expands it into a reduced quadratic brick, where its linear ones lock or hourglass"}
  abaqus: {reason: it neither locks nor hourglasses}

section:
  shell:
    advice: a shell section
    reason: it gives the thickness
    cards: "*SHELL SECTION, ELSET=PART, MATERIAL=M\n<thickness>"
  beam:
    advice: a beam section
    reason: it gives the profile, and which way that faces
    cards: "*BEAM SECTION, ELSET=PART, MATERIAL=M, SECTION=RECT\n<width>, <height>\n<direction of the width: x, y, z>"

heat-element:
  solid: {calculix: C3D8, abaqus: DC3D8}
  tetrahedra: {calculix: C3D10, abaqus: DC3D10}
  axisymmetric: {calculix: CAX4, abaqus: DCAX4}
  plane-strain: {calculix: CPE4, abaqus: DC2D4}
  shell: {calculix: S4, abaqus: DS4}
  beam: {calculix: B31, abaqus: DC1D2}

mesh:
  stress:
    advice: four quadratic elements along each quarter circle where the stress peaks, and real fillets there
    advice for beam: four elements to each member
    reason: peaks converge last, and never in a sharp corner
  stiffness:
    advice: two elements across each wall or span, with no local refinement
    advice for beam: four elements to each member
    reason: overall results converge on coarse meshes
  vibration:
    advice: three quadratic or six linear elements to each half-wave of the highest mode that you need
    reason: fewer make the mode too stiff
  buckling:
    advice: three quadratic or six linear elements to each half-wave of the highest mode that you need
    reason: fewer make the mode too stiff
  temperature:
    advice: thin elements where heat enters, growing inwards
    reason: overall results converge on coarse meshes

explicit-step:
  calculix: {cards: "*STEP, NLGEOM, INC=10000\n*DYNAMIC, EXPLICIT"}
  abaqus: {cards: "*STEP, NLGEOM\n*DYNAMIC, EXPLICIT"}

imperfection:
  thin-walled: {reason: a real curved shell may carry only a third of its ideal load}
  slender: {reason: imperfections and yielding lower the ideal load}
  bulky: {reason: imperfections and yielding lower the ideal load}
