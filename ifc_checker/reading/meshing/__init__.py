"""From IFC geometry to meshes. A kernel builds one solid at a time; placing and cutting are done here."""
