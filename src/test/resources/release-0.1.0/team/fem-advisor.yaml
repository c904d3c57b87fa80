version: 1
rules:
  team-few-elements: error
limits:
  team-fewest-elements: 50
