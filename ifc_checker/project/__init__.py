"""What people state about a building: the project file, mapping files and IFC properties."""
