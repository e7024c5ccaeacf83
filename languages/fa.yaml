format: 1
phrases: {}
