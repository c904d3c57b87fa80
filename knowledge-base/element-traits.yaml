# How badly each kind of continuum element does under a demand, from 0 (not at all) to 1 (useless). The figures are
# model-labelled. A kind is the order, the cell (wedges count as simplices), the formulation, and hybrid if it is.
linear simplex full:               {bending: 1.0,  incompressibility: 1.0,  distortion: 0.1,  contact: 0,    cost: 0}
linear simplex full hybrid:        {bending: 1.0,  incompressibility: 0.9,  distortion: 0.1,  contact: 0,    cost: 0.04}
quadratic simplex full:            {bending: 0.05, incompressibility: 0.3,  distortion: 0.05, contact: 0.2,  cost: 0.02}
quadratic simplex full hybrid:     {bending: 0.06, incompressibility: 0.02, distortion: 0.05, contact: 0.2,  cost: 0.06}
linear box full:                   {bending: 0.9,  incompressibility: 1.0,  distortion: 0.2,  contact: 0,    cost: 0.01}
linear box selective:              {bending: 0.85, incompressibility: 0.06, distortion: 0.2,  contact: 0,    cost: 0.01}
linear box selective hybrid:       {bending: 0.85, incompressibility: 0,    distortion: 0.2,  contact: 0,    cost: 0.05}
linear box reduced:                {bending: 0.6,  incompressibility: 0.15, distortion: 0.1,  contact: 0.1,  cost: 0.15}
linear box reduced hybrid:         {bending: 0.6,  incompressibility: 0.1,  distortion: 0.1,  contact: 0.1,  cost: 0.19}
linear box incompatible:           {bending: 0.03, incompressibility: 0.35, distortion: 0.5,  contact: 0,    cost: 0.02}
linear box incompatible hybrid:    {bending: 0.03, incompressibility: 0.02, distortion: 0.5,  contact: 0,    cost: 0.06}
quadratic box full:                {bending: 0.05, incompressibility: 0.6,  distortion: 0.15, contact: 0.25, cost: 0.05}
quadratic box full hybrid:         {bending: 0.05, incompressibility: 0.02, distortion: 0.15, contact: 0.25, cost: 0.1}
quadratic box reduced:             {bending: 0,    incompressibility: 0.1,  distortion: 0.1,  contact: 0.25, cost: 0.03, single-row: 0.8}
quadratic box reduced hybrid:      {bending: 0,    incompressibility: 0.02, distortion: 0.1,  contact: 0.25, cost: 0.07, single-row: 0.8}
