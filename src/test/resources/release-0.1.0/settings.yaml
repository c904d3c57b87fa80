version: 1
rules:
  load-resultant: off
  shear-locking: error
  distorted-element: info
  stiff-simplex: warning
limits:
  sharpest-angle: 91
  tolerated-error: 0.1
