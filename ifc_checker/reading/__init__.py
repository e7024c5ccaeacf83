"""IFC files to plain records and meshes. The only code that reads IFC."""
