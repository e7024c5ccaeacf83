format: 1
walls:
  panel: [quickwall]
