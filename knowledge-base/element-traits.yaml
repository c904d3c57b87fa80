# How badly each kind of element does under a demand, from 0 (not at all) to 1 (useless). The figures are
# model-labelled. A kind is the order, the cell (wedges count as simplices), the formulation, and hybrid if it is.
# midside-nodes counts against a type where the mesh lacks them. A figure that is left out is 0.
linear simplex full:               {bending: 1.0,  incompressibility: 1.0,  distortion: 0.1,  contact: 0,    cost: 0}
linear simplex full hybrid:        {bending: 1.0,  incompressibility: 0.9,  distortion: 0.1,  contact: 0,    cost: 0.04}
quadratic simplex full:            {bending: 0.05, incompressibility: 0.3,  distortion: 0.05, contact: 0.2,  cost: 0.02, midside-nodes: 0.15}
quadratic simplex full hybrid:     {bending: 0.06, incompressibility: 0.02, distortion: 0.05, contact: 0.2,  cost: 0.06, midside-nodes: 0.15}
linear box full:                   {bending: 0.9,  incompressibility: 1.0,  distortion: 0.2,  contact: 0,    cost: 0.01}
linear box selective:              {bending: 0.85, incompressibility: 0.06, distortion: 0.2,  contact: 0,    cost: 0.01}
linear box selective hybrid:       {bending: 0.85, incompressibility: 0,    distortion: 0.2,  contact: 0,    cost: 0.05}
linear box reduced:                {bending: 0.6,  incompressibility: 0.15, distortion: 0.1,  contact: 0.1,  cost: 0.15}
linear box reduced hybrid:         {bending: 0.6,  incompressibility: 0.1,  distortion: 0.1,  contact: 0.1,  cost: 0.19}
linear box incompatible:           {bending: 0.03, incompressibility: 0.35, distortion: 0.5,  contact: 0,    cost: 0.02}
linear box incompatible hybrid:    {bending: 0.03, incompressibility: 0.02, distortion: 0.5,  contact: 0,    cost: 0.06}
quadratic box full:                {bending: 0.05, incompressibility: 0.6,  distortion: 0.15, contact: 0.25, cost: 0.05, midside-nodes: 0.15}
quadratic box full hybrid:         {bending: 0.05, incompressibility: 0.02, distortion: 0.15, contact: 0.25, cost: 0.1,  midside-nodes: 0.15}
quadratic box reduced:             {bending: 0,    incompressibility: 0.1,  distortion: 0.1,  contact: 0.25, cost: 0.03, midside-nodes: 0.15, single-row: 0.8}
quadratic box reduced hybrid:      {bending: 0,    incompressibility: 0.02, distortion: 0.1,  contact: 0.25, cost: 0.07, midside-nodes: 0.15, single-row: 0.8}

# Shells and beams, by dialect and type, since CalculiX expands them into solids. Only the types listed are recommended.
# fix cannot add midside nodes to beams.
calculix S3:     {bending: 1.0,  cost: 0}
calculix S6:     {bending: 0.3,  cost: 0.02, midside-nodes: 0.15}
calculix S4:     {bending: 0.8,  cost: 0.01}
calculix S4R:    {bending: 1.0,  cost: 0.01}
calculix S8:     {bending: 0.3,  cost: 0.05, midside-nodes: 0.15}
calculix S8R:    {bending: 0,    cost: 0.03, midside-nodes: 0.15}
calculix B31:    {bending: 0.5,  cost: 0}
calculix B31R:   {bending: 1.0,  cost: 0}
calculix B32:    {bending: 0.3,  cost: 0.05, midside-nodes: 1}
calculix B32R:   {bending: 0,    cost: 0.03, midside-nodes: 1}
calculix B21:    {bending: 0.5,  cost: 0}
abaqus S3:       {bending: 0.6,  cost: 0}
abaqus STRI65:   {bending: 0.05, cost: 0.02, midside-nodes: 0.15}
abaqus S4:       {bending: 0.03, cost: 0.01}
abaqus S4R:      {bending: 0.1,  cost: 0.15}
abaqus S8R:      {bending: 0,    cost: 0.1,  midside-nodes: 0.15}
abaqus B31:      {bending: 0.1,  cost: 0}
abaqus B32:      {bending: 0,    cost: 0.03, midside-nodes: 1}
abaqus B21:      {bending: 0.1,  cost: 0}
abaqus B22:      {bending: 0,    cost: 0.03, midside-nodes: 1}
