# What the messages of CalculiX and Abaqus mean. A pattern is a regular expression for part of a message, in any case.
# `cause` lists the rules whose findings can account for it. The meanings are model-labelled.
- {pattern: 'minimum increment .* is smaller then', harmless: true, meaning: no least increment was given and a default is used}
- {pattern: 'nonlinear geometric effects are turned', harmless: true, meaning: NLGEOM was understood}
- {pattern: 'hard behavior|K must be strictly positive', harmless: true, meaning: a stiff linear law stands in for hard contact}
- {pattern: 'excessive reporting', harmless: true, meaning: the echo of the deck is cut short}
- {pattern: 'rotational degrees of freedom of the nodes', harmless: true, meaning: a tie passes on no moments there}
- {pattern: 'terminated due to previous errors', harmless: true, meaning: an earlier error ended the job}
- {pattern: 'appears to be diverging|fails to converge in the maximum|convergence is judged unlikely', harmless: true, meaning: 'an attempt was given up for a smaller one, which costs only time'}
- {pattern: 'displacement increment for contact is too big', harmless: true, meaning: an attempt moved too far for the contact search and was cut}
- pattern: 'increment size smaller than min|less than the minimum specified|too many cutbacks|too many attempts|solution seems to diverge|max. # of iterations'
  meaning: no increment that it was allowed to try found an equilibrium
  advice: find out what the structure does at that load, since smaller increments seldom help
  cause: increment-too-large limit-point plastic-collapse bifurcation contact-chatter contact-gap rigid-body-motion mechanism
- pattern: 'max. # of increments|too many increments'
  meaning: the step used up its increments
  advice: raise INC on *STEP
  cause: increment-limit plastic-collapse
- pattern: 'numerical singularity|zero pivot|singular'
  meaning: nothing resists some motion of that node, so rounding decides it
  advice: hold that freedom, or connect the part; on a reference node, a free rotation is the usual cause
  cause: rigid-body-motion mechanism contact-gap unmerged-nodes hourglassing
- pattern: 'negative eigenvalue'
  meaning: the structure was unstable in some iterations; if also in the last of an increment, it has buckled
  advice: look whether they persist in converged increments, and if so add an imperfection
  cause: bifurcation limit-point plastic-collapse
- pattern: 'nonpositive jacobian|volume of .* zero, small, or negative|distorting so much|excessive distortion'
  meaning: an element is inside out, from its node order or from the deformation
  advice: check the node order, the loads and their units
  cause: inverted-element midside-order distorted-element
- pattern: 'elements are distorted'
  meaning: some elements have poor angles
  advice: remesh them if they lie where the stress matters
  cause: distorted-element
- pattern: 'strain increment has exceeded fifty times|plasticity/creep/connector friction algorithm did not converge'
  meaning: an iteration asked for very large plastic strains, as near collapse
  advice: check the load, and the end of the hardening curve
  cause: plastic-collapse
- pattern: 'overconstraint|dependent side of (a|two)|detected on the dependent'
  meaning: a freedom is prescribed twice
  advice: take the node out of one of the constraints
  cause: overconstraint
- pattern: 'card image cannot be interpreted|parameter not recognized|unknown keyword|unknown parameter'
  meaning: a line of the deck was not understood, and may have been skipped
  advice: correct that line
  cause: unknown-keyword malformed-data dialect-trap file-form
- pattern: 'has not yet been defined|does not exist|unknown (node|element|assembly)|no material was assigned|missing property definitions'
  meaning: the deck names something that it does not define
  advice: define it, or correct the name
  cause: undefined-reference missing-section
- pattern: 'NaN in the results'
  meaning: the arithmetic broke down, so the results are void
  advice: look for free motions and for zero material constants
  cause: rigid-body-motion mechanism implausible-material
- pattern: 'segmentation fault|core dumped|SIGSEGV|killed|out of memory|forrtl|runtime error|error allocating memory'
  meaning: the solver crashed or ran out of memory
  advice: check the deck, and the free memory
